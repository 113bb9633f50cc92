#include "h3m/index/detail/store/migrations.hpp"

#include <fmt/format.h>

#include <string>
#include <utility>
#include <vector>

namespace h3m::index::detail {

void migrate(Connection& connection, std::span<const h3m::detail::EmbeddedFile> migrations) {
  const auto version = static_cast<std::size_t>(connection.number("PRAGMA user_version"));
  if (version >= migrations.size()) return;
  Transaction transaction(connection);
  // A migration changes a view by dropping it, and that drops the triggers which the user has put on it.
  std::vector<std::pair<std::string, std::string>> triggers;
  for (Statement rows = connection.prepare("SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'");
       rows.step();) {
    triggers.emplace_back(rows.text(0), rows.text(1));
  }
  for (const auto& migration : migrations.subspan(version)) {
    try {
      connection.execute(migration.content);
    } catch (const SqlError& error) {
      throw SqlError(fmt::format("migration {} failed: {}", migration.name, error.what()), error.code());
    }
  }
  for (const auto& [name, sql] : triggers) {
    if (!connection.prepare("SELECT 1 FROM sqlite_schema WHERE type = 'trigger' AND name = ?").with(name).step()) {
      connection.execute(sql);
    }
  }
  connection.execute(
      fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}", application_id, migrations.size()));
  transaction.commit();
}

Connection one_map_connection() {
  Connection connection;
  connection.execute("PRAGMA secure_delete = OFF; PRAGMA temp_store = MEMORY");
  migrate(connection, h3m::detail::index_migrations());
  connection.execute(h3m::detail::index_one_map().front().content);
  return connection;
}

}  // namespace h3m::index::detail

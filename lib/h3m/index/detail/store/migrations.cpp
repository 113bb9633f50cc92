#include "h3m/index/detail/store/migrations.hpp"

#include <fmt/format.h>

namespace h3m::index::detail {

void migrate(Connection& connection, std::span<const h3m::detail::EmbeddedFile> migrations) {
  const auto version = static_cast<std::size_t>(connection.number("PRAGMA user_version"));
  if (version >= migrations.size()) return;
  Transaction transaction(connection);
  for (const auto& migration : migrations.subspan(version)) {
    try {
      connection.execute(migration.content);
    } catch (const SqlError& error) {
      throw SqlError(fmt::format("migration {} failed: {}", migration.name, error.what()), error.code());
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

#include "h3m/index/detail/store/upgrade.hpp"

#include <fmt/format.h>

#include <optional>
#include <string_view>

#include "h3m/index/detail/store/database.hpp"
#include "h3m/index/detail/store/migrations.hpp"

namespace h3m::index::detail {
namespace {

/// Why SQLite cannot run a view, if it cannot.
std::optional<std::string> fault_of_view(Connection& index, const std::string& view) try {
  index.prepare("SELECT name FROM pragma_table_info(?)").with(view).run();
  return std::nullopt;
} catch (const SqlError& error) {
  return error.what();
}

std::vector<std::string> working_views(Connection& index) {
  std::vector<std::string> names;
  for (Statement views = index.prepare("SELECT name FROM sqlite_schema WHERE type = 'view'"); views.step();) {
    names.emplace_back(views.text(0));
  }
  std::erase_if(names, [&](const std::string& name) { return fault_of_view(index, name).has_value(); });
  return names;
}

/// Runs the first of the statements, which makes the view, if its name is free. A view of h3mindex can be told from the
/// user's by the tables named stored_* that it reads.
void add_view_if_free(Connection& index, std::string_view name, std::string_view statements,
                      std::vector<std::string>& notes) {
  Statement found = index.prepare(R"(
      SELECT type, type = 'view' AND instr(sql, 'stored_') FROM sqlite_schema
      WHERE name = ? COLLATE NOCASE AND type != 'trigger')");
  if (!found.with(name).step()) {
    index.prepare(statements).run();
  } else if (found.integer(1) == 0) {
    notes.push_back(fmt::format(
        "your {} \"{}\" has the name of a view of h3mindex; to get that view, rename yours and update again",
        found.text(0), name));
  }
}

void add_missing_views(Connection& index, std::vector<std::string>& notes) {
  constexpr std::string_view lead = "CREATE VIEW IF NOT EXISTS ";
  for (const auto& [file, sql] : h3m::detail::index_migrations()) {
    for (std::size_t at = 0; (at = sql.find(lead, at)) != std::string_view::npos; at += lead.size()) {
      const std::string_view rest = sql.substr(at + lead.size());
      add_view_if_free(index, rest.substr(0, rest.find(' ')), sql.substr(at), notes);
    }
  }
}

}  // namespace

std::vector<std::string> upgrade(Connection& index) {
  std::vector<std::string> notes;
  if (!is_current_schema(index)) {
    const std::vector<std::string> worked = working_views(index);
    migrate(index, h3m::detail::index_migrations());
    // A view that joins `maps` to a table with its own column "author", for example, must now say which it means.
    for (const std::string& view : worked) {
      if (const std::optional<std::string> fault = fault_of_view(index, view)) {
        notes.push_back(fmt::format("the views of h3mindex have new columns, so your view \"{}\" needs a change: {}",
                                    view, *fault));
      }
    }
  }
  add_missing_views(index, notes);
  return notes;
}

}  // namespace h3m::index::detail

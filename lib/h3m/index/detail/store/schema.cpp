#include "h3m/index/detail/store/schema.hpp"

#include "h3m/index/detail/store/migrations.hpp"

namespace h3m::index {
namespace {

/// The text of each comment, in order.
std::vector<std::string> comments_in(std::string_view sql) {
  std::vector<std::string> comments;
  for (std::size_t start = 0; (start = sql.find("-- ")) != std::string_view::npos;) {
    sql.remove_prefix(start + 3);
    comments.emplace_back(sql.substr(0, sql.find_first_of("\r\n")));
  }
  return comments;
}

}  // namespace

std::vector<ViewDescription> describe_views() {
  Connection connection = detail::one_map_connection();
  std::string all_sql;
  for (const auto& migration : h3m::detail::index_migrations()) all_sql += migration.content;
  all_sql += h3m::detail::index_one_map().front().content;
  // A view that a later migration makes again keeps its place.
  Statement views = connection.prepare(R"(
      SELECT name, sql FROM sqlite_schema WHERE type = 'view' AND name NOT GLOB 'stored_*'
      ORDER BY coalesce(nullif(instr(?1, 'VIEW ' || name || ' AS'), 0), instr(?1, 'EXISTS ' || name || ' AS')))");
  views.with(all_sql);
  Statement columns = connection.prepare("SELECT name FROM pragma_table_info(?)");
  std::vector<ViewDescription> descriptions;
  while (views.step()) {
    const std::vector<std::string> comments = comments_in(views.text(1));
    ViewDescription view{.name = std::string(views.text(0)), .meaning = comments.at(0)};
    for (columns.with(view.name); columns.step();) {
      view.columns.push_back({std::string(columns.text(0)), comments.at(view.columns.size() + 1)});
    }
    descriptions.push_back(std::move(view));
  }
  return descriptions;
}

}  // namespace h3m::index

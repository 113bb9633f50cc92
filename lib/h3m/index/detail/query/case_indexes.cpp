#include "h3m/index/detail/query/case_indexes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sqlite3.h>

#include <string_view>
#include <vector>

#include "h3m/detail/replaced.hpp"
#include "h3m/index/detail/query/sql_mistakes.hpp"

namespace h3m::index::detail {
namespace {

std::string quoted_name(std::string_view name) { return '"' + replaced(std::string(name), "\"", "\"\"") + '"'; }

bool depends_on_case(std::string_view sql) {
  return find_name(sql, "nocase") || find_name(sql, "lower") || find_name(sql, "upper") || find_name(sql, "like");
}

/// For ASCII, both kinds of NOCASE give the same order. This is so for the indexes of h3mindex itself.
bool has_only_ascii(Connection& connection, const std::string& table, std::string_view column) {
  return connection.number(
             fmt::format("SELECT EXISTS (SELECT 1 FROM main.{0} WHERE length({1}) < length(CAST({1} AS BLOB)))",
                         quoted_name(table), quoted_name(column))) == 0;
}

bool has_case_index(Connection& connection, const std::string& table, std::string_view table_sql) {
  Statement keys = connection.prepare(R"(
      SELECT
        k.name,
        k.coll = 'NOCASE' COLLATE NOCASE,
        i.partial OR k.name IS NULL OR k.name IN (SELECT name FROM pragma_table_xinfo(?1, 'main') WHERE hidden = 2),
        (SELECT sql FROM main.sqlite_schema WHERE name = i.name)
      FROM pragma_index_list(?1, 'main') i, pragma_index_xinfo(i.name, 'main') k
      WHERE k.key)");
  for (keys.with(table); keys.step();) {
    const bool is_computed = keys.integer(2) != 0;
    if (is_computed && (depends_on_case(keys.text(3)) || depends_on_case(table_sql))) return true;
    if (keys.integer(1) != 0 && !has_only_ascii(connection, table, keys.text(0))) return true;
  }
  return false;
}

/// Without constraints, since "Иван" and "иван" may both be in a UNIQUE column.
std::string sql_to_copy_rows(Connection& connection, const std::string& table) {
  std::vector<std::string> names;
  std::vector<std::string> definitions;
  Statement columns = connection.prepare("SELECT name, type FROM pragma_table_xinfo(?, 'main')");
  for (columns.with(table); columns.step();) {
    const std::string name(columns.text(0));
    const char* collation = "BINARY";
    sqlite3_table_column_metadata(connection.handle(), "main", table.c_str(), name.c_str(), nullptr, &collation,
                                  nullptr, nullptr, nullptr);
    names.push_back(quoted_name(name));
    // In a STRICT table, ANY keeps a value as it is. Elsewhere that takes a column without a type.
    const std::string_view type = columns.text(1) == "ANY" ? "" : columns.text(1);
    definitions.push_back(fmt::format("{} {} COLLATE {}", names.back(), type, quoted_name(collation)));
  }
  Statement kind = connection.prepare("SELECT wr FROM pragma_table_list(?) WHERE schema = 'main'");
  if (kind.with(table).step() && kind.integer(0) == 0) names.emplace_back("_rowid_");
  return fmt::format("CREATE TEMP TABLE {0} ({1}); INSERT INTO temp.{0} ({2}) SELECT {2} FROM main.{0};",
                     quoted_name(table), fmt::join(definitions, ", "), fmt::join(names, ", "));
}

/// An index for each column with which a key of the table begins.
std::string sql_to_index_copy(Connection& connection, const std::string& table) {
  Statement keys = connection.prepare(R"(
      SELECT k.name, k.coll
      FROM pragma_index_list(?1, 'main') i, pragma_index_xinfo(i.name, 'main') k
      WHERE k.seqno = 0 AND k.name IS NOT NULL
      UNION SELECT name, 'BINARY' FROM pragma_table_info(?1, 'main') WHERE pk = 1)");
  std::string sql;
  for (keys.with(table); keys.step();) {
    sql += fmt::format("CREATE INDEX IF NOT EXISTS temp.{} ON {} ({} COLLATE {});",
                       quoted_name(fmt::format("{} by {} {}", table, keys.text(0), keys.text(1))), quoted_name(table),
                       quoted_name(keys.text(0)), quoted_name(keys.text(1)));
  }
  return sql;
}

}  // namespace

std::set<std::string> hide_case_indexes(Connection& connection) {
  std::set<std::string> tables;
  Statement schema = connection.prepare(R"(
      SELECT DISTINCT t.name, t.sql
      FROM main.sqlite_schema t JOIN main.sqlite_schema s ON s.tbl_name = t.name COLLATE NOCASE
      WHERE t.type = 'table' AND t.rootpage > 0
        AND (s.sql LIKE '%nocase%' OR s.sql LIKE '%lower%' OR s.sql LIKE '%upper%' OR s.sql LIKE '%like%'))");
  while (schema.step()) {
    const std::string table(schema.text(0));
    if (has_case_index(connection, table, schema.text(1))) tables.insert(table);
  }
  if (tables.empty()) return tables;

  std::vector<std::string> steps;
  steps.reserve(tables.size());
  for (const std::string& table : tables)
    steps.push_back(sql_to_copy_rows(connection, table) + sql_to_index_copy(connection, table));
  // A view in the file reads only tables in the file. SQLite stores each with the same first two words.
  Statement views = connection.prepare(
      "SELECT 'CREATE TEMP' || substr(sql, length('CREATE ')) FROM main.sqlite_schema WHERE type = 'view' ORDER BY "
      "rowid");
  while (views.step()) steps.emplace_back(views.text(0));
  for (const std::string& step : steps) connection.change_temporary_tables(step);
  return tables;
}

}  // namespace h3m::index::detail

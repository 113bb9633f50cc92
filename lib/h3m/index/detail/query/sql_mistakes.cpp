#include "h3m/index/detail/query/sql_mistakes.hpp"

#include <algorithm>
#include <cctype>
#include <string>
#include <vector>

#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::index::detail {
namespace {

/// The length of the comment with which the text begins, or 0.
std::size_t comment_size(std::string_view sql) {
  if (!sql.starts_with("--") && !sql.starts_with("/*")) return 0;
  const std::string_view closing = sql.starts_with("--") ? "\n" : "*/";
  const std::size_t end = sql.find(closing, 2);
  return end == std::string_view::npos ? sql.size() : end + closing.size();
}

bool is_name_letter(char letter) { return letter == '_' || std::isalnum(static_cast<unsigned char>(letter)) != 0; }

std::vector<std::string> first_column_of(Statement& statement) {
  std::vector<std::string> values;
  while (statement.step()) values.emplace_back(statement.text(0));
  return values;
}

std::vector<std::string> table_names(Connection& connection) {
  Statement tables = connection.prepare("SELECT name FROM sqlite_schema WHERE type IN ('table', 'view')");
  return first_column_of(tables);
}

/// The columns of all tables and views that the SQL mentions.
std::vector<std::string> column_names(Connection& connection, std::string_view sql) {
  Statement columns = connection.prepare("SELECT name FROM pragma_table_info(?)");
  std::vector<std::string> names;
  for (const std::string& table : table_names(connection)) {
    if (!find_name(sql, table)) continue;
    for (std::string& name : first_column_of(columns.with(table))) names.push_back(std::move(name));
  }
  return names;
}

std::string hint_for(std::string_view message, std::string_view name, std::string_view sql, Connection& connection) {
  if (message.starts_with("no such table: ")) return did_you_mean(name, table_names(connection));
  if (!message.starts_with("no such column: ")) return "";
  const std::vector<std::string> columns = column_names(connection, sql);
  if (std::find(columns.begin(), columns.end(), name) != columns.end()) return "";
  const bool was_quoted = sql.find('"' + std::string(name) + '"') != std::string_view::npos;
  return was_quoted ? "; text goes in 'single quotes'" : did_you_mean(name, columns);
}

}  // namespace

std::optional<std::size_t> find_name(std::string_view sql, std::string_view name) {
  for (std::size_t at = 0; at < sql.size();) {
    const std::string_view rest = sql.substr(at);
    std::size_t size = std::find_if_not(rest.begin(), rest.end(), is_name_letter) - rest.begin();
    if (size > 0 && ascii_lower(rest.substr(0, size)) == ascii_lower(name)) return at;
    if (rest.starts_with('\'')) size = std::min(rest.find('\'', 1), rest.size()) + 1;
    at += std::max({size, comment_size(rest), std::size_t{1}});
  }
  return std::nullopt;
}

std::size_t first_word_at(std::string_view sql) {
  std::size_t at = 0;
  while ((at = sql.find_first_not_of(" \t\r\n\f;", at)) != std::string_view::npos) {
    const std::size_t comment = comment_size(sql.substr(at));
    if (comment == 0) return at;
    at += comment;
  }
  return sql.size();
}

SqlError explain_mistake(const SqlError& error, std::string_view sql, Connection& connection) {
  std::string message = error.what();
  // Newer versions of SQLite add a hint of their own, and put the name in quotes.
  if (const std::size_t hint = message.find("\" - should this be a string literal"); hint != std::string::npos)
    message.erase(hint).erase(message.find('"'), 1);
  if (message.find("\u00A0") != std::string::npos) {
    return {message + "; that holds a no-break space, which SQL takes for a letter", error.code(), error.offset()};
  }
  if (message == "incomplete input") return {message, error.code(), sql.find_last_not_of(" \t\r\n") + 1};
  if (!message.starts_with("no such ") && !message.starts_with("ambiguous column name: ")) return error;
  std::string_view name = std::string_view(message).substr(message.find(": ") + 2);
  name.remove_prefix(name.rfind('.') + 1);
  const std::optional<std::size_t> offset = error.offset() ? error.offset() : find_name(sql, name);
  try {
    return {message + hint_for(message, name, sql, connection), error.code(), offset};
  } catch (const SqlError&) {
    // A user's view that is broken has no columns to list.
    return {message, error.code(), offset};
  }
}

}  // namespace h3m::index::detail

#include "h3m/index/detail/query/result_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "h3m/format/detail/json_notation.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/width.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::index {
namespace {

/// A JSON object cannot have a key twice, as the result of a join can.
std::vector<std::string> made_unique(std::vector<std::string> names) {
  std::set<std::string> taken;
  for (std::string& name : names) {
    const std::string plain = name;
    for (int number = 2; !taken.insert(name).second; ++number) name = fmt::format("{}_{}", plain, number);
  }
  return names;
}

/// NULL is empty.
std::string shown_value(const Value& value, std::string (*escape)(std::string_view)) {
  if (const auto* text = std::get_if<std::string>(&value)) return escape(*text);
  if (const auto* integer = std::get_if<std::int64_t>(&value)) return std::to_string(*integer);
  if (const auto* real = std::get_if<double>(&value)) return fmt::format("{}", *real);
  return "";
}

/// Whether a spreadsheet would run a cell that begins like this. Some take the wide forms of the signs too.
bool looks_like_formula(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  const auto signs = {"=", "+", "-", "@", "＝", "＋", "－", "＠"};
  return std::any_of(signs.begin(), signs.end(), [&](const char* sign) { return text.starts_with(sign); });
}

/// Empty text is quoted, to tell it from NULL.
std::string csv_text(std::string_view raw) {
  std::string text = printable_lines(raw);
  if (looks_like_formula(text)) text.insert(0, 1, '\'');
  if (!text.empty() && text.find_first_of("\",;\t\n") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

std::string csv_line(const std::vector<Value>& row) {
  std::string line;
  for (const Value& value : row) line.append(&value == row.data() ? "" : ",").append(shown_value(value, csv_text));
  return line + '\n';
}

std::string markdown_line(const std::vector<Value>& row) {
  std::string line = "|";
  for (const Value& value : row) line += fmt::format(" {} |", shown_value(value, escape_markdown));
  return line + '\n';
}

}  // namespace

std::vector<std::string> column_names_of(const Statement& statement) {
  std::vector<std::string> names;
  names.reserve(statement.column_count());
  for (int column = 0; column < statement.column_count(); ++column) names.emplace_back(statement.column_name(column));
  return names;
}

std::vector<Value> values_of(const Statement& row) {
  std::vector<Value> values(row.column_count());
  for (int column = 0; Value & value : values) {
    switch (row.type(column)) {
      case ValueType::null: break;
      case ValueType::integer: value = row.integer(column); break;
      case ValueType::real: value = row.real(column); break;
      case ValueType::text: value = std::string(row.text(column)); break;
      case ValueType::blob: value = h3m::detail::to_hex(row.blob(column)); break;
    }
    ++column;
  }
  return values;
}

ResultWriter::ResultWriter(std::vector<std::string> columns, ResultStyle style, Sink sink)
    : columns_(made_unique(std::move(columns))), style_(style), sink_(std::move(sink)), has_text_(columns_.size()) {}

void ResultWriter::add(const std::vector<Value>& row) {
  if (rows_++ == 0) write_heading();
  switch (style_.format) {
    case ResultFormat::table: add_to_table(row); break;
    case ResultFormat::csv: sink_(csv_line(row)); break;
    case ResultFormat::markdown: sink_(markdown_line(row)); break;
    case ResultFormat::json:
    case ResultFormat::jsonl: add_json(row); break;
  }
}

void ResultWriter::finish() {
  if (rows_ == 0) write_heading();
  if (style_.format == ResultFormat::table) write_table();
  if (style_.format == ResultFormat::json) sink_(json_.end_array().take());
}

void ResultWriter::write_heading() {
  const std::vector<Value> heading(columns_.begin(), columns_.end());
  if (style_.format == ResultFormat::csv) {
    sink_(csv_line(heading));
  } else if (style_.format == ResultFormat::markdown) {
    std::string rule = "|";
    for (std::size_t column = 0; column < columns_.size(); ++column) rule += "---|";
    sink_(markdown_line(heading) + rule + '\n');
  } else if (style_.format == ResultFormat::json) {
    json_ = JsonWriter(JsonWriter::Style::indented);
    json_.begin_array();
  } else if (style_.format == ResultFormat::table) {
    add_to_table(heading);
    has_text_.assign(columns_.size(), false);
  }
}

void ResultWriter::add_json(const std::vector<Value>& row) {
  json_.begin_object(JsonWriter::Layout::one_line);
  for (std::size_t column = 0; const Value& value : row) {
    json_.key(columns_[column++]);
    if (const auto* text = std::get_if<std::string>(&value)) {
      json_.value(*text);
    } else if (const auto* integer = std::get_if<std::int64_t>(&value)) {
      json_.value(*integer);
    } else if (const auto* real = std::get_if<double>(&value)) {
      json_.value(*real);
    } else {
      json_.null();
    }
  }
  sink_(json_.end_object().take());
}

void ResultWriter::add_to_table(const std::vector<Value>& row) {
  std::vector<std::string>& cells = table_.emplace_back();
  for (const Value& value : row) {
    if (std::holds_alternative<std::string>(value)) has_text_[cells.size()] = true;
    const std::string cell = shown_value(value, printable);
    cells.push_back(style_.widest_cell != 0 ? shorten(cell, style_.widest_cell) : cell);
  }
}

void ResultWriter::write_table() {
  std::vector<std::size_t> widths(columns_.size());
  for (const auto& cells : table_) {
    for (std::size_t column = 0; column < widths.size(); ++column) {
      widths[column] = std::max(widths[column], display_width(cells[column]));
    }
  }
  std::vector<std::string> rule;
  rule.reserve(widths.size());
  for (const std::size_t width : widths) rule.emplace_back(width, '-');
  table_.insert(table_.begin() + 1, std::move(rule));

  for (const auto& cells : table_) {
    std::string line;
    for (std::size_t column = 0; column < widths.size(); ++column) {
      line += (has_text_[column] ? pad_right : pad_left)(cells[column], widths[column]) + "  ";
    }
    line.erase(line.find_last_not_of(' ') + 1);
    sink_(styled(line, Style::bold, style_.color && &cells == table_.data()) + '\n');
  }
}

}  // namespace h3m::index

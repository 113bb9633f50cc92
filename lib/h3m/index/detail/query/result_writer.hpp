#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "h3m/index/detail/store/sqlite.hpp"
#include "h3m/text/detail/json_writer.hpp"

namespace h3m::index {

enum class ResultFormat { table, csv, json, jsonl, markdown };

/// NULL, a number or text.
using Value = std::variant<std::monostate, std::int64_t, double, std::string>;

std::vector<std::string> column_names_of(const Statement& statement);

/// The current row. A blob becomes its hexadecimal digits.
std::vector<Value> values_of(const Statement& row);

struct ResultStyle {
  ResultFormat format = ResultFormat::table;
  bool color = false;
  std::size_t widest_cell = 0;  ///< Of a table; longer text is cut. 0 for no limit.
};

/// Writes rows so that their text stays text: no cell can act on a terminal, a spreadsheet or a page.
class ResultWriter {
 public:
  using Sink = std::function<void(std::string_view)>;

  ResultWriter(std::vector<std::string> columns, ResultStyle style, Sink sink);

  /// Only a table holds its rows back until `finish`.
  void add(const std::vector<Value>& row);
  void finish();

 private:
  void write_heading();
  void add_json(const std::vector<Value>& row);
  void add_to_table(const std::vector<Value>& row);
  void write_table();

  std::vector<std::string> columns_;
  ResultStyle style_;
  Sink sink_;
  std::size_t rows_ = 0;
  JsonWriter json_;
  std::vector<std::vector<std::string>> table_;
  std::vector<bool> has_text_;  ///< For each column. The others are aligned to the right.
};

}  // namespace h3m::index

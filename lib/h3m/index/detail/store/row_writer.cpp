#include "h3m/index/detail/store/row_writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace h3m::index::detail {
namespace {

/// A statement of many rows takes half the time for each.
constexpr std::size_t rows_at_once = 16;

/// "OR FAIL" avoids a journal for each statement; any failure ends the whole transaction anyway.
std::string insert_sql(Table table, std::span<const std::string_view> columns, std::size_t rows) {
  std::string sql =
      fmt::format("INSERT OR FAIL INTO {} (part, {}) VALUES ", table_name(table), fmt::join(columns, ", "));
  for (std::size_t row = 0; row < rows; ++row) {
    sql += row == 0 ? "(?1" : ", (?1";
    for (std::size_t column = 0; column < columns.size(); ++column) sql += ", ?";
    sql += ')';
  }
  return sql;
}

std::string key_of_kind(std::string_view name, std::int64_t class_id, std::int64_t subclass_id) {
  const std::array<std::int32_t, 2> numbers{static_cast<std::int32_t>(class_id),
                                            static_cast<std::int32_t>(subclass_id)};
  return std::string(name).append(reinterpret_cast<const char*>(numbers.data()), sizeof numbers);
}

}  // namespace

RowWriter::RowWriter(Connection& connection)
    : connection_(connection),
      add_name_(connection.prepare("INSERT OR FAIL INTO stored_names (name) VALUES (?)")),
      add_kind_(connection.prepare("INSERT OR FAIL INTO stored_kinds (name, class, subclass, category, class_id, "
                                   "subclass_id) VALUES (?, ?, nullif(?, ''), ?, ?, ?)")),
      add_string_(connection.prepare("INSERT OR FAIL INTO stored_strings (part, text) VALUES (?, ?)")) {
  for (Statement names = connection.prepare("SELECT id, name FROM stored_names"); names.step();) {
    known_names_.emplace(names.text(1), names.integer(0));
  }
  for (Statement kinds = connection.prepare("SELECT id, name, class_id, subclass_id FROM stored_kinds");
       kinds.step();) {
    known_kinds_.emplace(key_of_kind(kinds.text(1), kinds.integer(2), kinds.integer(3)), kinds.integer(0));
  }
}

const std::vector<std::int64_t>& RowWriter::write(std::int64_t part, const Rows& rows) {
  name_ids_.clear();
  kind_ids_.clear();
  string_ids_.clear();
  for (const std::string& name : rows.names()) name_ids_.push_back(id_of(name));
  for (const ObjectKind& kind : rows.kinds()) kind_ids_.push_back(id_of(kind));
  for (const std::string& text : rows.strings()) {
    add_string_.with(part, text).run();
    string_ids_.push_back(connection_.last_row_id());
  }
  for (std::size_t table = 0; table < table_count; ++table) {
    for (const Rows::Block& block : rows.blocks(static_cast<Table>(table)))
      write_block(static_cast<Table>(table), part, block, rows);
  }
  return string_ids_;
}

void RowWriter::remove_names() {
  connection_.execute("DELETE FROM stored_names; DELETE FROM stored_kinds");
  known_names_.clear();
  known_kinds_.clear();
}

std::int64_t RowWriter::id_of(const std::string& name) {
  std::int64_t& id = known_names_[name];
  if (id == 0) {
    add_name_.with(name).run();
    id = connection_.last_row_id();
  }
  return id;
}

std::int64_t RowWriter::id_of(const ObjectKind& kind) {
  const std::int64_t class_id = kind.class_id;
  const std::int64_t subclass_id = kind.subclass_id;
  std::int64_t& id = known_kinds_[key_of_kind(kind.name, class_id, subclass_id)];
  if (id == 0) {
    add_kind_.with(kind.name, kind.class_name, kind.subclass_name, kind.category, class_id, subclass_id).run();
    id = connection_.last_row_id();
  }
  return id;
}

void RowWriter::write_block(Table table, std::int64_t part, const Rows::Block& block, const Rows& rows) {
  auto& known = inserts_[static_cast<std::size_t>(table)];
  if (!known.contains(block.columns)) {
    known.emplace(block.columns, Inserts{connection_.prepare(insert_sql(table, block.columns, 1)),
                                         connection_.prepare(insert_sql(table, block.columns, rows_at_once))});
  }
  Inserts& inserts = known.at(block.columns);
  const std::size_t width = block.columns.size();
  std::span<const Cell> cells = block.cells;
  while (!cells.empty()) {
    const bool many = cells.size() >= width * rows_at_once;
    const std::size_t count = many ? width * rows_at_once : width;
    insert(many ? inserts.many : inserts.one, part, cells.first(count), rows);
    cells = cells.subspan(count);
  }
}

void RowWriter::insert(Statement& statement, std::int64_t part, std::span<const Cell> cells, const Rows& rows) const {
  statement.with(part);
  for (int parameter = 2; const Cell& cell : cells) {
    switch (cell.type) {
      using enum Cell::Type;
      case null: statement.bind(parameter, std::nullopt); break;
      case integer: statement.bind(parameter, cell.value); break;
      case real: statement.bind(parameter, std::bit_cast<double>(cell.value)); break;
      case text: statement.bind(parameter, rows.value_of(cell)); break;
      case blob: statement.bind(parameter, as_bytes(rows.value_of(cell))); break;
      case name: statement.bind(parameter, name_ids_[cell.value]); break;
      case kind: statement.bind(parameter, kind_ids_[cell.value]); break;
      case string: statement.bind(parameter, string_ids_[cell.value]); break;
    }
    ++parameter;
  }
  statement.run();
}

}  // namespace h3m::index::detail

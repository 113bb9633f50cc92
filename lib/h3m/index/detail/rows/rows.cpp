#include "h3m/index/detail/rows/rows.hpp"

#include <algorithm>

namespace h3m::index::detail {

std::string table_name(Table table) {
  static constexpr std::array<std::string_view, table_count> names{
      "maps",    "campaigns", "scenarios", "players",  "starts",   "terrain",      "bans",    "object_counts",
      "objects", "towns",     "heroes",    "monsters", "armies",   "artifacts",    "spells",  "quests",
      "demands", "rewards",   "events",    "texts",    "findings", "fingerprints", "scenery", "tiles"};
  return std::string("stored_").append(names[static_cast<std::size_t>(table)]);
}

std::size_t StringPool::index_of(std::string_view text) {
  if (const auto known = indices_.find(text); known != indices_.end()) return known->second;
  indices_.emplace(strings_.emplace_back(text), indices_.size());
  return strings_.size() - 1;
}

void Rows::add(Table table, std::initializer_list<NamedCell> row) { append(table, std::nullopt, row); }

std::size_t Rows::add_numbered(Table table, std::initializer_list<NamedCell> rest_of_row) {
  const std::size_t number = ++last_numbers_[static_cast<std::size_t>(table)];
  append(table, number, rest_of_row);
  return number;
}

void Rows::append(Table table, std::optional<std::size_t> number, std::initializer_list<NamedCell> row) {
  std::vector<Block>& blocks = blocks_[static_cast<std::size_t>(table)];
  auto block = std::find_if(blocks.begin(), blocks.end(), [&](const Block& one) {
    return std::equal(row.begin(), row.end(), one.columns.begin() + (number ? 1 : 0), one.columns.end(),
                      [](const NamedCell& value, std::string_view column) {
                        return value.column.data() == column.data() || value.column == column;
                      });
  });
  if (block == blocks.end()) {
    block = blocks.emplace(block);
    if (number) block->columns.emplace_back("number");
    for (const NamedCell& value : row) block->columns.push_back(value.column);
  }
  if (number) block->cells.emplace_back(*number);
  for (const NamedCell& value : row) block->cells.push_back(value.cell);
}

Cell Rows::text(std::string_view value) {
  values_.emplace_back(value);
  return {Cell::Type::text, values_.size() - 1};
}

Cell Rows::blob(ByteView value) {
  values_.emplace_back(as_chars(value));
  return {Cell::Type::blob, values_.size() - 1};
}

Cell Rows::name(std::string_view value) {
  return value.empty() ? Cell() : Cell(Cell::Type::name, names_.index_of(value));
}

Cell Rows::kind(ObjectKind value) {
  kinds_.push_back(value);
  return {Cell::Type::kind, kinds_.size() - 1};
}

Cell Rows::string(std::string_view value) {
  return value.empty() ? Cell() : Cell(Cell::Type::string, strings_.index_of(value));
}

}  // namespace h3m::index::detail

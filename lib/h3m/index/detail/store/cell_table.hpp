#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "h3m/index/detail/rows/rows.hpp"
#include "h3m/index/detail/store/sqlite.hpp"

/// A virtual table through which one statement inserts a whole block of rows. That takes a sixth less work than binding
/// the values of 16 rows at a time, and half as much as binding each row.
namespace h3m::index::detail {

/// A block, with the ids of what its cells refer to.
struct CellSource {
  const Rows& rows;
  const Rows::Block& block;
  std::span<const std::int64_t> name_ids;
  std::span<const std::int64_t> kind_ids;
  std::span<const std::int64_t> string_ids;
};

/// Once for each connection. SQL from elsewhere finds the table empty.
void add_cell_table(Connection& connection);

/// The statement for `insert_cells`, for blocks with these columns.
Statement prepare_cell_insert(Connection& connection, Table table, std::span<const std::string_view> columns);

void insert_cells(Statement& insert, std::int64_t part, CellSource source);

}  // namespace h3m::index::detail

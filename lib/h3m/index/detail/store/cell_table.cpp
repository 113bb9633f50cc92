#include "h3m/index/detail/store/cell_table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sqlite3.h>

#include <bit>
#include <new>
#include <string>

namespace h3m::index::detail {
namespace {

/// Also the type of the pointer that the table takes as its argument.
constexpr const char* cell_table_name = "stored_cells";

/// The argument is the column after these.
constexpr int most_cell_columns = 48;

/// "c0, c1, c2".
std::string cell_columns(std::size_t count) {
  std::string list = "c0";
  for (std::size_t column = 1; column < count; ++column) list += fmt::format(", c{}", column);
  return list;
}

struct CellCursor : sqlite3_vtab_cursor {
  const CellSource* source = nullptr;
  std::span<const Cell> rest;  ///< From the current row on.
};

CellCursor& cell_cursor(sqlite3_vtab_cursor* cursor) { return *static_cast<CellCursor*>(cursor); }

int connect_cells(sqlite3* database, void* declaration, int, const char* const*, sqlite3_vtab** table, char**) {
  if (const int code = sqlite3_declare_vtab(database, static_cast<const char*>(declaration)); code != SQLITE_OK) {
    return code;
  }
  *table = new (std::nothrow) sqlite3_vtab{};
  return *table != nullptr ? SQLITE_OK : SQLITE_NOMEM;
}

int plan_cells(sqlite3_vtab*, sqlite3_index_info* plan) {
  if (plan->nConstraint == 1 && plan->aConstraint[0].usable != 0 && plan->aConstraint[0].iColumn == most_cell_columns) {
    plan->aConstraintUsage[0] = {.argvIndex = 1, .omit = 1};
  }
  return SQLITE_OK;
}

int start_cells(sqlite3_vtab_cursor* base, int, const char*, int count, sqlite3_value** arguments) {
  CellCursor& cursor = cell_cursor(base);
  cursor.source = count > 0 ? static_cast<CellSource*>(sqlite3_value_pointer(arguments[0], cell_table_name)) : nullptr;
  cursor.rest = cursor.source != nullptr ? cursor.source->block.cells : std::span<const Cell>();
  return SQLITE_OK;
}

int read_cell(sqlite3_vtab_cursor* base, sqlite3_context* result, int column) {
  const CellSource& source = *cell_cursor(base).source;
  const Cell cell = cell_cursor(base).rest[column];
  switch (cell.type) {
    using enum Cell::Type;
    case null: break;
    case integer: sqlite3_result_int64(result, cell.value); break;
    case real: sqlite3_result_double(result, std::bit_cast<double>(cell.value)); break;
    case name: sqlite3_result_int64(result, source.name_ids[cell.value]); break;
    case kind: sqlite3_result_int64(result, source.kind_ids[cell.value]); break;
    case string: sqlite3_result_int64(result, source.string_ids[cell.value]); break;
    case text:
    case blob: {
      const std::string& value = source.rows.value_of(cell);
      cell.type == text ? sqlite3_result_text64(result, value.data(), value.size(), SQLITE_STATIC, SQLITE_UTF8)
                        : sqlite3_result_blob64(result, value.data(), value.size(), SQLITE_STATIC);
    }
  }
  return SQLITE_OK;
}

constexpr sqlite3_module cell_module{
    .xConnect = connect_cells,
    .xBestIndex = plan_cells,
    .xDisconnect =
        [](sqlite3_vtab* table) {
          delete table;
          return SQLITE_OK;
        },
    .xOpen =
        [](sqlite3_vtab*, sqlite3_vtab_cursor** cursor) {
          *cursor = new (std::nothrow) CellCursor{};
          return *cursor != nullptr ? SQLITE_OK : SQLITE_NOMEM;
        },
    .xClose =
        [](sqlite3_vtab_cursor* cursor) {
          delete &cell_cursor(cursor);
          return SQLITE_OK;
        },
    .xFilter = start_cells,
    .xNext =
        [](sqlite3_vtab_cursor* base) {
          CellCursor& cursor = cell_cursor(base);
          cursor.rest = cursor.rest.subspan(cursor.source->block.columns.size());
          return SQLITE_OK;
        },
    .xEof = [](sqlite3_vtab_cursor* cursor) { return cell_cursor(cursor).rest.empty() ? 1 : 0; },
    .xColumn = read_cell,
    .xRowid =
        [](sqlite3_vtab_cursor* cursor, sqlite3_int64* id) {
          *id = -std::ssize(cell_cursor(cursor).rest);
          return SQLITE_OK;
        },
};

}  // namespace

void add_cell_table(Connection& connection) {
  static const std::string declaration =
      fmt::format("CREATE TABLE x ({}, source HIDDEN)", cell_columns(most_cell_columns));
  const int code =
      sqlite3_create_module(connection.handle(), cell_table_name, &cell_module, const_cast<char*>(declaration.c_str()));
  if (code != SQLITE_OK) throw SqlError(sqlite3_errstr(code), code);
}

/// "OR FAIL" avoids a journal for each statement; any failure ends the whole transaction anyway.
Statement prepare_cell_insert(Connection& connection, Table table, std::span<const std::string_view> columns) {
  return connection.prepare(fmt::format("INSERT OR FAIL INTO {} (part, {}) SELECT ?1, {} FROM {}(?2)",
                                        table_name(table), fmt::join(columns, ", "), cell_columns(columns.size()),
                                        cell_table_name));
}

void insert_cells(Statement& insert, std::int64_t part, CellSource source) {
  sqlite3_bind_pointer(insert.with(part).handle(), 2, &source, cell_table_name, nullptr);
  insert.run();
}

}  // namespace h3m::index::detail

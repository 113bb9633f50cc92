#include "h3m/index/detail/store/sqlite.hpp"

#include <fmt/format.h>
#include <sqlite3.h>

#include <system_error>

#include "h3m/source/paths.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::index {
namespace {

SqlError last_error_of(sqlite3* database, std::optional<std::size_t> offset = std::nullopt) {
  const int code = sqlite3_errcode(database);
  const int cause = code == SQLITE_IOERR || code == SQLITE_CANTOPEN ? sqlite3_system_errno(database) : 0;
  std::string message = sqlite3_errmsg(database);
  if (cause != 0) message += fmt::format(" ({})", std::system_category().message(cause));
  return {message, code, offset};
}

/// As a URI, so that no name of a file has a special meaning, as ":memory:" has.
std::string uri_of(const std::filesystem::path& file) {
  const std::string path = to_utf8(std::filesystem::absolute(file));
  std::string uri = path.starts_with('/') ? "file://" : "file:///";
  for (const char letter : path) {
    const bool special = letter == '%' || letter == '?' || letter == '#';
    uri += special ? fmt::format("%{:02X}", int{letter}) : std::string(1, letter);
  }
  return uri;
}

}  // namespace

void skip_memory_statistics() { sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0); }

void Connection::Closer::operator()(sqlite3* handle) const {
  if (last_sql != nullptr) {
    sqlite3_set_authorizer(handle, nullptr, nullptr);
    sqlite3_progress_handler(handle, 0, nullptr, nullptr);
    sqlite3_busy_timeout(handle, 0);
    sqlite3_exec(handle, "PRAGMA query_only = OFF", nullptr, nullptr, nullptr);
    sqlite3_exec(handle, last_sql, nullptr, nullptr, nullptr);
  }
  sqlite3_close_v2(handle);
}

Connection::Connection() {
  sqlite3* opened = nullptr;
  const int code = sqlite3_open_v2(":memory:", &opened, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, nullptr);
  handle_.reset(opened);
  if (code != SQLITE_OK) throw last_error_of(opened);
}

Connection::Connection(const std::filesystem::path& file, Mode mode) {
  const std::string uri = uri_of(file) + (mode == Mode::immutable ? "?immutable=1" : "");
  const int access = mode == Mode::immutable ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE;
  const int flags = access | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX | (mode == Mode::create ? SQLITE_OPEN_CREATE : 0);
  sqlite3* opened = nullptr;
  const int code = sqlite3_open_v2(uri.c_str(), &opened, flags, nullptr);
  handle_.reset(opened);
  if (code != SQLITE_OK) throw last_error_of(opened);
}

void Connection::execute(std::string_view sql) {
  while (Statement statement{*this, sql}) statement.run();
}

void Connection::change_temporary_tables(std::string_view sql) {
  const std::string restore = fmt::format("PRAGMA query_only = {}", number("PRAGMA query_only"));
  execute("PRAGMA query_only = OFF");
  try {
    execute(sql);
  } catch (...) {
    execute(restore);
    throw;
  }
  execute(restore);
}

Statement Connection::prepare(std::string_view sql) { return {*this, sql}; }

std::int64_t Connection::number(std::string_view sql) {
  Statement statement = prepare(sql);
  return statement.step() ? statement.integer(0) : 0;
}

std::int64_t Connection::last_row_id() const { return sqlite3_last_insert_rowid(handle()); }

sqlite3_file* Connection::file() const {
  sqlite3_file* file = nullptr;
  sqlite3_file_control(handle(), "main", SQLITE_FCNTL_FILE_POINTER, static_cast<void*>(&file));
  return file;
}

void Statement::Finalizer::operator()(sqlite3_stmt* handle) const { sqlite3_finalize(handle); }

Statement::Statement(Connection& connection, std::string_view& sql) {
  if (sql.empty()) return;
  sqlite3_stmt* compiled = nullptr;
  const char* rest = nullptr;
  if (sqlite3_prepare_v2(connection.handle(), sql.data(), static_cast<int>(sql.size()), &compiled, &rest) !=
      SQLITE_OK) {
    const auto offset = static_cast<std::size_t>(sqlite3_error_offset(connection.handle()));
    throw last_error_of(connection.handle(), offset <= sql.size() ? std::optional(offset) : std::nullopt);
  }
  handle_.reset(compiled);
  sql.remove_prefix(rest - sql.data());
}

void Statement::check(int code) const {
  if (code != SQLITE_OK) throw last_error_of(sqlite3_db_handle(handle()));
}

void Statement::bind(int parameter, std::nullopt_t) { check(sqlite3_bind_null(handle(), parameter)); }

void Statement::bind(int parameter, std::int64_t value) { check(sqlite3_bind_int64(handle(), parameter, value)); }

void Statement::bind(int parameter, double value) { check(sqlite3_bind_double(handle(), parameter, value)); }

// SQLite takes a null pointer for NULL, and an empty view may have one.
void Statement::bind(int parameter, std::string_view value) {
  const char* start = value.empty() ? "" : value.data();
  check(sqlite3_bind_text64(handle(), parameter, start, value.size(), SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bind(int parameter, ByteView value) {
  check(value.empty() ? sqlite3_bind_zeroblob(handle(), parameter, 0)
                      : sqlite3_bind_blob64(handle(), parameter, value.data(), value.size(), SQLITE_TRANSIENT));
}

int Statement::parameter_count() const { return sqlite3_bind_parameter_count(handle()); }

std::string_view Statement::parameter_name(int parameter) const {
  const char* name = sqlite3_bind_parameter_name(handle(), parameter);
  return name != nullptr ? name : "";
}

bool Statement::step() {
  const int code = sqlite3_step(handle());
  if (code != SQLITE_ROW && code != SQLITE_DONE) check(code);
  return code == SQLITE_ROW;
}

void Statement::run() {
  while (step()) {
  }
}

void Statement::reset() { sqlite3_reset(handle()); }

int Statement::column_count() const { return sqlite3_column_count(handle()); }

std::string_view Statement::column_name(int column) const { return sqlite3_column_name(handle(), column); }

std::optional<int> Statement::find_column(std::string_view name) const {
  for (int column = 0; column < column_count(); ++column) {
    if (ascii_lower(column_name(column)) == ascii_lower(name)) return column;
  }
  return std::nullopt;
}

ValueType Statement::type(int column) const {
  switch (sqlite3_column_type(handle(), column)) {
    case SQLITE_INTEGER: return ValueType::integer;
    case SQLITE_FLOAT: return ValueType::real;
    case SQLITE_TEXT: return ValueType::text;
    case SQLITE_BLOB: return ValueType::blob;
    default: return ValueType::null;
  }
}

std::int64_t Statement::integer(int column) const { return sqlite3_column_int64(handle(), column); }

double Statement::real(int column) const { return sqlite3_column_double(handle(), column); }

std::string_view Statement::text(int column) const { return as_chars(blob(column)); }

ByteView Statement::blob(int column) const {
  const auto* start = static_cast<const std::uint8_t*>(sqlite3_column_blob(handle(), column));
  return {start, static_cast<std::size_t>(sqlite3_column_bytes(handle(), column))};
}

Transaction::Transaction(Connection& connection, Kind kind) : connection_(connection) {
  connection.execute(kind == Kind::write ? "BEGIN IMMEDIATE" : "BEGIN");
}

Transaction::~Transaction() {
  // It fails only where SQLite has rolled back by itself.
  if (open_) sqlite3_exec(connection_.handle(), "ROLLBACK", nullptr, nullptr, nullptr);
}

void Transaction::commit() {
  connection_.execute("COMMIT");
  open_ = false;
}

}  // namespace h3m::index

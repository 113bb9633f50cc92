#include "h3m/index/detail/store/journal.hpp"

#include <fmt/format.h>
#include <sqlite3.h>

#include <chrono>
#include <string_view>
#include <thread>

#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::index::detail {
namespace {

constexpr const char* start_log_sql = "PRAGMA journal_mode = WAL";
constexpr const char* end_log_sql = "PRAGMA journal_mode = DELETE";

std::filesystem::path side_file(const std::filesystem::path& index, std::string_view ending) {
  std::error_code unknown;
  return platform::real_path(index, unknown) += ending;
}

/// Repeats the statement for two seconds while the database is busy, and returns the last result code. SQLite's own way
/// of waiting would lock out new readers in the meantime.
int run_when_idle(Connection& connection, const char* sql) {
  const auto busy_timeout = static_cast<int>(connection.number("PRAGMA busy_timeout"));
  sqlite3_busy_timeout(connection.handle(), 0);
  int code = SQLITE_BUSY;
  for (int attempt = 0; attempt < 100 && code == SQLITE_BUSY; ++attempt) {
    if (attempt > 0) std::this_thread::sleep_for(std::chrono::milliseconds(20));
    code = sqlite3_exec(connection.handle(), sql, nullptr, nullptr, nullptr);
  }
  sqlite3_busy_timeout(connection.handle(), busy_timeout);
  return code;
}

}  // namespace

bool has_log(const std::filesystem::path& index) {
  std::error_code unknown;
  return std::filesystem::exists(side_file(index, "-wal"), unknown);
}

void remove_foreign_side_files(const std::filesystem::path& index) {
  for (const std::string_view ending : {"-wal", "-shm"}) {
    const std::filesystem::path file = side_file(index, ending);
    std::error_code failure;
    if (!std::filesystem::exists(file, failure) || platform::is_writable(file)) continue;

    // Whoever uses the side files holds a shared lock on the index.
    const Connection connection(index, Connection::Mode::existing);
    sqlite3_file* raw = connection.file();
    const bool is_unused = raw->pMethods->xLock(raw, SQLITE_LOCK_SHARED) == SQLITE_OK &&
                           raw->pMethods->xLock(raw, SQLITE_LOCK_EXCLUSIVE) == SQLITE_OK;
    const bool holds_data = ending == "-wal" && !std::filesystem::is_empty(file, failure);
    if (is_unused && !holds_data && std::filesystem::remove(file, failure)) continue;
    throw Error(fmt::format("{}: the file belongs to another user, who must {}", shown_path(file),
                            !is_unused   ? "close the index"
                            : holds_data ? "finish the update"
                                         : "delete it"));
  }
}

bool start_log(Connection& connection, const std::function<bool()>& should_wait) {
  int code = run_when_idle(connection, start_log_sql);
  if (code == SQLITE_BUSY && (!should_wait || !should_wait())) return false;
  while (code == SQLITE_BUSY) code = run_when_idle(connection, start_log_sql);
  if (code != SQLITE_OK) connection.execute(start_log_sql);  // Throws with the cause.
  return true;
}

bool end_log(Connection& connection) { return run_when_idle(connection, end_log_sql) != SQLITE_BUSY; }

void end_log_on_close(Connection& connection) { connection.run_on_close(end_log_sql); }

}  // namespace h3m::index::detail

#include "h3m/index/detail/store/database.hpp"

#include <fmt/format.h>
#include <sqlite3.h>

#include <array>

#include "h3m/index/detail/store/journal.hpp"
#include "h3m/index/detail/store/migrations.hpp"
#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::index {
namespace {

namespace fs = std::filesystem;

constexpr int busy_timeout_ms = 10'000;

/// The write-ahead log is copied into the index when it reaches this size.
constexpr std::int64_t log_bytes = 64 << 20;

/// That of the first release.
constexpr int oldest_readable_schema = 2;

[[noreturn]] void refuse_file(const fs::path& file, std::string_view reason) {
  throw Error(fmt::format("{}: {}", shown_path(file), reason));
}

void refuse_if_newer(const fs::path& file, std::int64_t version) {
  if (version <= schema_version()) return;
  refuse_file(file,
              fmt::format("the index is from a newer release of h3mindex (schema {}; this release knows up to {})",
                          version, schema_version()));
}

using FileHeader = std::array<std::uint8_t, 100>;

/// Reads past SQLite's pager, which would recover a journal that it finds, and so change a file that is not ours.
FileHeader header_of(const fs::path& file) try {
  const Connection connection(file, Connection::Mode::immutable);
  FileHeader header{};
  connection.file()->pMethods->xRead(connection.file(), header.data(), static_cast<int>(header.size()), 0);
  return header;
} catch (const SqlError& error) {
  throw error_in(file, error);
}

bool is_in_wal_mode(const fs::path& file) { return header_of(file)[18] == 2; }

/// Throws if the file exists and is no index that this release knows.
void check_is_index(const fs::path& file) {
  std::error_code unknown;
  if (!fs::exists(file, unknown)) return;
  if (!fs::is_regular_file(file, unknown)) refuse_file(file, "this is not a file, so it cannot be an index");
  if (fs::file_size(file, unknown) == 0) return;
  const FileHeader header = header_of(file);
  const auto number_at = [&](std::size_t at) {
    return std::int64_t{header[at]} << 24 | header[at + 1] << 16 | header[at + 2] << 8 | header[at + 3];
  };
  if (!as_chars(header).starts_with("SQLite format 3"))
    refuse_file(file, "this is not an index, nor any SQLite database");
  if (number_at(68) != detail::application_id)
    refuse_file(file, "this is an SQLite database, but not an index of h3mindex");
  refuse_if_newer(file, number_at(60));
}

/// A newer version may still be only in the write-ahead log, which must then stay as it is.
Connection connect(const fs::path& file, Connection::Mode mode) {
  Connection connection(file, mode);
  sqlite3_busy_timeout(connection.handle(), busy_timeout_ms);
  sqlite3_db_config(connection.handle(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
  refuse_if_newer(file, connection.number("PRAGMA user_version"));
  sqlite3_db_config(connection.handle(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 0, nullptr);
  return connection;
}

/// What keeps this user from changing or creating the file: "file", "folder", or nothing.
std::string_view read_only_part(const fs::path& file) {
  std::error_code unknown;
  const fs::path real = fs::weakly_canonical(fs::absolute(file, unknown), unknown);
  const auto is_read_only = [&](const fs::path& path) {
    return fs::exists(path, unknown) && !platform::is_writable(path);
  };
  return is_read_only(real.parent_path()) ? "folder" : is_read_only(real) ? "file" : "";
}

}  // namespace

int schema_version() { return static_cast<int>(h3m::detail::index_migrations().size()); }

Connection open_for_reading(const fs::path& file) {
  constexpr std::string_view no_index = "there is no index here; make one with \"h3mindex update\"";
  std::error_code unknown;
  if (!fs::exists(file, unknown)) refuse_file(file, no_index);
  check_is_index(file);
  try {
    // An earlier version left every index in WAL mode. Side files made by a reader who cannot write would stay there.
    const bool rests_in_wal_mode = is_in_wal_mode(file) && !detail::has_log(file);
    const bool can_write = read_only_part(file).empty();
    Connection connection =
        connect(file, rests_in_wal_mode && !can_write ? Connection::Mode::immutable : Connection::Mode::existing);
    if (can_write && !rests_in_wal_mode) detail::end_log_on_close(connection);
    connection.execute("PRAGMA query_only = ON; PRAGMA cache_size = -65536");
    const std::int64_t version = connection.number("PRAGMA user_version");
    if (version == 0) refuse_file(file, no_index);
    if (version < oldest_readable_schema) require_current_schema(connection, file);
    return connection;
  } catch (const SqlError& error) {
    throw error_in(file, error);
  }
}

bool is_current_schema(Connection& index) { return index.number("PRAGMA user_version") >= schema_version(); }

void require_current_schema(Connection& index, const fs::path& file) {
  if (is_current_schema(index)) return;
  refuse_file(file, "the index is from an older release; \"h3mindex update\" brings it up to date");
}

bool has_starts(Connection& index) {
  return is_current_schema(index) && index.number("SELECT 1 FROM stored_options WHERE name = 'starts'") != 0;
}

void set_has_starts(Connection& index, bool wanted) {
  index.execute(wanted ? "INSERT OR IGNORE INTO stored_options VALUES ('starts')"
                       : "DELETE FROM stored_options WHERE name = 'starts'");
}

void check_can_write(const fs::path& file) {
  check_is_index(file);
  if (const std::string_view part = read_only_part(file); !part.empty()) {
    refuse_file(file, fmt::format("the index cannot be written, because the {} is read-only", part));
  }
}

Connection open_for_writing(const fs::path& file, const std::function<bool()>& should_wait) {
  check_can_write(file);
  try {
    if (std::error_code unknown; fs::exists(file, unknown)) detail::remove_foreign_side_files(file);
    Connection connection = connect(file, Connection::Mode::create);
    // A new index gets its schema before the switch to a write-ahead log, so that the file's own header marks it.
    if (connection.number("PRAGMA user_version") == 0) {
      connection.execute("PRAGMA page_size = 16384");  // Four times the default halves the time in system calls.
      detail::migrate(connection, h3m::detail::index_migrations());
    }
    if (!detail::start_log(connection, should_wait))
      refuse_file(file, "another program is in the middle of using the index");
    detail::end_log_on_close(connection);
    connection.execute(
        fmt::format("PRAGMA synchronous = NORMAL; PRAGMA secure_delete = OFF; PRAGMA cache_size = -16384;"
                    "PRAGMA wal_autocheckpoint = {}",
                    log_bytes / connection.number("PRAGMA page_size")));
    return connection;
  } catch (const SqlError& error) {
    throw error_in(file, error);
  }
}

Error error_in(const fs::path& file, const SqlError& error) {
  std::string_view advice;
  switch (error.code()) {
    case SQLITE_BUSY: advice = "; another program is writing to it"; break;
    case SQLITE_FULL: advice = "; make room, and the next update carries on from here"; break;
    case SQLITE_CORRUPT: advice = "; delete it, and index the maps again"; break;
    default: break;
  }
  return Error(fmt::format("{}: {}{}", shown_path(file), error.what(), advice));
}

}  // namespace h3m::index

#pragma once

#include <filesystem>
#include <functional>

#include "h3m/index/detail/store/sqlite.hpp"

/// An index has a write-ahead log only during an update, so that readers need not wait. At other times it is one plain
/// file, because SQLite reads a database in WAL mode only through two side files, which every reader must create.
namespace h3m::index::detail {

/// Whether the log is there: an update is running or was killed, or another program has the index open in WAL mode.
bool has_log(const std::filesystem::path& index);

/// Removes the side files that a reader without write access has left, since nobody else can write to them.
void remove_foreign_side_files(const std::filesystem::path& index);

/// Switches to WAL mode, which is possible only between the queries of other programs. If one runs for long, this asks
/// `should_wait`, and returns false unless that says yes.
bool start_log(Connection& connection, const std::function<bool()>& should_wait);

/// Makes the index one file again. False if another program keeps it open.
bool end_log(Connection& connection);

/// Makes the connection try the same, once, when it closes. The last one to close then succeeds.
void end_log_on_close(Connection& connection);

}  // namespace h3m::index::detail

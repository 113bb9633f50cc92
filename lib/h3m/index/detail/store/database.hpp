#pragma once

#include <filesystem>
#include <functional>

#include "h3m/index/detail/store/sqlite.hpp"

/// An index on the disk. A file that is not an index, or is one from a newer release, is refused and left as it is.
/// Errors begin with the path.
namespace h3m::index {

/// The version of the schema that this release reads and writes.
int schema_version();

/// For queries. It sees what an update that is under way has committed so far. An index of an earlier release is
/// opened as it is, without the newer columns and views.
Connection open_for_reading(const std::filesystem::path& file);

/// Whether the index has all columns and views of this release.
bool is_current_schema(Connection& index);

/// Throws, with the advice to update, unless it has.
void require_current_schema(Connection& index, const std::filesystem::path& file);

/// Whether updates fill the view `starts`. The index remembers the choice.
bool has_starts(Connection& index);
void set_has_starts(Connection& index, bool wanted);

/// Creates the index if there is none. An older one still needs `upgrade`. For `should_wait`, see `start_log`.
Connection open_for_writing(const std::filesystem::path& file, const std::function<bool()>& should_wait = {});

/// Throws if the file exists and is no index that this release knows, or if the file or its folder is read-only.
void check_can_write(const std::filesystem::path& file);

/// An error of SQLite with the path before it, and advice where there is any.
Error error_in(const std::filesystem::path& file, const SqlError& error);

}  // namespace h3m::index

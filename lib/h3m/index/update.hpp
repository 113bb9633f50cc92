#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "h3m/lint/rule.hpp"
#include "h3m/source/walk.hpp"

namespace h3m::index {

struct UpdateOptions {
  WalkOptions walk;    ///< The update has its own `skip`.
  bool force = false;  ///< Read unchanged files too.

  lint::Severity min_severity = lint::Severity::warning;  ///< Of the findings that are stored.

  /// Asked if another update of the index is running, or if a query has kept this one from starting for two seconds.
  /// Unless it is set and says yes, that is an Error.
  std::function<bool()> should_wait;

  /// Whether to fill the view `starts`, which takes longer. Unless it is set, the last choice for this index holds.
  std::optional<bool> starts;
};

struct UnreadableFile {
  std::string path;
  std::string error;
};

/// The counts are of files on the disk, so an archive is one.
struct UpdateSummary {
  WalkSummary walk;
  std::size_t added = 0;
  std::size_t changed = 0;
  std::size_t unchanged = 0;
  std::size_t removed = 0;
  std::size_t maps = 0;  ///< Rows of `maps` in the whole index.

  /// Under the given paths, whether they were read in this update or an earlier one. A fault of the system, such as
  /// a missing permission, is listed but not stored, and the index keeps what it had of that file.
  std::vector<UnreadableFile> unreadable;

  /// Given folders that are empty although the index has files in them. They may be unmounted, so those are kept.
  std::vector<std::string> emptied;

  /// Another program had the index open when the update ended, so the index is not one plain file yet.
  bool left_in_wal_mode = false;

  /// A sentence for each of the user's own tables and views that clashes with the views of this release.
  std::vector<std::string> clashes;
};

/// Creates an index, or brings it up to date with these paths; what lies elsewhere stays. The findings of `rules` are
/// stored with each map. However the update ends, the index is valid, and the next one carries on.
UpdateSummary update(const std::filesystem::path& index, std::span<const std::string> paths, const lint::RuleSet& rules,
                     const UpdateOptions& options = {});

/// Takes the files at or under these paths out of an index, whether they still exist or not. Returns their number for
/// each path.
std::vector<std::size_t> forget(const std::filesystem::path& index, std::span<const std::string> paths,
                                const std::function<bool()>& should_wait = {});

}  // namespace h3m::index

#pragma once

#include <optional>

#include "merge/tracked_map.hpp"

/// What a merge has to give, worked out from the hidden identities.
namespace h3m::test {

/// The map with both scripts applied. Nothing if they clash, so that the merge has to report a conflict.
std::optional<Map> with_both_scripts(const TrackedMap& base, const TrackedMap& ours, const TrackedMap& theirs);

/// Whether the result is right for scripts that give the same two files with fewer edits than the true ones. Deleting
/// a chest and adding one elsewhere is a move, for all that a file can tell. Equally short scripts are no excuse.
bool fits_shorter_scripts(const Map& result, const TrackedMap& base, const TrackedMap& ours, const TrackedMap& theirs);

}  // namespace h3m::test

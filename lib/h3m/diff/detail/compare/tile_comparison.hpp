#pragma once

#include <vector>

#include "h3m/diff/compare.hpp"
#include "h3m/diff/detail/match/revision.hpp"

namespace h3m::diff::detail {

/// Appends the changes to terrain, rivers and roads, and the tiles that were added or cut off. `before` is aligned with
/// `after`.
void compare_tiles(const Revision& before, const Revision& after, const Options& options, std::vector<Change>& changes);

}  // namespace h3m::diff::detail

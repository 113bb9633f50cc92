#pragma once

#include <vector>

#include "h3m/diff/change.hpp"
#include "h3m/diff/detail/tree/trail.hpp"

namespace h3m::diff::detail {

/// Appends a change for each edit of a wanted kind between two trees. The trail stands at their roots.
void compare_trees(const Node& before, const Node& after, Trail trail, Kinds wanted, std::vector<Change>& changes);

/// The kinds of those edits, but for storage.
Kinds kinds_changed(const Node& before, const Node& after);

}  // namespace h3m::diff::detail

#pragma once

#include <vector>

#include "h3m/diff/change.hpp"
#include "h3m/diff/detail/tree/tree_path.hpp"

namespace h3m::diff::detail {

/// Appends a change for each edit of a wanted kind between two trees. The path stands at their roots.
void compare_trees(const Node& before, const Node& after, TreePath path, Kinds wanted, std::vector<Change>& changes);

/// The kinds of those edits, but for storage.
Kinds kinds_changed(const Node& before, const Node& after);

}  // namespace h3m::diff::detail

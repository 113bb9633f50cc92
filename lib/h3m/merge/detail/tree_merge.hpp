#pragma once

#include "h3m/merge/detail/merge_context.hpp"

namespace h3m::diff::detail {

/// The tree with the edits of both sides. `base` is null for something that both have added. Each value keeps the
/// origin that it came from, so links and texts are still to be adapted to the result.
Node merge_trees(const Node* base, const Node& ours, const Node& theirs, TreePath path, MergeContext& context);

}  // namespace h3m::diff::detail

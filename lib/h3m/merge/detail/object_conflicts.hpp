#pragma once

#include "h3m/merge/detail/entity.hpp"
#include "h3m/merge/detail/layout_merge.hpp"

namespace h3m::diff::detail {

/// The merged settings of a map, and those of the side that wins conflicts.
struct MergedSettings {
  Node tree;
  const Node& winners;
  Canvas canvas;
};

/// Finds and settles the conflicts between objects that each merged well: two on one entrance, one past the new edge
/// of the map, and references to one that is gone. Afterwards every reference has its target in the result.
void settle_object_conflicts(MergedObjects& objects, MergedSettings& settings, MergeContext& context);

}  // namespace h3m::diff::detail

#pragma once

#include "h3m/diff/detail/match/revision.hpp"
#include "h3m/merge/detail/merge_context.hpp"

namespace h3m::diff::detail {

/// The size of the merged map.
struct Canvas {
  int size = 0;
  int levels = 1;

  [[nodiscard]] bool contains(Position at) const {
    return at.x >= 0 && at.x < size && at.y >= 0 && at.y < size && at.z >= 0 && at.z < levels;
  }
};

/// Finds how each side has resized the map, moved its content and swapped its levels, and merges that. Gives each
/// revision the transform from its own positions to those of the result.
Canvas merge_layouts(Revision& base, Revision& ours, Revision& theirs, MergeContext& context);

/// The settings of a revision, with the positions of the result.
Node aligned_settings(const Revision& revision);

}  // namespace h3m::diff::detail

#pragma once

#include <cstddef>
#include <vector>

#include "h3m/diff/detail/match/object_matching.hpp"
#include "h3m/merge/detail/entity.hpp"

namespace h3m::diff::detail {

/// One side of a merge, and how it matches the base.
struct MatchedSide {
  const Revision& revision;
  const ObjectMatch& match;
};

/// Finds the objects that one side has edited, deleted or referred to, while it is not clear what the other side has
/// done to them. Each is a conflict, and gets the winner's version. Returns for each entity whether it is settled.
std::vector<bool> settle_ambiguous_objects(const Revision& base, MatchedSide ours, MatchedSide theirs,
                                           std::vector<Entity>& entities, MergeContext& context);

}  // namespace h3m::diff::detail

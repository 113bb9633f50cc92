#pragma once

#include "h3m/diff/detail/match/revision.hpp"
#include "h3m/merge/detail/merge_context.hpp"

namespace h3m::diff::detail {

/// Gives `result`, whose header is merged already, the terrain, rivers and roads of both sides.
void merge_tiles(const Revision& base, const Revision& ours, const Revision& theirs, Map& result,
                 MergeContext& context);

}  // namespace h3m::diff::detail

#pragma once

#include "h3m/merge/detail/arbiter.hpp"

namespace h3m::diff::detail {

/// Gives `result`, whose header is merged already, the terrain, rivers and roads of both sides.
void merge_tiles(const Map& base, const Map& ours, const Map& theirs, Map& result, Arbiter& arbiter);

}  // namespace h3m::diff::detail

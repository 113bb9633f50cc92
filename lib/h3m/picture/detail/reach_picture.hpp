#pragma once

#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/picture/minimap.hpp"

namespace h3m {

/// The minimap with the ground that none of the players ever gets to in magenta, and that which takes a spell in
/// yellow. White frames mark the landmarks in both, and cyan frames the barriers that the players cannot open.
Minimap draw_reach(const MapView& view, const Reachability& reach, PlayerMask players, int scale);

}  // namespace h3m

#pragma once

#include "h3m/analysis/balance/detail/balance.hpp"
#include "h3m/picture/minimap.hpp"

namespace h3m {

/// The minimap with each player's zone in that player's colour, which is brightest on the land before the first fight.
/// What is equally near to several players is grey. Frames mark the towns and starts, and dots the mines and dwellings.
Minimap draw_balance(const MapView& view, const detail::Balance& balance, int scale);

}  // namespace h3m

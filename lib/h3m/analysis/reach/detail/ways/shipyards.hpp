#pragma once

#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m::detail {

/// Where a shipyard or a town puts a new boat, if there is free water. The tiles may lie outside the map. There are
/// none for a yard of airships, or a town that can never have a shipyard.
std::vector<Position> launch_tiles(const MapView& view, const Object& yard);

}  // namespace h3m::detail

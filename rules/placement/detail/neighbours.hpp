#pragma once

#include "h3m/analysis/map_view.hpp"

namespace h3m::lint::rules {

/// Calls `function(Position)` for those of the eight tiles around a place that are on the map.
template <class Function>
void for_each_tile_around(const MapView& map, Position centre, Function function) {
  for (int y = centre.y - 1; y <= centre.y + 1; ++y) {
    for (int x = centre.x - 1; x <= centre.x + 1; ++x) {
      if (const Position at{x, y, centre.z}; at != centre && map.map().contains(at)) function(at);
    }
  }
}

}  // namespace h3m::lint::rules

#pragma once

#include <functional>

#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/picture/minimap.hpp"

/// Colours to blend over the tiles of a picture. Each is transparent where there is nothing to show.
namespace h3m {

/// Blends `tint_of(tile)` over every tile of the map's minimap.
void tint_tiles(Minimap& minimap, const Map& map, const std::function<Rgba(Position)>& tint_of);

/// As in the map editor: red where nobody can stand, and yellow on an entrance.
Rgba passability_tint(const MapView& view, Position tile);

/// Magenta for ground that none of the players ever gets to, and yellow for ground that takes a spell.
Rgba reach_tint(const Reachability& reach, PlayerMask players, Position tile);

}  // namespace h3m

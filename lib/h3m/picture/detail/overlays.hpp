#pragma once

#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/picture/image.hpp"

/// Colours to blend over the tiles of a picture. Each is transparent where there is nothing to show.
namespace h3m {

/// As in the map editor: red where nobody can stand, and yellow on an entrance.
Rgba passability_tint(const MapView& view, Position tile);

/// Magenta for ground that none of the players ever gets to, and yellow for ground that takes a spell.
Rgba reach_tint(const Reachability& reach, PlayerMask players, Position tile);

}  // namespace h3m

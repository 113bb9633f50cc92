#pragma once

#include "h3m/game/detail/drawing/sprite_set.hpp"

/// Plain shapes in place of the sprites that an installation lacks. Each paints into the picture of one tile.
namespace h3m::detail {

/// The minimap's colour for terrain, and a line for a river or a road.
void paint_ground_marker(Image& picture, const Map& map, Position tile, GroundLayer layer);

/// The part of an object's footprint on this tile, with a disc on an entrance.
void paint_object_marker(Image& picture, const Map& map, Position tile, const Object& object);

}  // namespace h3m::detail

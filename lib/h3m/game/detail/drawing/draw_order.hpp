#pragma once

#include <cstdint>
#include <vector>

#include "h3m/game/detail/drawing/sprite_set.hpp"

namespace h3m::detail {

/// For each tile of a map, the indices of the objects whose sprites lie on it, from the back to the front. Flat objects
/// come first. The game orders each tile by itself, so one object can be before another here and behind it there.
using DrawOrder = std::vector<std::vector<std::uint32_t>>;

/// A map stores a hero in a town beside the gate. This is the map with each such hero where the game shows him.
Map with_heroes_in_gates(Map map);

/// An object without a sprite lies on the tiles that it blocks, and on its entrances.
DrawOrder draw_order(const Map& map, SpriteSet& sprites);

}  // namespace h3m::detail

#pragma once

#include <optional>

#include "h3m/analysis/reach/reachability.hpp"

/// What the tiles right around an object allow, whoever can get there.
namespace h3m {

/// Whether the object has an entrance on the map, but no step leads onto it or off it.
bool is_walled_in(const Reachability& reach, const Object& object);

/// A tile right above the entrance on which one of the players can stand. It looks like a way in, but mostly is none.
std::optional<Position> free_tile_above(const Reachability& reach, const Object& object, PlayerMask players);

/// Whether the object separates the free tiles around it, as a gate in a wall does. Equal objects count as wall.
bool stands_in_a_pass(const Reachability& reach, const Object& object);

/// For a monster, a garrison or a barrier between two walls: a tile close by at which a hero gets past it, without
/// opening a barrier or risking a fight.
std::optional<Position> way_around(const Reachability& reach, const Object& object);

}  // namespace h3m

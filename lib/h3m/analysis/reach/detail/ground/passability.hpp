#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m::detail {

/// How a hero can use a tile: zero if nobody can ever be there, else a set of the bits below.
using Passability = std::uint8_t;

namespace passability {
inline constexpr Passability land = 1;
inline constexpr Passability water = 2;
inline constexpr Passability closed_to_the_north = 4;
inline constexpr Passability landing = 8;            ///< A boat can land here.
inline constexpr Passability occupied_landing = 16;  ///< Likewise, once somebody on foot has removed what lies here.
inline constexpr Passability stop = 32;              ///< A stop tile: a hero who gets here cannot always go on.
inline constexpr Passability covered =
    64;  ///< A stop tile because rock, or an obstacle that outlasts it, is under the entrance.
inline constexpr Passability removable_wall = 128;  ///< A stop tile that opens when the object on it is gone.
inline constexpr Passability land_or_water = land | water;
}  // namespace passability

/// For each tile, in the order of `Map::tiles`.
std::vector<Passability> passability_of(const MapView& view);

/// Whether a boat can go diagonally between two tiles: both of the tiles that it cuts across must be water.
inline bool can_sail_between(const Map& map, Position one, Position other) {
  return map.tile({one.x, other.y, one.z}).terrain == Terrain::water &&
         map.tile({other.x, one.y, one.z}).terrain == Terrain::water;
}

/// Whether the lower of two neighbouring tiles has an entrance that forbids the step between them.
inline bool is_cut_off_to_the_north(const std::vector<Passability>& tiles, const Map& map, Position one,
                                    Position other) {
  return one.y != other.y &&
         (tiles[map.tile_index(one.y > other.y ? one : other)] & passability::closed_to_the_north) != 0;
}

/// Calls `function(Position)` for the neighbours of a tile that are on the map.
template <class Function>
void for_each_neighbour(const Map& map, Position at, Function&& function) {
  if (at.z < 0 || at.z >= map.levels()) return;
  const int left = std::max(at.x - 1, 0);
  const int right = std::min(at.x + 1, map.size() - 1);
  const int bottom = std::min(at.y + 1, map.size() - 1);
  for (int y = std::max(at.y - 1, 0); y <= bottom; ++y) {
    for (int x = left; x <= right; ++x) {
      if (x != at.x || y != at.y) function(Position{x, y, at.z});
    }
  }
}

}  // namespace h3m::detail

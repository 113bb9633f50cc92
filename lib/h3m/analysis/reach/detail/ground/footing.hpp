#pragma once

#include <cstdint>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m::detail {

/// What a tile is to a traveller: zero if nobody can ever be there, else a set of the bits below.
using Footing = std::uint8_t;

namespace footing {
inline constexpr Footing land = 1;
inline constexpr Footing water = 2;
inline constexpr Footing closed_to_the_north = 4;
inline constexpr Footing beach = 8;            ///< A boat can land here.
inline constexpr Footing littered_beach = 16;  ///< Likewise, once somebody on foot has removed what lies here.
inline constexpr Footing threshold = 32;       ///< Getting here does not by itself let a hero go on.
inline constexpr Footing buried =
    64;  ///< A threshold because rock, or an obstacle that outlasts it, is under the entrance.
inline constexpr Footing removable_wall = 128;  ///< A threshold that opens when the object on it is gone.
inline constexpr Footing medium = land | water;
}  // namespace footing

/// For each tile, in the order of `Map::tiles`.
std::vector<Footing> footing_of(const MapView& view);

/// Whether a boat can go diagonally between two tiles: both of the tiles that it cuts across must be water.
inline bool can_sail_between(const Map& map, Position one, Position other) {
  return map.tile({one.x, other.y, one.z}).terrain == Terrain::water &&
         map.tile({other.x, one.y, one.z}).terrain == Terrain::water;
}

/// Whether the lower of two neighbouring tiles has an entrance that forbids the step between them.
inline bool is_cut_off_to_the_north(const std::vector<Footing>& tiles, const Map& map, Position one, Position other) {
  return one.y != other.y && (tiles[map.tile_index(one.y > other.y ? one : other)] & footing::closed_to_the_north) != 0;
}

/// Calls `function(Position)` for the neighbours of a tile that are on the map.
template <class Function>
void for_each_neighbour(const Map& map, Position at, Function&& function) {
  for (int y = at.y - 1; y <= at.y + 1; ++y) {
    for (int x = at.x - 1; x <= at.x + 1; ++x) {
      if (const Position beside{x, y, at.z}; beside != at && map.contains(beside)) function(beside);
    }
  }
}

}  // namespace h3m::detail

#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// What the objects' masks make of each tile. Get it as `view.derived<TileGrid>()`. Positions must be on the map.
class TileGrid {
 public:
  explicit TileGrid(const MapView& view);

  /// Whether an object blocks the tile without having an entrance on it. Terrain does not count.
  [[nodiscard]] bool is_wall(Position at) const { return is_wall(map_.tile_index(at)); }
  [[nodiscard]] bool is_wall(std::size_t tile) const { return (tiles_[tile] & (wall | removable_wall)) != 0; }

  /// The same, without the objects that a visit removes, such as prisons.
  [[nodiscard]] bool is_permanent_wall(std::size_t tile) const { return (tiles_[tile] & wall) != 0; }

  /// The tiles that only such objects block, each with the first of them.
  [[nodiscard]] const std::map<std::size_t, const Object*>& removable_walls() const { return removable_walls_; }

  [[nodiscard]] bool is_entrance(Position at) const { return is_entrance(map_.tile_index(at)); }
  [[nodiscard]] bool is_entrance(std::size_t tile) const { return (tiles_[tile] & entrance) != 0; }

  /// The objects with an entrance on the tile, in file order. A visiting hero is on its town's.
  [[nodiscard]] Objects entrances_at(Position at) const { return entrances_at(map_.tile_index(at)); }
  [[nodiscard]] Objects entrances_at(std::size_t tile) const;

  /// Calls `function(tile, objects)` for each tile with an entrance, in the order of the map's tiles.
  template <class Function>
  void for_each_entrance(Function&& function) const {
    for (std::size_t first = 0, end = 0; first < entrance_tiles_.size(); first = end) {
      while (end < entrance_tiles_.size() && entrance_tiles_[end] == entrance_tiles_[first]) ++end;
      function(std::size_t{entrance_tiles_[first]}, Objects(entrance_objects_).subspan(first, end - first));
    }
  }

 private:
  static constexpr std::uint8_t wall = 1;
  static constexpr std::uint8_t entrance = 2;
  static constexpr std::uint8_t removable_wall = 4;
  static constexpr std::size_t block_tiles = 32;

  void mark_removable_walls(const MapView& view);
  void list_entrances(const MapView& view);

  const Map& map_;
  std::vector<std::uint8_t> tiles_;
  std::vector<std::uint32_t> entrance_tiles_;  ///< Sorted; `entrance_objects_` runs beside it.
  std::vector<std::reference_wrapper<const Object>> entrance_objects_;
  std::map<std::size_t, const Object*> removable_walls_;
  std::vector<std::uint32_t> block_starts_;  ///< For each block of tiles, how many entrances come before it.
};

}  // namespace h3m

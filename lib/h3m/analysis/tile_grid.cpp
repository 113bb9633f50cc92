#include "h3m/analysis/tile_grid.hpp"

#include <algorithm>

namespace h3m {

TileGrid::TileGrid(const MapView& view) : map_(view.map()), tiles_(map_.tiles.size()) {
  mark_walls(view);
  list_entrances(view);
}

void TileGrid::mark_walls(const MapView& view) {
  std::vector<Mask> walls;
  walls.reserve(map_.templates.size());
  for (const ObjectTemplate& kind : map_.templates) {
    Mask& mask = walls.emplace_back(kind.blocked());
    for (std::size_t row = 0; row < mask.size(); ++row) mask[row] &= static_cast<std::uint8_t>(~kind.entrances[row]);
  }
  for (const Object& object : map_.objects) {
    if (object.body && view.town_visited_by(object) != nullptr) continue;
    for_each_tile(walls[object.template_index], object.anchor, [&](Position at) {
      if (map_.contains(at)) tiles_[map_.tile_index(at)] |= wall;
    });
  }
}

void TileGrid::list_entrances(const MapView& view) {
  std::vector<std::uint64_t> keys;  // The tile in the high half, the object in the low.
  keys.reserve(view.features().size());
  for (const Object& object : view.features()) {
    const Object* town = view.town_visited_by(object);
    const Object& shown = town != nullptr ? *town : object;
    for_each_tile(view.template_of(shown).entrances, shown.anchor, [&](Position at) {
      if (map_.contains(at)) keys.push_back(std::uint64_t{map_.tile_index(at)} << 32 | view.index_of(object));
    });
  }
  std::sort(keys.begin(), keys.end());
  entrance_tiles_.reserve(keys.size());
  entrance_objects_.reserve(keys.size());
  for (const std::uint64_t key : keys) {
    tiles_[entrance_tiles_.emplace_back(key >> 32)] |= entrance;
    entrance_objects_.emplace_back(map_.objects[static_cast<std::uint32_t>(key)]);
  }
}

Objects TileGrid::entrances_at(std::size_t tile) const {
  if (!is_entrance(tile)) return {};
  const auto [first, end] = std::equal_range(entrance_tiles_.begin(), entrance_tiles_.end(), tile);
  return Objects(entrance_objects_).subspan(first - entrance_tiles_.begin(), end - first);
}

}  // namespace h3m

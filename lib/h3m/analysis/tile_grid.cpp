#include "h3m/analysis/tile_grid.hpp"

#include <algorithm>
#include <numeric>

#include "h3m/analysis/detail/entrance_list.hpp"
#include "h3m/analysis/detail/tile_planes.hpp"
#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"

namespace h3m {

TileGrid::TileGrid(const MapView& view)
    : map_(view.map()), tiles_(view.derived<detail::TilePlanes>().to_bytes([](const detail::TileBits& bits, int first) {
        return detail::TilePlanes::spread(bits.walls, first) * wall;
      })) {
  mark_removable_walls(view);
  list_entrances(view);
}

void TileGrid::mark_removable_walls(const MapView& view) {
  std::vector<std::uint8_t> has_some;
  has_some.reserve(map_.templates.size());
  for (const ObjectTemplate& kind : map_.templates)
    has_some.push_back(is_removed_by_a_visit(kind) && bits_of(detail::walls_of(kind)) != 0 ? 1 : 0);
  for (const Object& object : view.features()) {
    if (has_some[object.template_index] == 0 || view.town_visited_by(object) != nullptr) continue;
    for_each_tile(detail::walls_of(view.template_of(object)), object.anchor, [&](Position at) {
      if (!map_.contains(at) || is_wall(at)) return;
      tiles_[map_.tile_index(at)] |= removable_wall;
      removable_walls_.emplace(map_.tile_index(at), &object);
    });
  }
}

void TileGrid::list_entrances(const MapView& view) {
  std::vector<detail::KeyedObject> entrances = view.derived<detail::EntranceList>().all;
  sort_by_key(entrances);
  entrance_tiles_.reserve(entrances.size());
  entrance_objects_.reserve(entrances.size());
  block_starts_.resize(tiles_.size() / block_tiles + 2);
  for (const auto& [tile, object] : entrances) {
    tiles_[entrance_tiles_.emplace_back(tile)] |= entrance;
    entrance_objects_.emplace_back(map_.objects[object]);
    ++block_starts_[tile / block_tiles + 1];
  }
  std::partial_sum(block_starts_.begin(), block_starts_.end(), block_starts_.begin());
}

Objects TileGrid::entrances_at(std::size_t tile) const {
  if (!is_entrance(tile)) return {};
  const std::uint32_t* const block = &block_starts_[tile / block_tiles];
  const auto [first, end] =
      std::equal_range(entrance_tiles_.begin() + block[0], entrance_tiles_.begin() + block[1], tile);
  return Objects(entrance_objects_).subspan(first - entrance_tiles_.begin(), end - first);
}

}  // namespace h3m

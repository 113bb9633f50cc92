#include "h3m/analysis/reach/detail/ground/footing.hpp"

#include <array>

#include "h3m/analysis/reach/detail/ground/passage.hpp"
#include "h3m/analysis/tile_grid.hpp"

namespace h3m::detail {
namespace {

/// Terrain and walls, as if there were no entrances.
std::vector<Footing> bare_footing(const Map& map, const TileGrid& grid) {
  std::array<Footing, 256> of_terrain{};
  of_terrain.fill(footing::land | footing::beach);
  of_terrain[static_cast<std::size_t>(Terrain::water)] = footing::water;
  of_terrain[static_cast<std::size_t>(Terrain::rock)] = 0;

  // Walls and shores alternate too wildly for a branch, so both are masks.
  const std::size_t count = map.tiles.size();
  std::vector<Footing> tiles(count);
  const Tile* const terrain = map.tiles.data();
  Footing* const result = tiles.data();
  for (std::size_t index = 0; index < count; ++index) {
    const int shore = (terrain[index].flags & Tile::coast) * footing::beach / Tile::coast | ~footing::beach;
    const int open = static_cast<int>(grid.is_permanent_wall(index)) - 1;
    result[index] = static_cast<Footing>(of_terrain[static_cast<std::size_t>(terrain[index].terrain)] & shore & open);
  }
  return tiles;
}

/// An entrance wins over an obstacle on its tile, for as long as its object is there. That holds for an event too.
Footing with_entrance(Footing tile, Terrain terrain, Passage passage, const ObjectTemplate& kind) {
  using namespace footing;
  const Footing ground = terrain == Terrain::water ? water : land;
  if (passage == Passage::invisible)
    return tile == 0 && kind.object_class == ObjectClass::event && terrain != Terrain::rock ? ground : tile;
  if (tile == 0) tile = terrain == Terrain::rock || is_removed_by_a_visit(kind) ? ground | threshold | buried : ground;
  if (!opens_to_the_north(kind.object_class)) tile |= closed_to_the_north;
  if (passage > Passage::stood_upon) tile |= threshold;
  const bool goes = passage == Passage::pickup || passage == Passage::prison || passage == Passage::guard;
  const int shore = goes && (tile & (beach | littered_beach)) != 0 ? littered_beach : 0;
  return static_cast<Footing>((tile & ~(beach | littered_beach)) | shore);
}

}  // namespace

std::vector<Footing> footing_of(const MapView& view) {
  const Map& map = view.map();
  const auto& grid = view.derived<TileGrid>();
  std::vector<Footing> tiles = bare_footing(map, grid);
  for (const Object& object : view.features()) {
    const Passage passage = passage_of(view, object);
    if (object.body && view.town_visited_by(object) != nullptr) continue;
    const ObjectTemplate& kind = view.template_of(object);
    for_each_tile(kind.entrances, object.anchor, [&](Position at) {
      if (!map.contains(at)) return;
      const std::size_t index = map.tile_index(at);
      tiles[index] = with_entrance(tiles[index], map.tiles[index].terrain, passage, kind);
    });
  }
  for (const auto& [index, object] : grid.removable_walls()) {
    if (tiles[index] != 0 && !grid.is_entrance(index))
      tiles[index] = (tiles[index] & footing::medium) | footing::threshold | footing::removable_wall;
  }
  return tiles;
}

}  // namespace h3m::detail

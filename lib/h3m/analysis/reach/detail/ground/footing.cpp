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
    const int open = static_cast<int>(grid.is_wall(index)) - 1;
    result[index] = static_cast<Footing>(of_terrain[static_cast<std::size_t>(terrain[index].terrain)] & shore & open);
  }
  return tiles;
}

Footing with_entrance(Footing tile, Terrain terrain, Passage passage, ObjectClass type) {
  using namespace footing;
  if (tile == 0) tile = (terrain == Terrain::water ? water : land) | threshold | buried;
  if (!opens_to_the_north(type)) tile |= closed_to_the_north;
  if (passage > Passage::stood_upon) tile |= threshold;
  const bool goes = passage == Passage::pickup || passage == Passage::prison || passage == Passage::guard;
  const int shore = goes && (tile & (beach | littered_beach)) != 0 ? littered_beach : 0;
  return static_cast<Footing>((tile & ~(beach | littered_beach)) | shore);
}

}  // namespace

std::vector<Footing> footing_of(const MapView& view) {
  const Map& map = view.map();
  std::vector<Footing> tiles = bare_footing(map, view.derived<TileGrid>());
  for (const Object& object : view.features()) {
    const Passage passage = passage_of(view, object);
    if (passage == Passage::invisible || (object.body && view.town_visited_by(object) != nullptr)) continue;
    const ObjectTemplate& kind = view.template_of(object);
    for_each_tile(kind.entrances, object.anchor, [&](Position at) {
      if (!map.contains(at)) return;
      const std::size_t index = map.tile_index(at);
      tiles[index] = with_entrance(tiles[index], map.tiles[index].terrain, passage, kind.object_class);
    });
  }
  return tiles;
}

}  // namespace h3m::detail

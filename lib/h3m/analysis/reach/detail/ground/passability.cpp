#include "h3m/analysis/reach/detail/ground/passability.hpp"

#include <array>

#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/analysis/tile_grid.hpp"

namespace h3m::detail {
namespace {

/// Terrain and walls, as if there were no entrances.
std::vector<Passability> terrain_and_walls(const Map& map, const TileGrid& grid) {
  std::array<Passability, 256> of_terrain{};
  of_terrain.fill(passability::land | passability::landing);
  of_terrain[static_cast<std::size_t>(Terrain::water)] = passability::water;
  of_terrain[static_cast<std::size_t>(Terrain::rock)] = 0;

  // Walls and shores change too often for branch prediction, so both are bit masks.
  const std::size_t count = map.tiles.size();
  std::vector<Passability> tiles(count);
  const Tile* const terrain = map.tiles.data();
  Passability* const result = tiles.data();
  for (std::size_t index = 0; index < count; ++index) {
    const int shore = (terrain[index].flags & Tile::coast) * passability::landing / Tile::coast | ~passability::landing;
    const int open = static_cast<int>(grid.is_permanent_wall(index)) - 1;
    result[index] =
        static_cast<Passability>(of_terrain[static_cast<std::size_t>(terrain[index].terrain)] & shore & open);
  }
  return tiles;
}

/// An entrance wins over an obstacle on its tile, for as long as its object is there. That holds for an event too.
Passability with_entrance(Passability tile, Terrain terrain, EntranceKind entrance_kind, const ObjectTemplate& kind) {
  using namespace passability;
  const Passability ground = terrain == Terrain::water ? water : land;
  if (entrance_kind == EntranceKind::invisible)
    return tile == 0 && kind.object_class == ObjectClass::event && terrain != Terrain::rock ? ground : tile;
  if (tile == 0) tile = terrain == Terrain::rock || is_removed_by_a_visit(kind) ? ground | stop | covered : ground;
  if (!opens_to_the_north(kind.object_class)) tile |= closed_to_the_north;
  if (entrance_kind > EntranceKind::walkable) tile |= stop;
  const bool goes = entrance_kind == EntranceKind::pickup || entrance_kind == EntranceKind::prison ||
                    entrance_kind == EntranceKind::guard;
  const int shore = goes && (tile & (landing | occupied_landing)) != 0 ? occupied_landing : 0;
  return static_cast<Passability>((tile & ~(landing | occupied_landing)) | shore);
}

}  // namespace

std::vector<Passability> passability_of(const MapView& view) {
  const Map& map = view.map();
  const auto& grid = view.derived<TileGrid>();
  std::vector<Passability> tiles = terrain_and_walls(map, grid);
  for (const Object& object : view.features()) {
    const EntranceKind entrance_kind = entrance_kind_of(view, object);
    if (object.body && view.town_visited_by(object) != nullptr) continue;
    const ObjectTemplate& kind = view.template_of(object);
    for_each_tile(kind.entrances, object.anchor, [&](Position at) {
      if (!map.contains(at)) return;
      const std::size_t index = map.tile_index(at);
      tiles[index] = with_entrance(tiles[index], map.tiles[index].terrain, entrance_kind, kind);
    });
  }
  for (const auto& [index, object] : grid.removable_walls()) {
    if (tiles[index] != 0 && !grid.is_entrance(index))
      tiles[index] = (tiles[index] & passability::land_or_water) | passability::stop | passability::removable_wall;
  }
  return tiles;
}

}  // namespace h3m::detail

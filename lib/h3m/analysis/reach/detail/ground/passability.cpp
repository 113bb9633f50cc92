#include "h3m/analysis/reach/detail/ground/passability.hpp"

#include <array>

#include "h3m/analysis/detail/entrance_list.hpp"
#include "h3m/analysis/detail/tile_planes.hpp"
#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/analysis/tile_grid.hpp"

namespace h3m::detail {
namespace {

/// Terrain and walls, as if there were no entrances.
std::vector<Passability> terrain_and_walls(const TilePlanes& planes) {
  return planes.to_bytes([](const TileBits& bits, int first) {
    const auto open = [&](std::uint64_t tiles) { return TilePlanes::spread(tiles & ~bits.walls, first); };
    return open(bits.land) * passability::land + open(bits.water) * passability::water +
           open(bits.land & bits.coast) * passability::landing;
  });
}

/// An entrance wins over an obstacle on its tile, for as long as its object is there. That holds for an event too.
Passability uncovered(Terrain terrain, EntranceKind entrance_kind, const ObjectTemplate& kind) {
  using namespace passability;
  const Passability ground = terrain == Terrain::water ? water : land;
  if (entrance_kind == EntranceKind::invisible)
    return kind.object_class == ObjectClass::event && terrain != Terrain::rock ? ground : Passability{0};
  return terrain == Terrain::rock || is_removed_by_a_visit(kind) ? ground | stop | covered : ground;
}

/// What an entrance does to its tile.
struct EntranceEffect {
  Passability added = 0;
  Passability removed = 0;
  Passability added_on_shore = 0;
};

constexpr Passability any_landing = passability::landing | passability::occupied_landing;

constexpr EntranceEffect effect_of(EntranceKind kind) {
  if (kind == EntranceKind::invisible) return {};
  const bool goes = kind == EntranceKind::pickup || kind == EntranceKind::prison || kind == EntranceKind::guard;
  return {kind > EntranceKind::walkable ? passability::stop : Passability{0}, any_landing,
          goes ? passability::occupied_landing : Passability{0}};
}

/// Kinds follow each other in no order, so a table is faster than branches.
constexpr auto entrance_effects = [] {
  std::array<EntranceEffect, static_cast<std::size_t>(EntranceKind::dead_end) + 1> effects{};
  for (std::size_t kind = 0; kind < effects.size(); ++kind) effects[kind] = effect_of(static_cast<EntranceKind>(kind));
  return effects;
}();

Passability with_entrance(Passability tile, EntranceKind entrance_kind, ObjectClass type) {
  const EntranceEffect effect = entrance_effects[static_cast<std::size_t>(entrance_kind)];
  return static_cast<Passability>((tile & ~effect.removed) | effect.added |
                                  static_cast<int>((tile & any_landing) != 0) * effect.added_on_shore |
                                  static_cast<int>(!opens_to_the_north(type)) * passability::closed_to_the_north);
}

}  // namespace

std::vector<Passability> passability_of(const MapView& view) {
  const Map& map = view.map();
  const auto& grid = view.derived<TileGrid>();
  std::vector<Passability> tiles = terrain_and_walls(view.derived<TilePlanes>());
  for (const auto [index, number] : view.derived<EntranceList>().all) {
    const Object& object = map.objects[number];
    if (view.town_visited_by(object) != nullptr) continue;
    const ObjectTemplate& kind = view.template_of(object);
    const EntranceKind entrance_kind = entrance_kind_of(view, object);
    const Passability tile =
        tiles[index] != 0 ? tiles[index] : uncovered(map.tiles[index].terrain, entrance_kind, kind);
    tiles[index] = with_entrance(tile, entrance_kind, kind.object_class);
  }
  for (const auto& [index, object] : grid.removable_walls()) {
    if (tiles[index] != 0 && !grid.is_entrance(index))
      tiles[index] = (tiles[index] & passability::land_or_water) | passability::stop | passability::removable_wall;
  }
  return tiles;
}

}  // namespace h3m::detail

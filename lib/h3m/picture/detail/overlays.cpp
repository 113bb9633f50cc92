#include "h3m/picture/detail/overlays.hpp"

#include "h3m/analysis/tile_grid.hpp"

namespace h3m {

void tint_tiles(Minimap& minimap, const Map& map, const std::function<Rgba(Position)>& tint_of) {
  for (std::size_t tile = 0; tile < map.tiles.size(); ++tile) {
    const Position at = map.tile_position(tile);
    if (const Rgba tint = tint_of(at); tint != transparent) minimap.tint(at, tint);
  }
}

Rgba passability_tint(const MapView& view, Position tile) {
  const auto& grid = view.derived<TileGrid>();
  if (grid.is_entrance(tile)) return {255, 230, 0, 130};
  return grid.is_wall(tile) || view.map().tile(tile).terrain == Terrain::rock ? Rgba{255, 0, 0, 110} : transparent;
}

Rgba reach_tint(const Reachability& reach, PlayerMask players, Position tile) {
  if (!reach.is_ground(tile) || (reach.visitors(tile, Means::travel) & players) != 0) return transparent;
  return (reach.visitors(tile, Means::any_spell) & players) != 0 ? Rgba{255, 230, 0, 170} : Rgba{255, 0, 200, 190};
}

}  // namespace h3m

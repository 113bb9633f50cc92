#include "h3m/analysis/balance/detail/travel_grid.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"
#include "h3m/analysis/tile_grid.hpp"

namespace h3m::detail {

TravelGrid::TravelGrid(const Reachability& reach)
    : map_(reach.graph().view().map()),
      width_(map_.size() + 1),
      offsets_{-width_ - 1, -width_, -width_ + 1, -1, 1, width_ - 1, width_, width_ + 1},
      passability_((static_cast<std::size_t>(map_.levels()) * width_ + 1) * width_ + 1),
      surfaces_(passability_.size()) {
  const std::vector<Passability>& tiles = reach.graph().places().regions().passability;
  const int size = map_.size();
  for (Position row; row.z < map_.levels(); ++row.z) {
    for (row.y = 0; row.y < size; ++row.y) {
      const std::size_t first = map_.tile_index(row);
      std::copy_n(&tiles[first], size, &passability_[cell(row)]);
      std::transform(&map_.tiles[first], &map_.tiles[first] + size, &surfaces_[cell(row)],
                     [](const Tile& tile) { return surface::of(tile); });
    }
  }

  // A prison is gone after a visit, and its tiles are then open on all sides.
  const MapView& view = reach.graph().view();
  for (const Object& prison : view.of(ObjectClass::prison)) {
    if (reach.visitors(prison, Means::travel) != 0)
      passability_[cell(view.position(prison))] &= static_cast<Passability>(~passability::closed_to_the_north);
  }
  for (const auto& [tile, object] : view.derived<TileGrid>().removable_walls()) {
    if ((tiles[tile] & passability::removable_wall) != 0 && reach.visitors(*object, Means::travel) == 0)
      passability_[cell(map_.tile_position(tile))] = 0;
  }
  // A boat that nobody can take away stays in the way of other boats.
  for (const Object& boat : view.of(ObjectClass::boat)) {
    if (reach.visitors(boat, Means::travel) == 0) passability_[cell(view.position(boat))] = 0;
  }
}

}  // namespace h3m::detail

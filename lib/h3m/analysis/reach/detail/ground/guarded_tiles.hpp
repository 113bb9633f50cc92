#pragma once

#include "h3m/analysis/reach/detail/ground/passability.hpp"

namespace h3m::detail {

/// Calls `function(Position)` for each tile on which a hero must fight the guard. A guard holds its own tile. A monster
/// also holds those around it, but no water from land, nor land from water.
template <class Function>
void for_each_guarded_tile(const MapView& view, const Object& guard, Function&& function) {
  const Map& map = view.map();
  const Position post = view.position(guard);
  if (!map.contains(post)) return;
  function(post);
  if (!is_monster(view.type(guard))) return;
  const bool is_afloat = map.tile(post).terrain == Terrain::water;
  for_each_neighbour(map, post, [&](Position at) {
    if ((map.tile(at).terrain == Terrain::water) == is_afloat) function(at);
  });
}

}  // namespace h3m::detail

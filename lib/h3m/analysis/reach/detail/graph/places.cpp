#include "h3m/analysis/reach/detail/graph/places.hpp"

#include "h3m/analysis/tile_grid.hpp"

namespace h3m::detail {

Places::Places(const MapView& view, AndOrGraph& graph) : view_(view), graph_(graph), regions_(view), places_(1) {
  places_.reserve(regions_.sizes.size());
  graph.reserve(2 * regions_.sizes.size(), 4 * regions_.sizes.size() + 3 * regions_.borders.size());  // With spells.
  for (const std::uint32_t first : regions_.first_runs) {
    const Run& run = regions_.runs[first];
    const Node ground = graph.add_ground(regions_.sizes[run.region]);
    Place& place = places_.emplace_back(Place{ground, ground, run.passability});
    if ((run.passability & passability::stop) != 0) add_stop(place, run.first_tile);
  }
  for (const Border& border : regions_.borders) {
    link_step(regions_.runs[border.upper], regions_.runs[border.lower], border, true);
    link_step(regions_.runs[border.lower], regions_.runs[border.upper], border, false);
  }
}

/// Gates and guards get their way through with their locks.
void Places::add_stop(Place& place, std::size_t tile) {
  place.arrival = graph_.add_node();
  graph_.add_gain(place.departure, place.arrival);
  if (place.is_removable_wall()) {
    place.entrance_kind = EntranceKind::pickup;
    place.object = view_.derived<TileGrid>().removable_walls().at(tile);
    return;
  }
  place.entrance_kind = EntranceKind::invisible;
  for (const Object& object : view_.derived<TileGrid>().entrances_at(tile)) {
    if (const EntranceKind entrance_kind = entrance_kind_of(view_, object); entrance_kind >= place.entrance_kind) {
      place.entrance_kind = entrance_kind;
      place.object = &object;
    }
  }
  if ((place.passability & passability::covered) != 0) {
    // What is picked up leaves the obstacle behind. Engines differ on whether an entrance on rock can be crossed.
    if (place.entrance_kind == EntranceKind::walkable || place.entrance_kind == EntranceKind::gate)
      graph_.add({place.arrival, place.departure, nodes::allowing(Means::any_spell)});
    place.entrance_kind = EntranceKind::dead_end;
  }
  if (place.entrance_kind == EntranceKind::prison) graph_.add({place.arrival, place.departure});
  if (place.entrance_kind == EntranceKind::boat)
    graph_.add({.from = place.arrival, .to = place.departure, .way = Way::boat, .via = place.object});
}

void Places::link_step(const Run& from_run, const Run& to_run, const Border& border, bool downwards) {
  const Place& from = of(from_run);
  const Place& to = of(to_run);
  if (border.closed && (downwards ? to : from).entrance_kind != EntranceKind::prison) return;
  if (from.is_water() != to.is_water()) {
    if (from.is_water()) link_shore(to, to_run.passability, from);
    return;
  }
  if (!border.sailable) return;
  if (to.is_removable_wall()) {
    graph_.add({from.departure, to.departure, graph_.by_anybody(of(*to.object).departure)});
  } else if ((border.closed && downwards) || to.is_empty_boat()) {
    graph_.add({from.departure, to.departure, graph_.by_anybody(to.arrival)});
  } else {
    graph_.add({from.departure, to.arrival});
  }
}

void Places::link_shore(const Place& land, Passability shore, const Place& water) {
  if ((shore & passability::landing) != 0) graph_.add({water.departure, land.arrival});
  if ((shore & passability::occupied_landing) != 0)
    graph_.add({water.departure, land.departure, graph_.by_anybody(land.departure)});

  const bool is_wreck = water.is_stop() && view_.type(*water.object) == ObjectClass::shipwreck;
  if (water.entrance_kind == EntranceKind::boat || is_wreck) {
    graph_.add({land.departure, water.arrival});
  } else if (!water.is_stop()) {
    // This reaches nothing new, but it is the way back: who can sail here can bring a boat to this shore.
    graph_.add({land.departure, water.departure, water.departure});
  }
}

const Place& Places::of(const Object& object) const {
  const Place* last = places_.data();
  for_each_entrance(object, [&](const Place& place) {
    if (place.arrival != nodes::never) last = &place;
  });
  return *last;
}

Node Places::visit(const Object& object) {
  const Node shown = of(object).arrival;
  Node any = shown;
  for_each_entrance(object, [&](const Place& place) {
    if (place.arrival == shown) return;
    if (any == shown) graph_.add_gain(shown, any = graph_.add_node());
    graph_.add_gain(place.arrival, any);
  });
  return any;
}

}  // namespace h3m::detail

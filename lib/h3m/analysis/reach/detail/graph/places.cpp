#include "h3m/analysis/reach/detail/graph/places.hpp"

#include "h3m/analysis/tile_grid.hpp"

namespace h3m::detail {

Places::Places(const MapView& view, Network& network) : view_(view), network_(network), regions_(view), places_(1) {
  places_.reserve(regions_.sizes.size());
  for (const Run& run : regions_.runs) {
    if (run.region < places_.size()) continue;
    const Node ground = network.add_ground(regions_.sizes[run.region]);
    Place& place = places_.emplace_back(Place{ground, ground, run.footing});
    if ((run.footing & footing::threshold) != 0) add_threshold(place, run.first_tile);
  }
  for (const Border& border : regions_.borders) {
    link_step(regions_.runs[border.upper], regions_.runs[border.lower], border, true);
    link_step(regions_.runs[border.lower], regions_.runs[border.upper], border, false);
  }
}

/// Gates and guards get their way through with their locks.
void Places::add_threshold(Place& place, std::size_t tile) {
  place.arrival = network_.add_node();
  network_.add_gain(place.departure, place.arrival);
  if (place.is_removable_wall()) {
    place.passage = Passage::pickup;
    place.object = view_.derived<TileGrid>().removable_walls().at(tile);
    return;
  }
  place.passage = Passage::invisible;
  for (const Object& object : view_.derived<TileGrid>().entrances_at(tile)) {
    if (const Passage passage = passage_of(view_, object); passage >= place.passage) {
      place.passage = passage;
      place.object = &object;
    }
  }
  if ((place.footing & footing::buried) != 0) {
    // What is picked up leaves the obstacle behind. Engines differ on whether an entrance on rock can be crossed.
    if (place.passage == Passage::stood_upon || place.passage == Passage::gate)
      network_.add({place.arrival, place.departure, nodes::allowing(Means::any_spell)});
    place.passage = Passage::dead_end;
  }
  if (place.passage == Passage::prison) network_.add({place.arrival, place.departure});
  if (place.passage == Passage::boat)
    network_.add({.from = place.arrival, .to = place.departure, .way = Way::boat, .via = place.object});
}

void Places::link_step(const Run& from_run, const Run& to_run, const Border& border, bool downwards) {
  const Place& from = of(from_run);
  const Place& to = of(to_run);
  if (border.closed && (downwards ? to : from).passage != Passage::prison) return;
  if (from.is_water() != to.is_water()) {
    if (from.is_water()) link_shore(to, to_run.footing, from);
    return;
  }
  if (!border.sailable) return;
  if (to.is_removable_wall()) {
    network_.add({from.departure, to.departure, network_.by_anybody(of(*to.object).departure)});
  } else if ((border.closed && downwards) || to.is_empty_boat()) {
    network_.add({from.departure, to.departure, network_.by_anybody(to.arrival)});
  } else {
    network_.add({from.departure, to.arrival});
  }
}

void Places::link_shore(const Place& land, Footing shore, const Place& water) {
  if ((shore & footing::beach) != 0) network_.add({water.departure, land.arrival});
  if ((shore & footing::littered_beach) != 0)
    network_.add({water.departure, land.departure, network_.by_anybody(land.departure)});

  const bool is_wreck = water.is_threshold() && view_.type(*water.object) == ObjectClass::shipwreck;
  if (water.passage == Passage::boat || is_wreck) {
    network_.add({land.departure, water.arrival});
  } else if (!water.is_threshold()) {
    // This reaches nothing new, but it is the way back: who can sail here can bring a boat to this shore.
    network_.add({land.departure, water.departure, water.departure});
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
    if (any == shown) network_.add_gain(shown, any = network_.add_node());
    network_.add_gain(place.arrival, any);
  });
  return any;
}

}  // namespace h3m::detail

#pragma once

#include "h3m/analysis/reach/detail/places.hpp"

/// Where each movement spell leads. `caster` is the node of those who can cast it.
namespace h3m::detail {

void link_summon_boat(const Places& places, Network& network, Node caster);
void link_water_walk(const Places& places, Network& network, Node caster);

/// Over all but rock, however far.
void link_flight(const Map& map, const Places& places, Network& network, Node caster);

void link_dimension_door(const Map& map, const Places& places, Network& network, Node caster);

/// HotA's town gates too, which need no spell.
void link_town_portal(const MapView& view, const Places& places, Network& network, Node caster);

bool is_town_gate(const MapView& view, const Object& object);

}  // namespace h3m::detail

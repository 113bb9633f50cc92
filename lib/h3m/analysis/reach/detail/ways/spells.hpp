#pragma once

#include "h3m/analysis/reach/detail/graph/places.hpp"

/// Where each movement spell leads. `caster` is the node of those who can cast it.
namespace h3m::detail {

inline constexpr SpellId scuttle_boat{1};

void link_summon_boat(const Places& places, AndOrGraph& graph, Node caster);
void link_water_walk(const Places& places, AndOrGraph& graph, Node caster);

/// Past empty boats, which Scuttle Boat sinks and Summon Boat calls away.
void link_past_boats(const Places& places, AndOrGraph& graph, Node caster, Way way);

/// Over all but rock, however far.
void link_flight(const MapView& view, const Places& places, AndOrGraph& graph, Node caster);

void link_dimension_door(const Map& map, const Places& places, AndOrGraph& graph, Node caster);

/// For Town Portal and HotA's town gates: from `hub` to each town that the player or an ally can take.
void link_friendly_towns(const MapView& view, const Places& places, AndOrGraph& graph, Node hub);

}  // namespace h3m::detail

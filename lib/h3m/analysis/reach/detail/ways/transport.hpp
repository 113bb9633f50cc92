#pragma once

#include "h3m/analysis/reach/detail/graph/places.hpp"
#include "h3m/analysis/reach/gate_pairs.hpp"

/// The links that objects make between places that do not touch.
namespace h3m::detail {

void link_starts(const std::vector<const Object*>& starts, const Places& places, AndOrGraph& graph);

/// Monoliths, whirlpools and subterranean gates.
void link_portals(const MapView& view, const Places& places, AndOrGraph& graph, GateOrder order);

/// Those on the map and those in towns.
void link_shipyards(const MapView& view, Places& places, AndOrGraph& graph);

}  // namespace h3m::detail

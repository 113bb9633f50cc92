#pragma once

#include <functional>
#include <string>

#include "h3m/analysis/map_view.hpp"

/// Defects to plant in sound maps. They are defined by the map's objects alone, and use nothing of the analysis or the
/// rules that are to find them. Each function calls `plant` for every defect of its kind that the map allows.
namespace h3m::test::mutations {

using Plant = std::function<void(const Map& broken, const std::string& what)>;

/// For each colour that a border guard or gate has: all tents of that colour are deleted.
void delete_tents(const MapView& view, const Plant& plant);

/// One portal is deleted, so that another leads nowhere: one of the two two-way monoliths of a colour, the only exit of
/// a one-way colour, or any subterranean gate.
void delete_portals(const MapView& view, const Plant& plant);

/// The only entrance of a one-way colour is deleted.
void delete_entrances(const MapView& view, const Plant& plant);

/// The hero or monster that a quest asks to defeat is deleted.
void delete_quest_targets(const MapView& view, const Plant& plant);

/// The town, hero or monster at the position of the victory condition is deleted.
void delete_victory_target(const MapView& view, const Plant& plant);

/// A square ring of rock terrain, one tile thick, is drawn around the only town of a player who can be human, three to
/// six tiles from its gate. A ring with a portal or another player inside seals nothing, and is left out.
void ring_towns(const MapView& view, const Plant& plant);

}  // namespace h3m::test::mutations

#pragma once

#include <optional>

#include "h3m/analysis/map_view.hpp"

/// What a town has, can have and can never have.
namespace h3m {

/// `none` for a random town.
Faction faction_of(const MapView& view, const Object& town);

/// The dwelling of a zero-based level.
Building dwelling_of_level(int level);

/// The building that this one upgrades or extends in every faction, or `none`: the Citadel for the Castle.
Building base_of(Building building);

/// Whether towns of the faction have such a building at all. True where that is not known, as for a random town.
bool faction_has(Faction faction, Building building, Edition edition);

/// Whether the town has the building on day 1, itself or as an upgrade. What the game may add by chance does not count.
bool starts_with(const Town& town, Building building);

/// Whether an event of the town builds the building or an upgrade of it.
bool event_builds(const Town& town, Building building);

/// The disabled building that keeps the town from ever having `wanted`: that one itself, or one that it requires.
std::optional<Building> disabled_requirement(const Town& town, Faction faction, Building wanted);

}  // namespace h3m

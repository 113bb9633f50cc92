#include "h3m/analysis/detail/town_buildings.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace h3m {
namespace {

constexpr Building next_building(Building building, int steps) { return Building{static_cast<int>(building) + steps}; }

/// For the dwellings of levels 2 to 7, the levels of the dwellings that must stand first, as decimal digits.
constexpr std::array<std::array<std::uint8_t, 6>, 9> dwelling_requirements{{
    {1, 4, 1, 4, 4, 5},    // Castle
    {1, 1, 3, 3, 45, 6},   // Rampart
    {1, 1, 23, 4, 4, 56},  // Tower
    {1, 1, 2, 4, 4, 56},   // Inferno
    {1, 1, 2, 2, 45, 6},   // Necropolis
    {1, 1, 23, 4, 4, 56},  // Dungeon
    {1, 1, 3, 2, 4, 5},    // Stronghold
    {1, 1, 3, 23, 2, 46},  // Fortress
    {1, 1, 2, 3, 45, 6},   // Conflux
}};

/// What the dwelling of a level from 1 to 7 needs besides other dwellings.
Building other_requirement(Faction faction, int level) {
  using enum Building;
  constexpr Building stables = special_3;
  switch (faction) {
    case Faction::castle: return level == 4 ? blacksmith : level == 5 ? mage_guild_1 : level == 6 ? stables : none;
    case Faction::rampart:
    case Faction::dungeon: return level == 7 ? mage_guild_2 : none;
    case Faction::tower: return level == 4 ? mage_guild_1 : none;
    case Faction::inferno: return level == 6 ? mage_guild_1 : none;
    case Faction::necropolis: return level == 5 ? mage_guild_1 : none;
    case Faction::conflux: return level == 2 || level == 3 ? mage_guild_1 : none;
    default: return none;
  }
}

/// What must stand before a building can be bought, as far as goals and events depend on it.
std::vector<Building> requirements_of(Building building, Faction faction) {
  using enum Building;
  if (building == town_hall) return {tavern};
  if (building == city_hall) return {town_hall, blacksmith, marketplace, mage_guild_1};
  if (building == capitol) return {city_hall, castle};
  if (building == dwelling_1) return {fort};
  const auto row = static_cast<std::size_t>(faction);
  for (int level = 1; level < 7 && row < dwelling_requirements.size(); ++level) {
    if (building != dwelling_of_level(level)) continue;
    const int digits = dwelling_requirements[row][level - 1];
    return {dwelling_of_level(digits % 10 - 1), digits > 9 ? dwelling_of_level(digits / 10 - 1) : none,
            other_requirement(faction, level + 1)};
  }
  return {base_of(building)};
}

/// The game adds the lower tiers of whatever is listed.
bool includes_building(const IdSet<Building>& buildings, Building wanted) {
  for (Building tier = wanted;; tier = next_building(tier, 1)) {
    if (buildings.contains(tier)) return true;
    if (base_of(next_building(tier, 1)) != tier) return false;
  }
}

int highest_guild_level(Faction faction) {
  if (faction == Faction::stronghold || faction == Faction::fortress) return 3;
  return faction == Faction::castle || faction == Faction::cove ? 4 : 5;
}

}  // namespace

Faction faction_of(const MapView& view, const Object& town) {
  return view.type(town) == ObjectClass::town ? Faction{view.subclass(town)} : Faction::none;
}

Building dwelling_of_level(int level) {
  return level == 6 ? Building::dwelling_7 : next_building(Building::dwelling_1, 3 * level);
}

Building base_of(Building building) {
  switch (building) {
    using enum Building;
    case city_hall:
    case capitol:
    case citadel:
    case castle:
    case mage_guild_2:
    case mage_guild_3:
    case mage_guild_4:
    case mage_guild_5:
    case upgraded_dwelling_1:
    case upgraded_dwelling_2:
    case upgraded_dwelling_3:
    case upgraded_dwelling_4:
    case upgraded_dwelling_5:
    case upgraded_dwelling_6:
    case upgraded_dwelling_7: return next_building(building, -1);
    case horde_1:
    case horde_2:
    case horde_3:
    case horde_4:
    case horde_5: return next_building(building, -2);
    default: return none;
  }
}

bool faction_has(Faction faction, Building building, Edition edition) {
  using enum Faction;
  if (faction < castle || faction > cove) return true;
  const auto among = [&](std::initializer_list<Faction> factions) {
    return std::find(factions.begin(), factions.end(), faction) != factions.end();
  };
  switch (building) {
    case Building::artifact_merchants: return among({tower, dungeon, conflux});
    case Building::shipyard: return among({castle, necropolis, fortress, conflux, cove});
    case Building::mage_guild_4: return highest_guild_level(faction) >= 4;
    case Building::mage_guild_5: return highest_guild_level(faction) >= 5;
    case Building::special_2: return faction != conflux || edition.since_hota();
    case Building::special_3: return faction != conflux;
    case Building::special_4: return faction == stronghold;
    case Building::horde_1: return among({inferno, necropolis, dungeon, stronghold, fortress, conflux});
    case Building::horde_2: return among({rampart, tower, cove});
    case Building::horde_3: return among({castle, inferno});
    case Building::horde_4: return faction == cove;
    case Building::horde_5: return faction == rampart;
    default: return building <= Building::upgraded_dwelling_7;
  }
}

bool starts_with(const Town& town, Building building) {
  if (town.custom_buildings) return includes_building(town.built, building);
  return building == Building::tavern ||
         (town.has_fort && (building == Building::fort || building == Building::dwelling_1));
}

bool event_builds(const Town& town, Building building) {
  return std::any_of(town.events.begin(), town.events.end(),
                     [&](const TownEvent& entry) { return includes_building(entry.buildings, building); });
}

std::optional<Building> disabled_requirement(const Town& town, Faction faction, Building wanted) {
  if (!town.custom_buildings || starts_with(town, wanted) || event_builds(town, wanted)) return std::nullopt;
  if (town.forbidden.contains(wanted)) return wanted;
  for (const Building required : requirements_of(wanted, faction)) {
    if (required == Building::none) continue;
    if (const auto disabled = disabled_requirement(town, faction, required)) return disabled;
  }
  return std::nullopt;
}

}  // namespace h3m

#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

std::vector<std::string> buildings_not_in_faction(const MapView& map, Faction faction,
                                                  const IdSet<Building>& buildings) {
  std::vector<std::string> names;
  for (const Building building : buildings.members()) {
    if (!faction_has(faction, building, map.edition())) names.push_back(map.name(building));
  }
  return names;
}

}  // namespace

extern const Rule town_building_not_in_faction{
    .id = "town-building-not-in-faction",
    .severity = Severity::note,
    .summary = "A town has a building that does not exist in its town type.",
    .explanation =
        "An example is a fourth level of the mage guild in a Stronghold. The building does not appear. Random towns "
        "are not checked.",
    .advice = "Remove the building from the town or its event.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& object : map.of(ObjectClass::town)) {
        const Town& town = *object.body.get<Town>();
        const Faction faction = faction_of(map, object);
        const auto check = [&](const IdSet<Building>& buildings, std::string_view how) {
          const std::vector<std::string> names = buildings_not_in_faction(map, faction, buildings);
          if (!names.empty())
            report.at(object, "{} {} {}, but the town type {} has no such building", map.name(object), how,
                      listed(names), map.name(faction));
        };
        if (town.custom_buildings) check(town.built, "starts with");
        for (const TownEvent& event : town.events) check(event.buildings, "has an event that builds");
      }
    }};

}  // namespace h3m::lint::rules

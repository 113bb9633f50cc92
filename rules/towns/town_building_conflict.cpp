#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule town_building_conflict{
    .id = "town-building-conflict",
    .severity = Severity::note,
    .summary = "A building is both built and disabled, or an upgrade is built without its base.",
    .explanation = "The original game builds it, and adds the missing base. Authors often do this on purpose.",
    .advice = "Check the town's buildings in the editor.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& object : map.towns()) {
        const Town& town = *object.body.get<Town>();
        if (!town.custom_buildings) continue;
        const auto name = [&](Building building) {
          return building_name(building, faction_of(map, object), map.edition());
        };
        for (const Building building : town.built.members()) {
          if (town.forbidden.contains(building)) {
            report.at(object, "In {} the {} is both built and disabled; the town starts with it", map.name(object),
                      name(building));
          }
          if (const Building base = base_of(building); base != Building::none && !town.built.contains(base)) {
            report.at(object, "In {} the {} is built without the {}, which the game may add", map.name(object),
                      name(building), name(base));
          }
        }
      }
    }};

}  // namespace h3m::lint::rules

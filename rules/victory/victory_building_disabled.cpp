#include <algorithm>
#include <optional>

#include "detail/severities.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

std::optional<Building> disabled_goal_building(const MapView& map, const Object& town) {
  for (const Building wanted : goal_buildings(map.header().victory)) {
    if (const auto disabled = disabled_requirement(*town.body.get<Town>(), faction_of(map, town), wanted))
      return disabled;
  }
  return std::nullopt;
}

}  // namespace

extern const Rule victory_building_disabled{
    .id = "victory-building-disabled",
    .severity = Severity::error,
    .summary = "The goal needs a building that is disabled.",
    .explanation =
        "The hall, the fort or the Grail building is disabled, or a building that it needs is. It is a warning if "
        "defeating all enemies wins too, or if a script or a campaign bonus may build it.",
    .advice = "Enable the building in the town's properties.",
    .check = [](const MapView& map, Report& report) {
      const Victory& victory = map.header().victory;
      if (goal_buildings(victory).empty()) return;
      const bool may_be_given = report.in_campaign() || map.header().hota.scripts;
      const Severity severity = may_be_given ? Severity::warning : unmet_goal_severity(map);
      if (const Object* town = victory_target(map)) {
        if (const std::optional<Building> disabled = disabled_goal_building(map, *town)) {
          report.at(*town, "The goal is to {}, but its {} is disabled", goal_in_words(map), map.name(*disabled))
              .severity(severity);
        }
      } else if (victory.target == any_town &&
                 std::all_of(map.towns().begin(), map.towns().end(),
                             [&](const Object& other) { return disabled_goal_building(map, other).has_value(); })) {
        report.add("The goal is to {}, but the buildings for it are disabled in every town", goal_in_words(map))
            .severity(severity);
      }
    }};

}  // namespace h3m::lint::rules

#include <algorithm>
#include <optional>

#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

std::optional<Building> obstacle_to_goal(const MapView& map, const Object& town) {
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
        "The hall, the fort or the Grail building that the goal asks for, or something that it requires, is disabled "
        "in the target town, or in every town if any will do. A building that already stands, or that a town event "
        "erects, is fine.",
    .advice = "Enable the building in the town's properties.",
    .check = [](const MapView& map, Report& report) {
      const Victory& victory = map.header().victory;
      if (goal_buildings(victory).empty()) return;
      if (const Object* town = victory_target(map)) {
        if (const std::optional<Building> disabled = obstacle_to_goal(map, *town)) {
          report.at(*town, "The goal is to {}, but its {} is disabled, so it can never be met", goal_in_words(map),
                    map.name(*disabled));
        }
      } else if (victory.target == any_town &&
                 std::all_of(map.towns().begin(), map.towns().end(),
                             [&](const Object& other) { return obstacle_to_goal(map, other).has_value(); })) {
        report.add("The goal is to {}, but no town allows the buildings that this needs, so it can never be met",
                   goal_in_words(map));
      }
    }};

}  // namespace h3m::lint::rules

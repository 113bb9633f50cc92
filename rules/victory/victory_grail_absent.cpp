#include <algorithm>

#include "detail/outside_sources.hpp"
#include "h3m/analysis/detail/artifact_supply.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// Whether a town that counts for the goal has the building without the artifact.
bool gets_grail_building(const MapView& map) {
  const Position target = map.header().victory.target;
  return std::any_of(map.towns().begin(), map.towns().end(), [&](const Object& object) {
    const Town& town = *object.body.get<Town>();
    return (target == any_town || map.position(object) == target) &&
           (starts_with(town, Building::grail) || event_builds(town, Building::grail));
  });
}

}  // namespace

extern const Rule victory_grail_absent{
    .id = "victory-grail-absent",
    .severity = Severity::warning,
    .summary = "The goal is to build the Grail, but the map has none.",
    .explanation =
        "The original game buries a Grail only if the map has a Grail site or an obelisk. A Grail from a hero, a "
        "reward or an earlier scenario counts, and so does a town that gets the Grail building.",
    .advice = "Place obelisks, and a Grail site if the place matters.",
    .check = [](const MapView& map, Report& report) {
      if (map.header().victory.type != VictoryType::build_grail || gets_grail_building(map)) return;
      if (map.derived<ArtifactSupply>().copies(ArtifactId::grail) > 0 ||
          may_come_from_outside(map, report, ArtifactId::grail))
        return;
      report.add("The goal is to {}, but the map has no Grail and no obelisk", goal_in_words(map));
    }};

}  // namespace h3m::lint::rules

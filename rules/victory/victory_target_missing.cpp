#include <cstdlib>
#include <optional>

#include "detail/severities.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// The objects among which the goal must find its target; nothing if it needs none.
std::optional<Objects> goal_candidates(const MapView& map) {
  const Victory& victory = map.header().victory;
  switch (victory.type) {
    using enum VictoryType;
    case upgrade_town:
    case build_grail: return victory.target == any_town ? std::nullopt : std::optional(map.towns());
    case capture_town:
    case transport_artifact: return map.towns();
    case defeat_hero: return map.heroes();
    case defeat_monster: return map.monsters();
    default: return std::nullopt;
  }
}

}  // namespace

extern const Rule victory_target_missing{
    .id = "victory-target-missing",
    .severity = Severity::error,
    .summary = "The town, hero or monster of the victory condition is not on the map.",
    .explanation =
        "The condition stores a position, which stays when a tool moves or deletes the object. It is a warning if "
        "defeating all enemies wins too, or if the map has ERM scripts.",
    .advice = "Choose the target again under Map Specifications, Special Victory Condition.",
    .check = [](const MapView& map, Report& report) {
      const std::optional<Objects> candidates = goal_candidates(map);
      if (!candidates || victory_target(map) != nullptr) return;
      const Position target = map.header().victory.target;
      report.at(target, "The goal is to {} at {}, but there is none", goal_in_words(map), to_string(target))
          .severity(unmet_goal_severity(map));
      for (const Object& candidate : *candidates) {
        const Position at = map.position(candidate);
        if (at.z == target.z && std::abs(at.x - target.x) <= 2 && std::abs(at.y - target.y) <= 2) {
          report.detail("{} is close by, at {}", map.name(candidate), to_string(at)).related(candidate);
        }
      }
    }};

}  // namespace h3m::lint::rules

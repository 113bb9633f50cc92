#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule victory_target_friendly{
    .id = "victory-target-friendly",
    .severity = Severity::warning,
    .summary = "The hero to defeat or the town to capture belongs to a human side.",
    .explanation =
        "A side cannot attack its own hero or town, nor an ally's, so a human who plays there cannot meet the goal.",
    .advice = "Give the target to an enemy, or let only the computer play its side.",
    .check = [](const MapView& map, Report& report) {
      const VictoryType type = map.header().victory.type;
      const Object* target =
          type == VictoryType::defeat_hero || type == VictoryType::capture_town ? victory_target(map) : nullptr;
      if (target == nullptr || map.type(*target) == ObjectClass::prison) return;
      const Player owner = owner_of(*target);
      if (!map.derived<Sides>().is_on_human_side(owner)) return;
      report.at(*target, "The goal is to {}, which a human on the side of its owner, {}, cannot attack",
                goal_in_words(map), map.name(owner));
    }};

}  // namespace h3m::lint::rules

#include "detail/routes.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule victory_target_friendly{
    .id = "victory-target-friendly",
    .severity = Severity::warning,
    .summary = "The hero to defeat or the town to capture belongs to a human player or an ally.",
    .explanation =
        "Players cannot attack their own team, so a human on that team cannot meet the goal. For a town this is a "
        "note, because `victory-already-met` reports it.",
    .advice = "Give the target to an enemy, or let only the computer play that team.",
    .check = [](const MapView& map, Report& report) {
      const VictoryType type = map.header().victory.type;
      const Object* target =
          type == VictoryType::defeat_hero || type == VictoryType::capture_town ? victory_target(map) : nullptr;
      if (target == nullptr || map.type(*target) == ObjectClass::prison) return;
      const Player owner = owner_of(*target);
      if ((team_of(map, owner) & human_players(map, report)) == 0) return;
      report.at(*target, "The goal is to {}, but its owner is {}, who can be a human player or the ally of one",
                goal_in_words(map), map.name(owner));
      if (type == VictoryType::capture_town) report.note_because("the same cause is reported as victory-already-met");
    }};

}  // namespace h3m::lint::rules

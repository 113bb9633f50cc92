#include <algorithm>

#include "detail/routes.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule quest_target_missing{
    .id = "quest-target-missing",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "A quest asks to defeat a hero or monster that is not on the map.",
    .explanation =
        "The quest can never be completed. It is an error if victory needs the quest, and for VCMI, which does not "
        "load the map. A hero in a prison counts as being on the map.",
    .advice = "Choose the target again in the quest's properties.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedQuest& placed : map.derived<Quests>().all) {
        const bool wants_hero = placed.quest.type == QuestType::defeat_hero;
        if (!wants_hero && placed.quest.type != QuestType::defeat_monster) continue;
        const Objects targets = map.with_identifier(placed.quest.target);
        const BodyKind wanted = wants_hero ? body_kind<Hero> : body_kind<Monster>;
        if (std::any_of(targets.begin(), targets.end(),
                        [&](const Object& target) { return target.body.kind() == wanted; }))
          continue;
        report.at(placed.object, "{} asks the visitor to defeat a {} that is not on the map", map.name(placed.object),
                  wants_hero ? "hero" : "monster");
        if (lies_on_only_route(map, report, placed.object)) {
          report.severity(Severity::error).detail("the map cannot be won without this quest");
        } else if (report.target() == Engine::vcmi && targets.empty()) {
          report.severity(Severity::error).detail("VCMI does not load such a map");
        }
        for (const Object& other : targets)
          report.detail("the quest points at {} at {}", map.name(other), to_string(map.position(other))).related(other);
      }
    }};

}  // namespace h3m::lint::rules

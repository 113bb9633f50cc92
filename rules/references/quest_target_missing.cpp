#include <algorithm>

#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule quest_target_missing{
    .id = "quest-target-missing",
    .severity = Severity::error,
    .summary = "A quest asks to defeat a hero or monster that is not on the map.",
    .explanation =
        "The quest can never be done, and VCMI does not load the map. A hero in a prison counts as being on the map.",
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
        report.at(placed.object, "{} asks to defeat a {} that is not on the map, so the quest can never be done",
                  map.name(placed.object), wants_hero ? "hero" : "monster");
        for (const Object& other : targets)
          report.detail("the quest points at {} at {}", map.name(other), to_string(map.position(other)));
      }
    }};

}  // namespace h3m::lint::rules

#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"
#include "quests/detail/impossible_quests.hpp"

namespace h3m::lint::rules {

extern const Rule quest_empty_list{
    .id = "quest-empty-list",
    .severity = Severity::warning,
    .summary = "A quest asks for artifacts or creatures, but its list is empty.",
    .explanation = "The quest cannot be completed, and the official editor freezes when you open its properties.",
    .advice = "List what the quest asks for. If the editor freezes, delete the object and place it again.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedQuest& placed : map.derived<Quests>().all) {
        const Quest& quest = placed.quest;
        if ((quest.type == QuestType::artifacts && quest.artifacts.empty()) ||
            (quest.type == QuestType::creatures && quest.creatures.empty())) {
          report.at(placed.object, "{} asks for {} but its list is empty, so the quest cannot be completed",
                    map.name(placed.object), map.name(quest.type));
          lower_if_wall_or_not_missed(map, report, placed.object);
        }
      }
    }};

}  // namespace h3m::lint::rules

#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule quest_empty_list{
    .id = "quest-empty-list",
    .severity = Severity::error,
    .summary = "A quest asks for artifacts or creatures, and lists none.",
    .explanation = "Such a quest cannot be completed, and the official editor freezes on opening its properties.",
    .advice = "List what the quest asks for. If the editor freezes, delete the object and place it again.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedQuest& placed : map.derived<Quests>().all) {
        const Quest& quest = placed.quest;
        if ((quest.type == QuestType::artifacts && quest.artifacts.empty()) ||
            (quest.type == QuestType::creatures && quest.creatures.empty())) {
          report.at(placed.object, "{} asks for {} but lists none, so its quest cannot be completed",
                    map.name(placed.object), map.name(quest.type));
        }
      }
    }};

}  // namespace h3m::lint::rules

#include <algorithm>

#include "detail/severities.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

void check_quest_values(const MapView& map, Report& report, const PlacedQuest& placed) {
  const std::vector<Stack>& asked = placed.quest.creatures;
  const auto names_no_creature = [](const Stack& stack) {
    return stack.creature == CreatureId::none || is_random(stack.creature);
  };
  if (placed.quest.type == QuestType::creatures && std::any_of(asked.begin(), asked.end(), names_no_creature)) {
    report
        .at(placed.object, "{} asks for creatures, but no creature is chosen, so the game crashes",
            map.name(placed.object))
        .severity(crash_severity(report));
  }
  if (placed.reward == nullptr || !placed.quest.exists()) return;
  const Reward& reward = *placed.reward;
  if (reward.type == RewardType::artifact && reward.artifact.artifact == ArtifactId::none) {
    report
        .at(placed.object, "{} gives an artifact, but no artifact is chosen, so the game crashes",
            map.name(placed.object))
        .severity(crash_severity(report));
  } else if (reward.type == RewardType::creatures && reward.creatures.creature == CreatureId::none) {
    report
        .at(placed.object, "{} gives creatures, but no creature is chosen, so the game crashes",
            map.name(placed.object))
        .severity(crash_severity(report));
  }
}

}  // namespace

extern const Rule reward_crash_value{
    .id = "reward-crash-value",
    .severity = Severity::error,
    .summary = "A reward, a quest or a scroll holds a value that crashes the game.",
    .explanation =
        "Shadow of Death crashes on a seer whose reward names no artifact or creature, a quest that names no creature, "
        "a scroll without a spell, and a box or event with more than 127 spells. For other engines it is a warning.",
    .advice = "Choose a real artifact, creature or spell.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedQuest& placed : map.derived<Quests>().all) check_quest_values(map, report, placed);
      for (const Object& scroll : map.of(ObjectClass::spell_scroll)) {
        if (scroll.body.get<Scroll>()->spell == SpellId::none)
          report.at(scroll, "A Spell Scroll has no spell, so the game crashes").severity(crash_severity(report));
      }
      for (const ObjectClass type : {ObjectClass::pandoras_box, ObjectClass::event}) {
        for (const Object& object : map.of(type)) {
          const std::size_t spells = contents_of(object)->spells.size();
          if (spells > 127)
            report.at(object, "{} teaches {} spells, and more than 127 crash the game", map.name(object), spells)
                .severity(crash_severity(report));
        }
      }
    }};

}  // namespace h3m::lint::rules

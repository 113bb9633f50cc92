#include <set>

#include "detail/hero_records.hpp"
#include "detail/outside_sources.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"
#include "quests/detail/impossible_quests.hpp"

namespace h3m::lint::rules {
namespace {

std::size_t kinds_of_creature(const Quest& quest) {
  std::set<CreatureId> kinds;
  for (const Stack& stack : quest.creatures) kinds.insert(stack.creature);
  return kinds.size();
}

/// Empty if the quest can be met.
std::string why_impossible(const MapView& map, const Report& report, const Quest& quest) {
  const int limit = map.header().level_limit;
  switch (quest.type) {
    using enum QuestType;
    case level: return limit != 0 && quest.level > limit ? fmt::format("the map's limit is level {}", limit) : "";
    case be_player: return map.is_active(quest.player) ? "" : "that colour is not in the game";
    case be_hero:
      return expects_carry_over(map, report) || has_erm_scripts(map) ||
                     map.derived<HeroPool>().heroes.contains(quest.hero)
                 ? ""
                 : "that hero is neither on the map nor for hire";
    case creatures: return kinds_of_creature(quest) > 7 ? "an army holds only seven kinds" : "";
    case extended:
      if (quest.extended == ExtendedQuest::hero_class && quest.hero_classes.empty()) return "no hero class is ticked";
      return quest.extended == ExtendedQuest::difficulty && quest.difficulties.empty() ? "no difficulty is ticked" : "";
    default: return "";
  }
}

}  // namespace

extern const Rule quest_requirement_impossible{
    .id = "quest-requirement-impossible",
    .severity = Severity::warning,
    .summary = "No hero can ever do what a quest asks.",
    .explanation =
        "The quest asks for a level above the map's limit, a colour that is not in the game, a hero who is neither on "
        "the map nor for hire, or more than seven kinds of creature. In HotA, it may also allow no hero class or no "
        "difficulty. It is a note for a guard that asks for such a colour, and if no human player would miss the "
        "quest.",
    .advice = "Change the quest. To block a way for ever, use an obstacle.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedQuest& placed : map.derived<Quests>().all) {
        const std::string reason = why_impossible(map, report, placed.quest);
        if (reason.empty()) continue;
        const bool names_nothing = placed.quest.type == QuestType::extended;
        report
            .at(placed.object, "The quest of {} cannot be completed: {}{}", map.name(placed.object),
                names_nothing ? "" : fmt::format("the visitor must {}, but ", demand_in_words(map, placed.quest)),
                reason)
            .cause(demand_in_words(map, placed.quest));
        if (placed.quest.type == QuestType::be_player) {
          lower_if_wall_or_not_missed(map, report, placed.object);
        } else {
          lower_if_not_missed(map, report, placed.object);
        }
      }
    }};

}  // namespace h3m::lint::rules

#include <set>

#include "detail/hero_records.hpp"
#include "detail/outside_sources.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"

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
    case be_player: return map.is_active(quest.player) ? "" : "that colour does not take part";
    case be_hero:
      return expects_carry_over(map, report) || has_erm_scripts(map) ||
                     map.derived<HeroPool>().heroes.contains(quest.hero)
                 ? ""
                 : "that hero is neither on the map nor for hire";
    case creatures: return kinds_of_creature(quest) > 7 ? "an army holds only seven kinds" : "";
    case extended:
      if (quest.extended == ExtendedQuest::hero_class && quest.hero_classes.empty()) return "every hero has a class";
      return quest.extended == ExtendedQuest::difficulty && quest.difficulties.empty() ? "every game has a difficulty"
                                                                                       : "";
    default: return "";
  }
}

}  // namespace

extern const Rule quest_requirement_impossible{
    .id = "quest-requirement-impossible",
    .severity = Severity::warning,
    .summary = "No hero can ever meet a quest's requirement.",
    .explanation =
        "The quest asks for a level above the map's limit, a colour that does not take part, a hero who is neither on "
        "the map nor for hire, more kinds of creature than an army holds, or in HotA for no hero class or no "
        "difficulty that can be played. Heroes who may carry over in a campaign or come by an ERM script are allowed "
        "for.",
    .advice = "Change the requirement, or use scenery if the wall is meant to stay.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedQuest& placed : map.derived<Quests>().all) {
        const std::string reason = why_impossible(map, report, placed.quest);
        if (reason.empty()) continue;
        report.at(placed.object, "{} asks the visitor to {}, but {}, so its quest cannot be completed",
                  map.name(placed.object), demand_in_words(map, placed.quest), reason);
      }
    }};

}  // namespace h3m::lint::rules

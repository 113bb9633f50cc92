#include <algorithm>

#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/patterns.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"
#include "quests/detail/impossible_quests.hpp"

namespace h3m::lint::rules {
namespace {

void check_guards_without_quest(const MapView& map, Report& report) {
  std::vector<std::reference_wrapper<const Object>> guards;
  std::vector<const Object*> barriers;
  for (const PlacedQuest& placed : map.derived<Quests>().all) {
    if (placed.reward != nullptr || placed.quest.type != QuestType::none) continue;
    guards.emplace_back(placed.object);
    barriers.push_back(&placed.object);
  }
  if (guards.empty()) return;
  const auto is_in_wall = [&](const Object& guard) { return touches_another(map, guard, guards); };
  const bool builds_walls = is_pattern(std::ranges::count_if(guards, is_in_wall));
  const bool guard_nothing = !builds_walls && !guards_something(map, report, barriers);
  for (const Object& guard : guards) {
    report.at(guard, "{} has no quest, so it never opens", map.name(guard));
    if (map.active_players().empty()) {
      report.note_because("the map has no players yet");
    } else if (builds_walls || is_in_wall(guard)) {
      lower_if_wall_or_not_missed(map, report, guard);
    } else {
      lower_if_not_missed(map, report, guard, guard_nothing);
    }
  }
}

}  // namespace

extern const Rule quest_absent{
    .id = "quest-absent",
    .severity = Severity::warning,
    .summary = "A quest guard or a seer's hut has no quest.",
    .explanation =
        "A guard without a quest never opens. It is a note if the map builds walls of such guards, or if no human "
        "player would miss what is behind them. A hut without a quest is a note.",
    .advice = "Set a quest. To block a way for ever, use an obstacle.",
    .check = [](const MapView& map, Report& report) {
      check_guards_without_quest(map, report);
      const auto is_set = [](const SeerQuest& offer) { return offer.quest.type != QuestType::none; };
      for (const Object& object : map.of(ObjectClass::seers_hut)) {
        const SeersHut& hut = *object.body.get<SeersHut>();
        if (std::none_of(hut.quests.begin(), hut.quests.end(), is_set) &&
            std::none_of(hut.repeatable_quests.begin(), hut.repeatable_quests.end(), is_set)) {
          report.at(object, "{} has no quest", map.name(object)).severity(Severity::note);
        }
      }
    }};

}  // namespace h3m::lint::rules

#include <optional>

#include "detail/routes.hpp"
#include "detail/severities.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

void check_dated_quests(const MapView& map, Report& report, int limit) {
  for (const PlacedQuest& placed : map.derived<Quests>().all) {
    const Quest& quest = placed.quest;
    if (quest.type != QuestType::extended || quest.extended != ExtendedQuest::date) continue;
    if (quest.first_day < static_cast<std::uint32_t>(limit) || !lies_on_only_route(map, report, placed.object))
      continue;
    report.at(placed.object,
              "{} asks the visitor to {}, and victory needs this quest, but the game is lost after day {}",
              map.name(placed.object), demand_in_words(map, quest), limit);
  }
}

}  // namespace

extern const Rule time_limit_conflict{
    .id = "time-limit-conflict",
    .severity = Severity::error,
    .summary = "Time runs out before the map can be won.",
    .explanation =
        "The limit ends before the days that must be survived, or before a quest that victory needs opens. It is a "
        "warning if another way to win is left, or if the limit is 0 days or less.",
    .advice = "Extend the limit under Map Specifications, Special Loss Condition.",
    .check = [](const MapView& map, Report& report) {
      const std::optional<int> limit = time_limit_of(map);
      if (!limit) return;
      const Victory& victory = map.header().victory;
      if (const int days = static_cast<std::int16_t>(map.header().loss.days); days <= 0) {
        report.add("The time limit is {} days, so the game is lost after day 1", days).severity(Severity::warning);
      } else if (victory.type == VictoryType::survive && victory.amount > *limit) {
        report.add("The goal is to {}, but the game is lost after day {}", goal_in_words(map), *limit)
            .severity(unmet_goal_severity(map));
      } else {
        check_dated_quests(map, report, *limit);
      }
    }};

}  // namespace h3m::lint::rules

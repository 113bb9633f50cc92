#include "quests/detail/impossible_quests.hpp"

#include <array>

#include "detail/outside_sources.hpp"
#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/props.hpp"

namespace h3m::lint::rules {

void lower_if_not_missed(const MapView& map, Report& report, const Object& object) {
  // What lies behind a guard is known only if the route analysis, too, finds it shut.
  const bool is_shut_guard =
      object.body.get<QuestGuard>() != nullptr && reachability(map, report).openers(object, Means::travel) == 0;
  lower_if_not_missed(map, report, object, is_shut_guard && !guards_something(map, report, std::array{&object}));
}

void lower_if_not_missed(const MapView& map, Report& report, const Object& object, bool guards_nothing) {
  if (is_seer_without_reward(object)) {
    report.note_because("the seer gives no reward");
  } else if (has_erm_scripts(map)) {
    report.note_because("an ERM script may change it");
  } else if (lies_on_only_route(map, report, object)) {
    return;
  } else if (!a_human_gets_to(map, report, object)) {
    report.note_because("no human player can reach it");
  } else if (guards_nothing) {
    report.note_because("players can reach everything without passing it");
  }
}

void lower_if_wall_or_not_missed(const MapView& map, Report& report, const Object& object) {
  if (object.body.get<QuestGuard>() != nullptr && !lies_on_only_route(map, report, object)) {
    report.note_because("authors use such a guard as a wall");
  } else {
    lower_if_not_missed(map, report, object);
  }
}

}  // namespace h3m::lint::rules

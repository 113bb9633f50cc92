#include <algorithm>
#include <vector>

#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/closed_ways.hpp"
#include "h3m/analysis/intent/detail/props.hpp"
#include "h3m/analysis/reach/detail/causes/explainer.hpp"
#include "h3m/lint/rule.hpp"
#include "reachability/detail/one_cause.hpp"

namespace h3m::lint::rules {
namespace {

bool makes_the_map_unwinnable(const MapView& map, const Report& report, const LockCycle& cycle) {
  const std::vector<const Object*>& members = cycle.explanation.barriers;
  return std::ranges::any_of(certain_misses(map, report), [&](const MissedObjective& miss) {
    const Explanation& why = miss.explanation;
    return why.cause == Explanation::Cause::cycle && std::ranges::find(members, why.barriers.back()) != members.end();
  });
}

void report_cycle(const MapView& map, Report& report, const LockCycle& cycle) {
  const Reachability& reach = reachability(map, report);
  const Object& lock = *cycle.lock;
  add_explanation(map, report.at(lock, "{}", cycle.words), cycle.explanation, 1);
  const bool by_chance = reach.openers(lock, Means::any_spell) != 0;
  if (by_chance) report.detail("a hero gets around this only with a trick, or if chance gives the right spell");
  // Nothing but ERM opens a barrier, so the rest of the blind spot counts as for a thin wall.
  const Obstacle barrier{Obstacle::Kind::scenery, 1};
  if (note_if(report,
              spell_or_script_opens(reach, by_chance ? std::optional(Means::any_spell) : std::nullopt, barrier)))
    return;
  if (!a_human_gets_to(map, report, lock) && !lies_on_only_route(map, report, lock)) {
    report.note_because("no human player can reach it");
  } else if (is_seer_without_reward(lock) && cycle.explanation.barriers.size() == 1) {
    report.note_because("the seer gives nothing");
  } else if (makes_the_map_unwinnable(map, report, cycle)) {
    report.note_because("objective-unreachable reports it as an error");
  }
}

}  // namespace

extern const Rule lock_cycle{
    .id = "lock-cycle",
    .severity = Severity::warning,
    .summary = "A guard or a gate needs something that a player can get only after passing it.",
    .explanation =
        "Every tent, artifact or enemy that it needs is behind it, or behind other barriers that wait for it. Copies "
        "of an artifact are counted, and a quest takes them away. A barrier that any player can open from either side "
        "is not reported. It is a note if the map provides a spell that gets around it, or if a hero from an earlier "
        "scenario may bring what is needed. If it makes the map impossible to win, objective-unreachable gives the "
        "error.",
    .advice = "Move the tent, the artifact or the enemy to the near side, or add a second way to it.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      std::vector<const Object*> reported;
      for (const LockCycle& cycle : Explainer(reach, every_player, Means::placed_spells).lock_cycles()) {
        report_cycle(map, report, cycle);
        reported.insert(reported.end(), cycle.explanation.barriers.begin(), cycle.explanation.barriers.end());
      }
      if (!report.wants(Severity::note)) return;
      for (const LockCycle& cycle : Explainer(reach).lock_cycles()) {
        if (std::ranges::find(reported, cycle.lock) != reported.end()) continue;
        report.at(*cycle.lock, "A player who only walks and sails cannot get what {} needs", map.name(*cycle.lock));
        add_explanation(map, report, cycle.explanation);
        report.note_because(reach.carries_over() ? "a spell on the map, or an earlier scenario, may provide it"
                                                 : "the map provides a spell or a trick for this");
      }
    }};

}  // namespace h3m::lint::rules

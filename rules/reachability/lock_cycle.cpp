#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/ground/passage.hpp"
#include "h3m/analysis/reach/detail/questions/obstructions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule lock_cycle{
    .id = "lock-cycle",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "What a barrier asks for lies behind that barrier, directly or through a chain of others.",
    .explanation =
        "Every source of the key, the artifact or the quest's target can be reached only once the barrier is open. A "
        "barrier that any player can open, from either side, is left alone. It is an error if no spell helps and a "
        "human player cannot win without passing it. In a campaign, a quest that a hero may arrive prepared for is a "
        "note.",
    .advice = "Move the tent, the artifact or the target to the near side, or add a second way to it.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      Obstructions obstructions(reach);
      for (const Object* lock : obstructions.lock_cycles()) {
        const bool by_spell = reach.openers(*lock, Means::any_spell) != 0;
        report.at(*lock, "{} {}: what it asks for can be had only after it", map.name(*lock),
                  by_spell ? "takes a spell to satisfy" : "can never be satisfied");
        add_reasons(report, obstructions.why_shut(*lock));
        if (!by_spell) raise_if_on_only_route(map, report, *lock);
        if (by_spell && reach.carries_over() && !key_needed(map, *lock)) report.severity(Severity::note);
      }
    }};

}  // namespace h3m::lint::rules

#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/ground/surroundings.hpp"
#include "h3m/analysis/reach/detail/questions/traps.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule one_way_trap{
    .id = "one-way-trap",
    .severity = Severity::warning,
    .summary = "A one-way monolith leads to an area with no way back to any town and no goal.",
    .explanation =
        "A human player's hero who goes through is stranded, even if only one of several exits lies there. It is a "
        "note if a spell that the author has placed within reach gets him out. An exit with no step off it is left to "
        "portal-exit-blocked.",
    .advice = "Add a way out, such as another one-way monolith or a boat.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      for (const Trap& trap : find_traps(reach)) {
        if (is_walled_in(reach, *trap.exit)) continue;
        report.at(*trap.exit, "A hero who comes out of {} has no way back to any town{}", map.name(*trap.exit),
                  trap.escape ? " without a spell" : "");
        report.detail("the monolith at {} leads here", to_string(map.position(*trap.entrance)));
        if (trap.escape == Means::placed_spells) report.severity(Severity::note);
      }
    }};

}  // namespace h3m::lint::rules

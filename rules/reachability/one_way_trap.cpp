#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/closed_ways.hpp"
#include "h3m/analysis/reach/detail/questions/surroundings.hpp"
#include "h3m/analysis/reach/detail/questions/traps.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule one_way_trap{
    .id = "one-way-trap",
    .severity = Severity::warning,
    .summary = "A one-way monolith leads to an area from which a hero can reach no town and no goal.",
    .explanation =
        "A human player's hero who goes through stays there, even if only one of several exits is in that area. It is "
        "a note if the map provides a spell to get out, if a text at the exit may explain the trap, or if the map has "
        "many such traps. An exit that a hero cannot even step off is left to portal-exit-blocked.",
    .advice = "Add a way out, such as another one-way monolith or a boat.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      for (const Trap& trap : find_traps(reach)) {
        if (is_walled_in(reach, *trap.exit)) continue;
        report.at(*trap.exit, "A hero who comes out of {} cannot get back to any town{}", map.name(*trap.exit),
                  trap.escape ? " on foot or by boat" : "");
        report.detail("the monolith at {} leads here", to_string(map.position(*trap.entrance))).related(*trap.entrance);
        if ((trap.players & human_players(map, report)) == 0) {
          report.note_because("no human player can reach it");
        } else if (!note_if(report, spell_or_script_opens(reach, trap.escape, {Obstacle::Kind::scenery, 1})) &&
                   !note_if(report, part_of_the_story(map, *trap.exit))) {
          report.oddity();
        }
      }
    }};

}  // namespace h3m::lint::rules

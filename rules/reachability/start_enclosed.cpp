#include <vector>

#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/questions/enclosed_starts.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"
#include "reachability/detail/one_cause.hpp"

namespace h3m::lint::rules {

extern const Rule start_enclosed{
    .id = "start-enclosed",
    .severity = Severity::warning,
    .summary = "A player cannot leave the starting area on foot or by boat.",
    .explanation =
        "The player can reach no other player. A main town that is shut in counts too, even if a hero starts outside "
        "it. It is a note if the map suggests that this is meant: the map provides a spell to get out, the player can "
        "win without leaving, all humans start alike, or only the computer plays the colour. A town that is closed "
        "with scenery and has no hero in it is a note too.",
    .advice = "Open the way at the place that the finding names, or give the player a boat or a portal.",
    .check = [](const MapView& map, Report& report) {
      const PlayerMask players = report.wants(Severity::note) ? every_player : human_players(map, report);
      const std::vector<EnclosedStart> all = find_enclosed_starts(reachability(map, report), players);
      for (const EnclosedStart& enclosed : all) {
        const Object& start = *enclosed.start;
        const std::string player = map.name(enclosed.player);
        const std::string area = counted(enclosed.tiles, "tile");
        if (enclosed.extent == EnclosedStart::Extent::everything) {
          report.at(start, "{} cannot leave the starting area of {} on foot or by boat", player, area);
        } else {
          report.at(start, "{} of {} is shut in: a hero who starts there can reach only {}", map.name(start), player,
                    area);
        }
        add_explanation(map, report, enclosed.explanation);
        if (!note_if(report, why_only_a_note(map, report, enclosed, all))) mention_blind_spot(map, report);
      }
    }};

}  // namespace h3m::lint::rules

#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/questions/enclosures.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

extern const Rule start_enclosed{
    .id = "start-enclosed",
    .severity = Severity::warning,
    .summary = "A player cannot get out of the starting area on foot or by boat.",
    .explanation =
        "The player gets to no opponent, no ally and no goal, whether or not a spell might help. A home town that is "
        "shut in counts too, even if a hero starts outside it. It is a note for a further town, and for a player who "
        "cannot be human: sealing off a computer player is a common trick.",
    .advice = "Open the way where the finding says, or give the player a boat or a portal.",
    .check = [](const MapView& map, Report& report) {
      const PlayerMask players = report.wants(Severity::note) ? every_player : humans_of(map);
      for (const Enclosure& enclosure : find_enclosures(reachability(map, report), players)) {
        const Object& start = *enclosure.start;
        const std::string player = map.name(enclosure.player);
        const std::string area = counted(enclosure.tiles, "tile");
        if (enclosure.extent == Enclosure::Extent::everything) {
          report.at(start, "{} cannot get out of the starting area of {} on foot or by boat", player, area);
        } else {
          report.at(start, "{} of {} is shut in: a hero there has only {} to move on", map.name(start), player, area);
        }
        add_reasons(report, enclosure.reasons);
        mention_blind_spot(map, report);
        if (!map.can_be_human(enclosure.player) || enclosure.extent == Enclosure::Extent::other_town)
          report.severity(Severity::note);
      }
    }};

}  // namespace h3m::lint::rules

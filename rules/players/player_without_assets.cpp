#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule player_without_assets{
    .id = "player-without-assets",
    .severity = Severity::error,
    .summary = "A player takes part but owns no town and no hero.",
    .explanation =
        "The player starts with nothing and is out at once; VCMI has crashed on such maps. Hero placeholders count in "
        "a campaign. Outside one, a player with only placeholders is a warning, since the map was probably cut out of "
        "a campaign.",
    .advice =
        "Give the player a town or a hero, or take the colour out of the game. For a scenario of a campaign, pass "
        "`--campaign`.",
    .check = [](const MapView& map, Report& report) {
      for (const Player player : map.active_players()) {
        const Holdings& owned = map.derived<Sides>().holdings(player);
        if (owned.towns > 0 || owned.heroes > 0) continue;
        if (owned.placeholders == 0) {
          report.add("{} takes part but owns no town and no hero, and so starts with nothing", map.name(player));
        } else if (!report.in_campaign()) {
          report.add("{} owns only hero placeholders, and so starts with nothing outside a campaign", map.name(player))
              .severity(Severity::warning);
        }
      }
    }};

}  // namespace h3m::lint::rules

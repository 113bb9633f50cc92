#include "detail/outside_sources.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule no_opponent{
    .id = "no-opponent",
    .severity = Severity::error,
    .summary = "The goal is to defeat all enemies, and there are none.",
    .explanation =
        "With one player, or with all players on one team, the standard victory has nobody to defeat. If the map also "
        "has a special goal this is a note, since the game then plays for that goal alone. So is a race against a time "
        "limit in a campaign, because the game has the goals of some of its own scenarios built in.",
    .advice = "Add an opponent, split the team, or choose a special victory condition.",
    .check = [](const MapView& map, Report& report) {
      const std::vector<Sides::Side>& sides = map.derived<Sides>().all();
      const Victory& victory = map.header().victory;
      const bool standard_only = victory.type == VictoryType::standard;
      if (sides.size() != 1 || !(standard_only || victory.standard_too)) return;
      const std::vector<Player>& players = sides.front().players;
      const std::string who =
          players_in_words(players) + (players.size() == 1 ? " is the only player" : " are all on one team");
      if (standard_only) {
        report.add("{}, so there is no enemy to defeat and nothing to play for", who);
        if (report.in_campaign() && time_limit_of(map)) {
          report.severity(Severity::note);
        } else if (has_erm_scripts(map)) {
          report.severity(Severity::warning).detail("unless the map's ERM scripts decide the game");
        }
      } else {
        report.add("{}, so the standard victory that the map allows means nothing", who).severity(Severity::note);
      }
    }};

}  // namespace h3m::lint::rules

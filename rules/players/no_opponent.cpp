#include "detail/outside_sources.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule no_opponent{
    .id = "no-opponent",
    .severity = Severity::warning,
    .summary = "The goal is to defeat all enemies, but there are none.",
    .explanation =
        "The map has one player, or all players are on one team. It is a note if the map also has a special goal or "
        "ERM scripts, or is a campaign scenario with a time limit, whose goal may be built into the game.",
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
        report.add("{}, so there is no enemy to defeat", who);
        if (report.in_campaign() && time_limit_of(map))
          report.note_because("the game may have a goal built in for this scenario");
        if (has_erm_scripts(map)) report.note_because("an ERM script may decide the game");
      } else {
        report.add("{}, so only the special goal can win the game", who).severity(Severity::note);
      }
    }};

}  // namespace h3m::lint::rules

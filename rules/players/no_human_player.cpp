#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule no_human_player{
    .id = "no-human-player",
    .severity = Severity::error,
    .summary = "No player can be human.",
    .explanation =
        "The game cannot start a scenario without a colour for its player. A colour takes part only if it owns a town "
        "or a hero, so a draft with nothing but terrain is reported too.",
    .advice = "Give a colour a town or a hero, and allow a human to play it under Map Specifications.",
    .check = [](const MapView& map, Report& report) {
      const std::vector<Player> players = map.active_players();
      if (players.empty()) {
        report.add("The map has no players, so it cannot be started");
      } else if (map.derived<Sides>().human_side_count() == 0) {
        report.add("Only the computer can play {}, so the map cannot be started", players_in_words(players));
      }
    }};

}  // namespace h3m::lint::rules

#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule no_human_player{
    .id = "no-human-player",
    .severity = Severity::error,
    .summary = "No player can be human.",
    .explanation = "The game cannot start such a map. A colour is in the game only if it has a town or a hero.",
    .advice = "Give a colour a town or a hero, and allow a human to play it under Map Specifications.",
    .check = [](const MapView& map, Report& report) {
      const std::vector<Player> players = map.active_players();
      if (players.empty()) {
        report.add("The map has no players, so it cannot be started");
      } else if (humans_of(map) == 0 && report.context().scenario == nullptr) {
        report.add("Only the computer can play {}, so the map cannot be started", players_in_words(players));
      }
    }};

}  // namespace h3m::lint::rules

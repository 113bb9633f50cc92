#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule player_no_faction{
    .id = "player-no-faction",
    .severity = Severity::warning,
    .summary = "A player is allowed no kind of town.",
    .explanation =
        "The scenario screen has no faction to offer for this colour. VCMI allows all of them instead; what the "
        "original game does is not known.",
    .advice = "Allow at least one town under Map Specifications, Player Specs.",
    .check = [](const MapView& map, Report& report) {
      for (const Player player : map.active_players()) {
        if (map.header().player(player).factions.empty()) {
          report.add("{} is allowed no kind of town, so the scenario screen has no faction to offer", map.name(player));
        }
      }
    }};

}  // namespace h3m::lint::rules

#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule player_no_faction{
    .id = "player-no-faction",
    .severity = Severity::warning,
    .summary = "No town type is allowed for a player.",
    .explanation =
        "The scenario screen has no town to offer for this colour. VCMI allows all types instead. It is a note for a "
        "colour that only the computer plays.",
    .advice = "Allow at least one town under Map Specifications, Player Specs.",
    .check = [](const MapView& map, Report& report) {
      for (const Player player : map.active_players()) {
        if (map.header().player(player).factions.empty()) {
          report.add("No town type is allowed for {}", map.name(player)).key(map.name(player)).cause();
          if (!map.can_be_human(player)) report.note_because("only the computer plays this colour");
        }
      }
    }};

}  // namespace h3m::lint::rules

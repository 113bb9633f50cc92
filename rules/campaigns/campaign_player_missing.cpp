#include "campaigns/detail/scenarios.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule campaign_player_missing{
    .id = "campaign-player-missing",
    .severity = Severity::error,
    .summary = "A campaign has its player take a colour that the scenario's map does not offer.",
    .explanation =
        "The starting options of a scenario name the colour to play. If that colour does not take part in the map, the "
        "scenario cannot be played. One that the map leaves to the computer is a warning.",
    .advice = "Choose the colour again in the campaign editor, after the last change to the map.",
    .check = [](const MapView& map, Report& report) {
      if (report.context().scenario == nullptr) return;
      for (const Player player : offered_players(*report.context().scenario)) {
        if (!map.is_active(player)) {
          report.add("The campaign has the player take {}, who does not take part in this map, so it cannot be played",
                     map.name(player));
        } else if (!map.can_be_human(player)) {
          report.add("The campaign has the player take {}, whom this map leaves to the computer", map.name(player))
              .severity(Severity::warning);
        }
      }
    }};

}  // namespace h3m::lint::rules

#include "campaigns/detail/scenarios.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule campaign_player_missing{
    .id = "campaign-player-missing",
    .severity = Severity::error,
    .summary = "A scenario starts with a colour that its map does not offer.",
    .explanation =
        "If the colour is not in the map, the scenario cannot be played. If the map allows only the computer to play "
        "it, the finding is a note.",
    .advice = "Choose the colour again in the campaign editor.",
    .check = [](const MapView& map, Report& report) {
      if (report.context().scenario == nullptr) return;
      for (const Player player : offered_players(*report.context().scenario)) {
        const std::string colour = map.name(player);
        if (!map.is_active(player)) {
          report.add("The campaign starts this map as {0}, but {0} is not in the map", colour).key(colour);
        } else if (!map.can_be_human(player)) {
          report.add("The campaign starts this map as {0}, but the map allows only the computer to play {0}", colour)
              .key(colour)
              .severity(Severity::note);
        }
      }
    }};

}  // namespace h3m::lint::rules

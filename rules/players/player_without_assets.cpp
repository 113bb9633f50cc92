#include <algorithm>

#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule player_without_assets{
    .id = "player-without-assets",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "A player is in the game but has no town and no hero.",
    .explanation =
        "The player loses at once. It is an error if this is true of every colour that a human can play. A player who "
        "has only hero placeholders outside a campaign is a note.",
    .advice =
        "Give the player a town or a hero, or remove the colour from the game. For a scenario of a campaign, pass "
        "`--campaign`.",
    .check = [](const MapView& map, Report& report) {
      const auto& sides = map.derived<Sides>();
      const auto has_nothing = [&](Player player) {
        const Holdings& owned = sides.holdings(player);
        return owned.towns + owned.heroes + owned.placeholders == 0;
      };
      for (const Player player : map.active_players()) {
        const Holdings& owned = sides.holdings(player);
        if (owned.towns + owned.heroes > 0) continue;
        const std::string colour = map.name(player);
        if (has_nothing(player)) {
          report.add("{} is in the game but has no town and no hero", colour).key(colour).cause();
          const bool gets_a_hero = report.context().scenario != nullptr && !report.context().scenario->heroes.empty();
          if (map.can_be_human(player) && !gets_a_hero && std::ranges::all_of(players_in(humans_of(map)), has_nothing))
            report.severity(Severity::error);
        } else if (!report.in_campaign()) {
          report.add("{} has only hero placeholders, and so starts with nothing outside a campaign", colour)
              .key(colour)
              .severity(Severity::note);
        }
      }
    }};

}  // namespace h3m::lint::rules

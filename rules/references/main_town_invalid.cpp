#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule main_town_invalid{
    .id = "main-town-invalid",
    .severity = Severity::error,
    .summary = "A player's main town is not there, or is someone else's.",
    .explanation =
        "The starting hero is generated at the main town's gate. If the town has another owner, the hero appears there "
        "and the editor's page of players crashes; that is a warning, since some authors do it on purpose.",
    .advice = "Choose the main town again under Player Specs.",
    .check = [](const MapView& map, Report& report) {
      for (const Player player : map.active_players()) {
        const Maybe<MainTown>& main_town = map.header().player(player).main_town;
        if (!main_town) continue;
        const Object* town = map.town_at(main_town->entrance);
        if (town == nullptr) {
          report.at(main_town->entrance,
                    "{}'s main town should be here, but there is none, so the player may start without a hero",
                    map.name(player));
        } else if (const Player owner = owner_of(*town); owner != player) {
          report
              .at(*town, "{} is {}'s main town but {}, so the starting hero appears at a foreign gate", map.name(*town),
                  map.name(player), owner == Player::none ? "is neutral" : "belongs to " + map.name(owner))
              .severity(Severity::warning);
        }
      }
    }};

}  // namespace h3m::lint::rules

#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule main_town_invalid{
    .id = "main-town-invalid",
    .severity = Severity::warning,
    .summary = "A player's main town is missing, or belongs to another player.",
    .explanation =
        "If the town is missing, the player may not get the hero who should start there. It is a note if no hero "
        "starts there. A town of another player is a note too, because authors use it to start a hero there.",
    .advice = "Choose the main town again under Player Specs.",
    .check = [](const MapView& map, Report& report) {
      for (const Player player : map.active_players()) {
        const Maybe<MainTown>& main_town = map.header().player(player).main_town;
        if (!main_town) continue;
        const Object* town = map.town_at(main_town->entrance);
        if (town == nullptr) {
          report
              .at(main_town->entrance, "{}'s main town should be at {}, but there is no town", map.name(player),
                  to_string(main_town->entrance))
              .key(map.name(player));
          if (!main_town->generates_hero) report.note_because("no hero starts there");
        } else if (const Player owner = owner_of(*town); owner != player) {
          report
              .at(*town, "{} is {}'s main town, but it {}", map.name(*town), map.name(player),
                  owner == Player::none ? "is neutral" : "belongs to " + map.name(owner))
              .severity(Severity::note);
        }
      }
    }};

}  // namespace h3m::lint::rules

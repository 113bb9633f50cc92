#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule owner_not_playing{
    .id = "owner-not-playing",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "An object belongs to a player who does not take part.",
    .explanation =
        "Nobody commands the object, and VCMI makes it neutral. An owner that is none of the eight colours is an "
        "error.",
    .advice =
        "Make the object neutral or give it to a colour that plays. To bring the colour into the game, give it a town "
        "or a hero and save the map in the editor.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& object : map.features()) {
        const Player owner = owner_of(object);
        if (owner == Player::none || map.is_active(owner) || map.type(object) == ObjectClass::prison) continue;
        if (owner < Player::red || owner > Player::pink) {
          report
              .at(object, "{} belongs to {}, which is none of the eight colours, so the game may crash on it",
                  map.name(object), map.name(owner))
              .severity(Severity::error);
        } else {
          report.at(object, "{} belongs to {}, who does not take part, so it serves nobody", map.name(object),
                    map.name(owner));
        }
      }
    }};

}  // namespace h3m::lint::rules

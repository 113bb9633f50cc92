#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule town_hero_conflict{
    .id = "town-hero-conflict",
    .severity = Severity::warning,
    .summary = "Two heroes start in one town gate, or a hero starts in another player's town.",
    .explanation =
        "A main town generates its hero even if a visiting hero is in the gate. A hero in another player's town is a "
        "note if the computer plays both colours.",
    .advice = "Turn off \"Generate hero at main town\", move the visitor out of the gate, or give both to one player.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& town : map.towns()) {
        const Object* visitor = map.visitor_of(town);
        if (visitor == nullptr || owner_of(*visitor) == owner_of(town)) continue;
        const Player owner = owner_of(town);
        report
            .at(town, "{} of {} starts inside {}, which {}", map.name(*visitor), map.name(owner_of(*visitor)),
                map.name(town), owner == Player::none ? "is neutral" : "belongs to " + map.name(owner))
            .oddity();
        if (!map.can_be_human(owner) && !map.can_be_human(owner_of(*visitor)))
          report.note_because("no human player owns either of them");
      }
      if (!map.edition().since_ab()) return;
      for (const Player player : map.active_players()) {
        const Maybe<MainTown>& main_town = map.header().player(player).main_town;
        const Object* town = main_town && main_town->generates_hero ? map.town_at(main_town->entrance) : nullptr;
        const Object* visitor = town != nullptr ? map.visitor_of(*town) : nullptr;
        if (visitor == nullptr || !is_hero(map.type(*visitor))) continue;
        report.at(*town, "{} generates a hero for {}, but {} is already in its gate, so two heroes start on one tile",
                  map.name(*town), map.name(player), map.name(*visitor));
      }
    }};

}  // namespace h3m::lint::rules

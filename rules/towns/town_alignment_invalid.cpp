#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule town_alignment_invalid{
    .id = "town-alignment-invalid",
    .severity = Severity::warning,
    .summary = "A random town copies the town type of a player who is not in the game.",
    .explanation = "The town then gets a random type.",
    .advice = "In the town's properties, choose a colour that is in the game.",
    .check = [](const MapView& map, Report& report) {
      const Alignment last = map.edition().since_hota() ? Alignment::not_pink : Alignment::as_pink;
      for (const Object& town : map.of(ObjectClass::random_town)) {
        const Alignment alignment = town.body.get<Town>()->alignment;
        if (alignment == Alignment::owner_or_random) continue;
        const Player model{static_cast<int>(alignment) % static_cast<int>(player_count)};
        if (alignment > last) {
          report
              .at(town, "{} has alignment {}, which is no player, so it gets a random town type", map.name(town),
                  static_cast<int>(alignment))
              .oddity();
        } else if (!map.is_active(model)) {
          report
              .at(town, "{} copies the town type of {}, who is not in the game, so it gets a random type",
                  map.name(town), map.name(model))
              .cause(map.name(model));
        }
      }
    }};

}  // namespace h3m::lint::rules

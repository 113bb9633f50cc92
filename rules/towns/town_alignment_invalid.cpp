#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule town_alignment_invalid{
    .id = "town-alignment-invalid",
    .severity = Severity::warning,
    .summary = "A random town takes its faction from a player who does not take part.",
    .explanation =
        "There is no such faction to copy, so the town becomes any faction, and a map that relies on matching towns is "
        "unbalanced. A value that names no colour at all is reported too. Towns of a fixed faction ignore the setting.",
    .advice = "Choose a colour that plays in the town's properties.",
    .check = [](const MapView& map, Report& report) {
      const Alignment last = map.edition().since_hota() ? Alignment::not_pink : Alignment::as_pink;
      for (const Object& town : map.of(ObjectClass::random_town)) {
        const Alignment alignment = town.body.get<Town>()->alignment;
        if (alignment == Alignment::owner_or_random) continue;
        const Player model{static_cast<int>(alignment) % static_cast<int>(player_count)};
        if (alignment > last) {
          report.at(town, "{} has alignment {}, which names no player, so it becomes any faction", map.name(town),
                    static_cast<int>(alignment));
        } else if (!map.is_active(model)) {
          report.at(town, "{} takes its faction from {}, who does not take part, so it becomes any faction",
                    map.name(town), map.name(model));
        }
      }
    }};

}  // namespace h3m::lint::rules

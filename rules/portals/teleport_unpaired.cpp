#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/ways/teleports.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule teleport_unpaired{
    .id = "teleport-unpaired",
    .severity = Severity::warning,
    .summary = "A monolith or a whirlpool has no counterpart, so it leads nowhere.",
    .explanation =
        "A two-way monolith needs a second one of its colour, a one-way entrance needs an exit of its colour, and a "
        "whirlpool needs another whirlpool. An exit without an entrance fools no player, and is a note.",
    .advice = "Place the counterpart, or remove this one.",
    .check = [](const MapView& map, Report& report) {
      for (const TeleportGroup& group : map.derived<Teleports>().groups) {
        if (group.works()) continue;
        const std::vector<const Object*>& idle = group.entrances.empty() ? group.exits : group.entrances;
        const Object& first = *idle.front();
        if (!group.one_way) {
          report.at(first, "{} leads nowhere: it is the only one of its kind", map.name(first));
        } else if (group.exits.empty()) {
          report.at(first, "{} leads nowhere: the map has no exit of its colour", map.name(first));
        } else {
          report.at(first, "Nothing leads to {}: the map has no entrance of its colour", map.name(first))
              .severity(Severity::note);
        }
        add_the_others(map, report, "the same holds for", idle);
      }
    }};

}  // namespace h3m::lint::rules

#include <algorithm>
#include <vector>

#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/patterns.hpp"
#include "h3m/analysis/reach/detail/ways/teleports.hpp"
#include "h3m/lint/rule.hpp"
#include "portals/detail/idle_portals.hpp"

namespace h3m::lint::rules {
namespace {

bool lacks_an_exit(const TeleportGroup& group) { return group.one_way && group.exits.empty(); }

std::string why_no_partner_is_missed(const MapView& map, const Report& report, const TeleportGroup& group) {
  const std::vector<TeleportGroup>& groups = map.derived<Teleports>().groups;
  const auto is_lost = [&](const Object* portal) {
    return is_in_a_lost_area(map, report, *portal) && !needs_a_placed_spell(map, report, *portal);
  };
  if (group.entrances.empty()) {
    if (std::ranges::any_of(groups, lacks_an_exit)) return "it may be meant for the entrance that has no exit";
    return is_lost(group.exits.front()) ? "" : "an exit without an entrance misleads no player";
  }
  if (map.type(*group.entrances.front()) == ObjectClass::whirlpool)
    return is_lost(group.entrances.front()) ? "" : "a single whirlpool is often decoration";
  const auto is_idle = [](const TeleportGroup& other) { return !other.works(); };
  if (is_pattern(static_cast<std::size_t>(std::ranges::count_if(groups, is_idle))))
    return "the map has several kinds of monolith that lead nowhere";
  return why_only_decoration(map, report, group.entrances);
}

}  // namespace

extern const Rule teleport_unpaired{
    .id = "teleport-unpaired",
    .severity = Severity::warning,
    .summary = "A monolith or a whirlpool has no partner, so it leads nowhere.",
    .explanation =
        "A two-way monolith needs a second one of its colour. A one-way entrance needs an exit of its colour. A "
        "whirlpool needs another whirlpool. It is a note for a monolith that no player can reach, or that has a "
        "text or a starting hero beside it. A single whirlpool and an exit without an entrance are notes too. But it "
        "is a warning if no player can reach the objects around the portal.",
    .advice = "Place the partner, or remove this one.",
    .check = [](const MapView& map, Report& report) {
      for (const TeleportGroup& group : map.derived<Teleports>().groups) {
        if (group.works()) continue;
        const std::vector<const Object*>& idle = group.entrances.empty() ? group.exits : group.entrances;
        const Object& first = *idle.front();
        if (!group.one_way) {
          report.at(first, "{} leads nowhere: the map has no second one", map.name(first));
        } else if (group.exits.empty()) {
          report.at(first, "{} leads nowhere: the map has no exit of its colour", map.name(first));
        } else {
          report.at(first, "Nothing leads to {}: the map has no entrance of its colour", map.name(first));
        }
        add_the_others(map, report, "the same is true of", idle);
        note_if(report, why_no_partner_is_missed(map, report, group));
      }
    }};

}  // namespace h3m::lint::rules

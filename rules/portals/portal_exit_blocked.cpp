#include <algorithm>

#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/ground/surroundings.hpp"
#include "h3m/analysis/reach/detail/ways/teleports.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

void check_exits(const MapView& map, Report& report, const TeleportGroup& group) {
  const Reachability& reach = reachability(map, report);
  for (const Object* exit : group.exits) {
    if (!is_walled_in(reach, *exit)) continue;
    const PlayerMask arriving = reach.visitors(*exit, Means::travel);
    if (arriving == 0) continue;
    report.at(*exit, "A hero who arrives at {} cannot step off it, and {}", map.name(*exit),
              group.one_way ? "is stuck there" : "can only go back");
    const auto humans = static_cast<PlayerMask>(arriving & humans_of(map));
    if (humans == 0) {
      report.severity(Severity::note);
    } else if (group.one_way && (reach.town_portal_casters() & humans) != humans) {
      raise_to_error(map, report);
    }
  }
}

}  // namespace

extern const Rule portal_exit_blocked{
    .id = "portal-exit-blocked",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "A monolith, a gate or a whirlpool leads to a tile with no step off it.",
    .explanation =
        "At a two-way portal the hero can only go back. At a one-way exit he is stuck, which is an error unless the "
        "map may give him Town Portal. It is a note if only computer players get there.",
    .advice = "Clear a tile beside the exit or below it. The three tiles above it do not count.",
    .check = [](const MapView& map, Report& report) {
      for (const TeleportGroup& group : map.derived<Teleports>().groups) {
        if (group.works()) check_exits(map, report, group);
      }
      for (const auto [above, below] : map.derived<GatePairs>().pairs)
        check_exits(map, report, {.exits = {above, below}});
    }};

}  // namespace h3m::lint::rules

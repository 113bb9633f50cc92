#include <vector>

#include "detail/outside_sources.hpp"
#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/closed_ways.hpp"
#include "h3m/analysis/reach/detail/questions/surroundings.hpp"
#include "h3m/analysis/reach/detail/ways/teleports.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

std::string why_exit_is_blocked(const MapView& map, const Report& report, const TeleportGroup& group,
                                const Object& exit, std::size_t open_exits) {
  const Reachability& reach = reachability(map, report);
  if ((reach.visitors(exit, Means::travel) & human_players(map, report)) == 0) return "no human player can reach it";
  if (has_erm_scripts(map)) return "the map's ERM scripts may open a way";
  if (!group.one_way && open_exits >= 2) return "two other portals of its group work";
  if (can_leave_by_placed_spell(reach, exit, human_players(map, report)))
    return "the map provides a spell or a trick for this";
  const Position at = map.position(exit);
  const bool looks_open = reach.is_ground({at.x - 1, at.y - 1, at.z}) || reach.is_ground({at.x, at.y - 1, at.z}) ||
                          reach.is_ground({at.x + 1, at.y - 1, at.z});
  if (!group.one_way && !looks_open) return "it may be a place to look around from";
  return part_of_the_story(map, exit);
}

void check_exits(const MapView& map, Report& report, const TeleportGroup& group) {
  const Reachability& reach = reachability(map, report);
  std::vector<const Object*> blocked = group.exits;
  std::erase_if(blocked, [&](const Object* exit) { return !is_walled_in(reach, *exit); });
  for (const Object* exit : blocked) {
    if (reach.visitors(*exit, Means::travel) == 0) continue;
    report.at(*exit, "A hero who arrives at {} cannot step off it, and {}", map.name(*exit),
              group.one_way ? "cannot go back" : "can only go back");
    if (!note_if(report, why_exit_is_blocked(map, report, group, *exit, group.exits.size() - blocked.size())))
      report.cause(to_string(map.position(*blocked.front())));
  }
}

}  // namespace

extern const Rule portal_exit_blocked{
    .id = "portal-exit-blocked",
    .severity = Severity::warning,
    .summary = "A monolith, a gate or a whirlpool leads to a tile that a hero cannot step off.",
    .explanation =
        "At a one-way exit the hero cannot move any more. At a two-way portal the hero can only go back; that is a "
        "warning if a tile above the portal is free, because it then looks open. It is a note if no human player gets "
        "there, if the map provides a spell to get away, if two other portals of the group work, or if a text beside "
        "it may explain it. Each group gives at most one warning.",
    .advice = "Clear a tile beside the exit or below it. A hero cannot step to the three tiles above it.",
    .check = [](const MapView& map, Report& report) {
      for (const TeleportGroup& group : map.derived<Teleports>().groups) {
        if (group.works()) check_exits(map, report, group);
      }
      for (const auto [above, below] : map.derived<GatePairs>().pairs)
        check_exits(map, report, {.exits = {above, below}});
    }};

}  // namespace h3m::lint::rules

#include "h3m/analysis/reach/detail/questions/traps.hpp"

#include <algorithm>
#include <map>
#include <span>

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"
#include "h3m/analysis/reach/detail/ways/teleports.hpp"

namespace h3m {
namespace {

/// The nodes from which the heroes of all these players can get to a town or to what the victory condition names. The
/// search ends early if all one-way exits are among them.
std::vector<bool> safe_nodes(detail::ReachabilityGraph& reach_graph, PlayerMask players, Means means) {
  std::vector<detail::Node> destinations;
  const auto add = [&](const Object& object) {
    const detail::Place& place = reach_graph.places().of(object);
    destinations.insert(destinations.end(), {place.arrival, place.departure});
  };
  for (const Object& town : reach_graph.view().towns()) add(town);
  for (const detail::Objective& objective : reach_graph.goal().special) add(*objective.object);
  const detail::Flood& flood = reach_graph.flood(means);
  if ((players & ~flood.holders(reach_graph.town_portal())) == 0)
    return std::vector<bool>(reach_graph.and_or_graph().size(), true);
  std::vector<bool> is_landing(reach_graph.and_or_graph().size());
  int landings = 0;
  for (const Object& exit : reach_graph.view().of(ObjectClass::monolith_exit)) {
    const detail::Node landing = reach_graph.places().of(exit).departure;
    landings += is_landing[landing] ? 0 : 1;
    is_landing[landing] = true;
  }
  const auto are_all_safe = [&](detail::Node node) { return is_landing[node] && --landings == 0; };
  return detail::search_moves(reach_graph.and_or_graph(), flood, destinations,
                              {players, detail::AndOrGraph::as_to, Way::scuttle_boat, are_all_safe});
}

/// The one-way groups with an exit that may be a trap. What is safe for all humans together is safe for each, so one
/// search settles most.
std::vector<const TeleportGroup*> doubtful_groups(detail::ReachabilityGraph& reach_graph) {
  std::vector<const TeleportGroup*> groups;
  if (reach_graph.view().of(ObjectClass::monolith_exit).empty()) return groups;
  const std::vector<bool> safe = safe_nodes(reach_graph, humans_of(reach_graph.view()), Means::travel);
  const auto is_doubtful = [&](const Object* exit) { return !safe[reach_graph.places().of(*exit).departure]; };
  for (const TeleportGroup& group : reach_graph.view().derived<Teleports>().groups) {
    if (group.one_way && std::ranges::any_of(group.exits, is_doubtful)) groups.push_back(&group);
  }
  return groups;
}

/// Without their means of escape.
std::vector<Trap> traps_for(detail::ReachabilityGraph& reach_graph, std::span<const TeleportGroup* const> groups,
                            Player player) {
  std::vector<Trap> traps;
  std::vector<bool> safe;
  const auto is_safe = [&](detail::Node node) {
    if (safe.empty()) safe = safe_nodes(reach_graph, mask_of(player), Means::travel);
    return safe[node];
  };
  // An entrance that leads only into traps is not safe itself, so it is the ground before it that counts.
  const auto is_entered_from_safe_ground = [&](const Object* entrance) {
    bool found = false;
    const detail::Node door = reach_graph.places().of(*entrance).arrival;
    reach_graph.and_or_graph().for_each_link(door, detail::AndOrGraph::as_to, [&](const detail::Link& link) {
      found = found || (reach_graph.flood(Means::travel).has(link.from, mask_of(player)) && is_safe(link.from));
    });
    return found;
  };
  for (const TeleportGroup* group : groups) {
    const auto entrance = std::ranges::find_if(group->entrances, is_entered_from_safe_ground);
    if (entrance == group->entrances.end()) continue;
    for (const Object* exit : group->exits) {
      const detail::Node landing = reach_graph.places().of(*exit).departure;
      if (landing != detail::nodes::never && !is_safe(landing)) traps.push_back({*entrance, exit, mask_of(player)});
    }
  }
  return traps;
}

}  // namespace

std::vector<Trap> find_traps(const Reachability& reach) {
  detail::ReachabilityGraph& reach_graph = reach.graph();
  const std::vector<const TeleportGroup*> groups = doubtful_groups(reach_graph);
  std::map<detail::Node, Trap> by_region;
  for (const Player player : players_in(humans_of(reach_graph.view()))) {
    const std::vector<Trap> traps = traps_for(reach_graph, groups, player);
    if (traps.empty()) continue;
    const std::vector<bool> with_placed = safe_nodes(reach_graph, mask_of(player), Means::placed_spells);
    const std::vector<bool> with_any = safe_nodes(reach_graph, mask_of(player), Means::any_spell);
    for (Trap trap : traps) {
      const detail::Node landing = reach_graph.places().of(*trap.exit).departure;
      trap.escape = Means::placed_spells;
      Trap& kept = by_region.emplace(landing, trap).first->second;
      kept.players |= trap.players;
      if (!with_placed[landing] && kept.escape) kept.escape = Means::any_spell;
      if (!with_any[landing]) kept.escape.reset();
    }
  }
  std::vector<Trap> traps;
  traps.reserve(by_region.size());
  for (const auto& [region, trap] : by_region) traps.push_back(trap);
  return traps;
}

}  // namespace h3m

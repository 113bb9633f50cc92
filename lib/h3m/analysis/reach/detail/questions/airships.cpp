#include "h3m/analysis/reach/detail/questions/airships.hpp"

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

namespace h3m {
namespace {

const Object* objective_needing_flight(detail::ReachabilityGraph& reach_graph, PlayerMask humans) {
  const detail::Goal& goal = reach_graph.goal();
  detail::Flood flying = reach_graph.flood(Means::travel);
  flying.give(reach_graph.flier(), humans);
  flying.allow(Means::travel);
  for (const PlayerMask side : reach_graph.human_sides()) {
    for (const detail::Objective& objective :
         reach_graph.missed(reach_graph.flood(Means::travel), goal.is_special ? goal.special : goal.towns, side)) {
      if (flying.has(objective.node, side)) return objective.object;
    }
  }
  return nullptr;
}

}  // namespace

std::vector<StrandedAirship> find_stranded_airships(const Reachability& reach, PlayerMask humans) {
  detail::ReachabilityGraph& reach_graph = reach.graph();
  const MapView& view = reach_graph.view();
  std::vector<StrandedAirship> found;
  for (const Object& boat : view.of(ObjectClass::boat)) {
    if (!gives_an_airship(view, boat) || !reach_graph.places().of(boat).is_empty_boat()) continue;
    bool is_approached = false;
    detail::for_each_neighbour(view.map(), view.position(boat), [&](Position beside) {
      is_approached = is_approached || (reach.visitors(beside, Means::travel) & humans) != 0;
    });
    if (!is_approached || reach.visitors(boat, Means::placed_spells) != 0) continue;
    found.push_back({&boat, found.empty() ? objective_needing_flight(reach_graph, humans) : found.front().objective});
  }
  return found;
}

}  // namespace h3m

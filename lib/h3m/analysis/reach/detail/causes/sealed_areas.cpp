#include "h3m/analysis/reach/detail/causes/sealed_areas.hpp"

#include "h3m/analysis/reach/detail/ground/disjoint_sets.hpp"

namespace h3m::detail {

std::vector<Node> number_sealed_areas(const ReachabilityGraph& reach_graph, const Flood& flood, PlayerMask players) {
  DisjointSets sets(reach_graph.and_or_graph().size());
  reach_graph.and_or_graph().for_each_link([&](const Link& link) {
    if (!link.moves || link.way > Way::boat || flood.has(link.from, players) || flood.has(link.to, players)) return;
    const bool ends_a_spell =
        link.way == Way::step && link.condition != nodes::always && reach_graph.and_or_graph().tiles(link.from) == 0;
    if (!ends_a_spell) sets.join(link.from, link.to);
  });
  std::vector<Node> numbers(reach_graph.and_or_graph().size());
  for (Node node = 0; node < numbers.size(); ++node) numbers[node] = sets.find(node);
  return numbers;
}

}  // namespace h3m::detail

#include "h3m/analysis/reach/detail/questions/pockets.hpp"

#include "h3m/analysis/reach/detail/ground/disjoint_sets.hpp"

namespace h3m::detail {

std::vector<Node> number_pockets(const World& world, const Flood& flood, PlayerMask players) {
  DisjointSets sets(world.network().size());
  world.network().for_each_link([&](const Link& link) {
    if (!link.moves || link.way > Way::boat || flood.has(link.from, players) || flood.has(link.to, players)) return;
    const bool ends_a_spell =
        link.way == Way::step && link.condition != nodes::always && world.network().tiles(link.from) == 0;
    if (!ends_a_spell) sets.join(link.from, link.to);
  });
  std::vector<Node> numbers(world.network().size());
  for (Node node = 0; node < numbers.size(); ++node) numbers[node] = sets.find(node);
  return numbers;
}

}  // namespace h3m::detail

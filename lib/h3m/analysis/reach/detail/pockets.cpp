#include "h3m/analysis/reach/detail/pockets.hpp"

#include "h3m/analysis/reach/detail/disjoint_sets.hpp"

namespace h3m::detail {

std::vector<Node> number_pockets(World& world, PlayerMask players) {
  const Flood& flood = world.flood(Means::travel);
  DisjointSets sets(world.network().size());
  const auto join = [&](Node one, Node other) {
    if (!flood.has(one, players) && !flood.has(other, players)) sets.join(one, other);
  };
  for (const Place& place : world.places().all()) {
    world.network().for_each_link(place.departure, Network::as_from, [&](const Link& link) {
      if (link.moves && link.way <= Way::boat) join(link.from, link.to);
    });
    world.network().for_each_link(place.arrival, Network::as_from, [&](const Link& link) {
      if (link.moves && link.way <= Way::boat) join(link.from, link.to);
    });
    world.network().for_each_link(place.departure, Network::as_to, [&](const Link& link) {
      if (link.moves && link.condition == nodes::always) join(link.from, link.to);
    });
  }
  std::vector<Node> numbers(world.network().size());
  for (Node node = 0; node < numbers.size(); ++node) numbers[node] = sets.find(node);
  return numbers;
}

}  // namespace h3m::detail

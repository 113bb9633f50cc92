#include "h3m/analysis/reach/detail/questions/providers.hpp"

#include <algorithm>
#include <deque>
#include <set>

namespace h3m::detail {

std::vector<const Object*> providers_of(const Network& network, const Flood& flood, Node want, PlayerMask players) {
  std::vector<const Object*> providers;
  std::deque<Node> queue{want};
  std::set<Node> seen{want};
  const auto look_behind = [&](Node node) {
    if (node >= nodes::first_free && !flood.has(node, players) && seen.insert(node).second) queue.push_back(node);
  };
  for (; !queue.empty(); queue.pop_front()) {
    const auto known = static_cast<std::ptrdiff_t>(providers.size());
    network.for_each_link(queue.front(), Network::as_to, [&](const Link& link) {
      if (link.via != nullptr) return providers.push_back(link.via);
      if (flood.has(want, players)) return;
      look_behind(link.from);
      look_behind(link.condition);
    });
    std::sort(providers.begin() + known, providers.end());
  }
  return providers;
}

}  // namespace h3m::detail

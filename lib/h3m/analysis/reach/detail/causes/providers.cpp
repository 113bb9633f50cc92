#include "h3m/analysis/reach/detail/causes/providers.hpp"

#include <algorithm>
#include <deque>
#include <set>

namespace h3m::detail {

std::vector<const Object*> providers_of(const AndOrGraph& graph, const Flood& flood, Node need, PlayerMask players) {
  std::vector<const Object*> providers;
  std::deque<Node> queue{need};
  std::set<Node> seen{need};
  const auto look_behind = [&](Node node) {
    if (node >= nodes::first_free && !flood.has(node, players) && seen.insert(node).second) queue.push_back(node);
  };
  for (; !queue.empty(); queue.pop_front()) {
    const auto known = static_cast<std::ptrdiff_t>(providers.size());
    graph.for_each_link(queue.front(), AndOrGraph::as_to, [&](const Link& link) {
      if (link.via != nullptr) return providers.push_back(link.via);
      if (flood.has(need, players)) return;
      look_behind(link.from);
      look_behind(link.condition);
    });
    std::sort(providers.begin() + known, providers.end());
  }
  return providers;
}

}  // namespace h3m::detail

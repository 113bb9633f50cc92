#include "h3m/analysis/reach/detail/questions/behind_barriers.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

namespace h3m {

std::vector<const Object*> objects_behind(const Reachability& reach, std::span<const Object* const> barriers,
                                          PlayerMask players) {
  detail::ReachabilityGraph& reach_graph = reach.graph();
  std::vector<const Object*> sorted(barriers.begin(), barriers.end());
  std::sort(sorted.begin(), sorted.end());
  const auto with_open = [&](detail::Flood flood, bool these) {
    for (const detail::Lock& lock : reach_graph.locks().all()) {
      if (std::binary_search(sorted.begin(), sorted.end(), lock.object) == these) flood.force(lock.satisfied);
    }
    flood.allow(Means::travel);
    return flood;
  };
  const detail::Flood shut = with_open(reach_graph.flood(Means::travel), false);
  const detail::Flood open = with_open(shut, true);
  std::vector<const Object*> behind;
  for (const Object& object : reach_graph.view().features()) {
    const EntranceKind entrance_kind = entrance_kind_of(reach_graph.view(), object);
    if (entrance_kind == EntranceKind::gate || entrance_kind == EntranceKind::guard) continue;
    if ((reach_graph.visitors(open, object) & ~reach_graph.visitors(shut, object) & players) != 0)
      behind.push_back(&object);
  }
  return behind;
}

}  // namespace h3m

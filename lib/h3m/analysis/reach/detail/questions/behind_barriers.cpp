#include "h3m/analysis/reach/detail/questions/behind_barriers.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/graph/world.hpp"

namespace h3m {

std::vector<const Object*> objects_behind(const Reachability& reach, std::span<const Object* const> barriers,
                                          PlayerMask players) {
  detail::World& world = reach.world();
  std::vector<const Object*> sorted(barriers.begin(), barriers.end());
  std::sort(sorted.begin(), sorted.end());
  const auto with_open = [&](detail::Flood flood, bool these) {
    for (const detail::Lock& lock : world.locks().all()) {
      if (std::binary_search(sorted.begin(), sorted.end(), lock.object) == these) flood.force(lock.permit);
    }
    flood.allow(Means::travel);
    return flood;
  };
  const detail::Flood shut = with_open(world.flood(Means::travel), false);
  const detail::Flood open = with_open(shut, true);
  std::vector<const Object*> behind;
  for (const Object& object : world.view().features()) {
    const Passage passage = passage_of(world.view(), object);
    if (passage == Passage::gate || passage == Passage::guard) continue;
    if ((world.visitors(open, object) & ~world.visitors(shut, object) & players) != 0) behind.push_back(&object);
  }
  return behind;
}

}  // namespace h3m

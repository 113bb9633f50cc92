#include "h3m/analysis/reach/landmarks.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/world.hpp"

namespace h3m {

Landmarks::Landmarks(const Reachability& reach) {
  detail::World& world = reach.world();
  const detail::Flood& flood = world.flood(Means::travel);
  std::vector<bool> seen(world.network().size());
  for (const detail::Lock& lock : world.locks().all()) {
    for (const detail::Node want : lock.wants) {
      if (seen[want]) continue;
      seen[want] = true;
      world.network().for_each_link(want, detail::Network::as_to, [&](const detail::Link& link) {
        if (link.via == nullptr) return;
        all_.push_back(link.via);
        if (flood.holders(want) == 0) missed_.push_back(link.via);
      });
    }
  }
  for (const Object& town : world.view().towns()) all_.push_back(&town);
  if (world.goal().special.size() <= 2) {  // Not every mine or every monster.
    for (const detail::Objective& objective : world.goal().special) all_.push_back(objective.object);
  }
  std::sort(all_.begin(), all_.end());
  all_.erase(std::unique(all_.begin(), all_.end()), all_.end());
  std::sort(missed_.begin(), missed_.end());
}

bool Landmarks::contains(const Object& object) const { return std::binary_search(all_.begin(), all_.end(), &object); }

bool Landmarks::is_missed(const Object& object) const {
  return std::binary_search(missed_.begin(), missed_.end(), &object);
}

}  // namespace h3m

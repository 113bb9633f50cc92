#include "h3m/analysis/reach/detail/questions/landmarks.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/graph/world.hpp"
#include "h3m/analysis/reach/detail/questions/providers.hpp"

namespace h3m {
namespace {

void sort_once_each(std::vector<const Object*>& objects) {
  std::sort(objects.begin(), objects.end());
  objects.erase(std::unique(objects.begin(), objects.end()), objects.end());
}

}  // namespace

Landmarks::Landmarks(const Reachability& reach) {
  detail::World& world = reach.world();
  const detail::Flood& flood = world.flood(Means::travel);
  std::vector<bool> seen(world.network().size());
  for (const detail::Lock& lock : world.locks().all()) {
    for (const detail::Node want : lock.wants) {
      if (flood.holders(want) == 0) askers_[want].push_back(lock.object);
      if (seen[want] || want < detail::nodes::first_free) continue;
      seen[want] = true;
      for (const Object* provider : detail::providers_of(world.network(), flood, want, every_player)) {
        all_.push_back(provider);
        if (flood.holders(want) == 0) missed_.emplace(provider, want);
      }
    }
  }
  for (const Object& town : world.view().towns()) all_.push_back(&town);
  for (const detail::Objective& objective : world.goal().special) targets_.push_back(objective.object);
  if (targets_.size() <= 2) all_.insert(all_.end(), targets_.begin(), targets_.end());  // Not every mine or monster.
  sort_once_each(all_);
  sort_once_each(targets_);
}

bool Landmarks::contains(const Object& object) const { return std::binary_search(all_.begin(), all_.end(), &object); }

std::span<const Object* const> Landmarks::waiting_for(const Object& object) const {
  const auto missed = missed_.find(&object);
  if (missed == missed_.end()) return {};
  return askers_.at(missed->second);
}

bool Landmarks::is_target(const Object& object) const {
  return std::binary_search(targets_.begin(), targets_.end(), &object);
}

}  // namespace h3m

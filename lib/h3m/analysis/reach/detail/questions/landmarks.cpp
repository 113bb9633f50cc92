#include "h3m/analysis/reach/detail/questions/landmarks.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/causes/providers.hpp"
#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

namespace h3m {
namespace {

void sort_once_each(std::vector<const Object*>& objects) {
  std::sort(objects.begin(), objects.end());
  objects.erase(std::unique(objects.begin(), objects.end()), objects.end());
}

}  // namespace

Landmarks::Landmarks(const Reachability& reach) {
  detail::ReachabilityGraph& reach_graph = reach.graph();
  const detail::Flood& flood = reach_graph.flood(Means::travel);
  std::vector<bool> seen(reach_graph.and_or_graph().size());
  for (const detail::Lock& lock : reach_graph.locks().all()) {
    for (const detail::Node need : lock.needs) {
      if (flood.holders(need) == 0) askers_[need].push_back(lock.object);
      if (seen[need] || need < detail::nodes::first_free) continue;
      seen[need] = true;
      for (const Object* provider : detail::providers_of(reach_graph.and_or_graph(), flood, need, every_player)) {
        all_.push_back(provider);
        if (flood.holders(need) == 0) missed_.emplace(provider, need);
      }
    }
  }
  for (const Object& town : reach_graph.view().towns()) all_.push_back(&town);
  for (const detail::Objective& objective : reach_graph.goal().special) targets_.push_back(objective.object);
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

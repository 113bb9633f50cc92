#pragma once

#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// Monoliths of one kind and colour, or all whirlpools: any of `entrances` may lead to any of `exits`.
struct TeleportGroup {
  bool one_way = false;  ///< If not, both lists are the same.
  std::vector<const Object*> entrances;
  std::vector<const Object*> exits;

  [[nodiscard]] bool works() const { return one_way ? !entrances.empty() && !exits.empty() : exits.size() > 1; }
};

/// The groups of a map. Get it as `view.derived<Teleports>()`.
struct Teleports {
  explicit Teleports(const MapView& view);
  std::vector<TeleportGroup> groups;
};

}  // namespace h3m

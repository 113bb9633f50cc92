#pragma once

#include <vector>

#include "h3m/analysis/reach/detail/graph/flood.hpp"
#include "h3m/analysis/reach/detail/ways/locks.hpp"

namespace h3m::detail {

/// A quest that can never be completed, because too few copies of an artifact can be had before it.
struct Shortage {
  const Lock* lock = nullptr;
  ArtifactId artifact = ArtifactId::none;
  int needed = 0;  ///< By this quest, and by those that must be completed before it.
  int available = 0;
  const Object* earlier_quest = nullptr;  ///< One of those.
};

/// The graph knows only whether a player has an artifact. This counts the copies, by flooding with single quests held
/// back. `start` has spread with all of them held back.
std::vector<Shortage> find_shortages(const Locks& locks, const Flood& start, Means means);

}  // namespace h3m::detail

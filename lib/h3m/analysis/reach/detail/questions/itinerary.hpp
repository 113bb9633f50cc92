#pragma once

#include <vector>

#include "h3m/analysis/reach/reachability.hpp"

namespace h3m {

/// One way that opens, and what a hero can walk or sail to from there.
struct Stage {
  Means means = Means::travel;
  Way way = Way::start;
  /// The barrier, portal, boat or shipyard; for a spell, its source. Null for the start and for a spell left to chance.
  const Object* via = nullptr;
  Position first_tile;  ///< The top left one of those that it opens.
  int tiles = 0;
  std::vector<const Object*> landmarks;
};

/// What opens for a player, in an order in which it can be done. Spells come only when nothing else is left.
std::vector<Stage> itinerary_of(const Reachability& reach, Player player);

}  // namespace h3m

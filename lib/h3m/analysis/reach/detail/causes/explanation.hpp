#pragma once

#include <string>
#include <vector>

#include "h3m/analysis/reach/detail/causes/obstacle.hpp"
#include "h3m/analysis/reach/detail/ground/regions.hpp"

namespace h3m {

/// Why players cannot get somewhere.
struct Explanation {
  /// What is wrong at the end of the chain of barriers, or else in the way.
  enum class Cause {
    obstacle,        ///< Terrain or scenery.
    missing_tent,    ///< The map has none of that colour.
    missing_source,  ///< The map lacks what a quest asks for.
    cycle,           ///< What the barrier needs can be had only after it.
    closed_quest,    ///< The quest is empty, has expired, is for somebody else, or asks for too many copies.
  };

  Cause cause = Cause::obstacle;
  std::vector<const Object*> barriers;  ///< With seers. Each waits for the next.
  Obstacle obstacle;                    ///< With `Cause::obstacle`.
  std::vector<std::string> lines;       ///< For the author.
  std::vector<const Object*> keys;  ///< For each barrier, what would give it what it needs. Null if nothing is named.
  std::vector<detail::Run> sealed_area;
};

}  // namespace h3m

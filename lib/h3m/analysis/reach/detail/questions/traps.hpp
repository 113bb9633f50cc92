#pragma once

#include <optional>
#include <vector>

#include "h3m/analysis/reach/reachability.hpp"

namespace h3m {

/// The exit of a one-way monolith from which a hero gets back to no town, and on to no goal, without spells.
struct Trap {
  const Object* entrance = nullptr;
  const Object* exit = nullptr;
  PlayerMask players = 0;       ///< The humans who can walk into it.
  std::optional<Means> escape;  ///< What gets all of them out, if anything does.
};

/// One for each region, however many exits it has.
std::vector<Trap> find_traps(const Reachability& reach);

}  // namespace h3m

#pragma once

#include <vector>

#include "h3m/analysis/reach/reachability.hpp"

namespace h3m {

/// An airship on open water. Players can sail up to it, but only a hero on land can board it.
struct StrandedAirship {
  const Object* airship = nullptr;
  const Object* objective = nullptr;  ///< Something that is needed to win, and that the players would get to by air.
};

std::vector<StrandedAirship> find_stranded_airships(const Reachability& reach, PlayerMask humans);

}  // namespace h3m

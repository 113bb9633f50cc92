#pragma once

#include <span>
#include <vector>

#include "h3m/analysis/reach/reachability.hpp"

namespace h3m {

/// The objects that one of the players could walk or sail to if these guards and gates were open, and cannot now. All
/// other barriers count as open in both cases, and are not listed.
std::vector<const Object*> objects_behind(const Reachability& reach, std::span<const Object* const> barriers,
                                          PlayerMask players);

}  // namespace h3m

#pragma once

#include <cstdint>

#include "h3m/model/map.hpp"

namespace h3m::test {

/// A small map of some 150 objects with a little of all that an index lists. It is the same for the same seed, and
/// unrelated to that of any other.
Map varied_map(std::uint32_t seed);

}  // namespace h3m::test

#pragma once

#include <array>

#include "h3m/model/values.hpp"

namespace h3m::diff::detail {

inline Position shifted(Position at, Position by) { return {at.x + by.x, at.y + by.y, at.z + by.z}; }

/// From one position to another.
inline Position offset_between(Position from, Position to) { return {to.x - from.x, to.y - from.y, to.z - from.z}; }

/// Turns the positions of one map into those of another. The default changes nothing.
struct Transform {
  std::array<Position, 2> offsets{};  ///< For each level of the first map. Their z is zero.
  bool swaps_levels = false;

  /// What is on no level, such as `any_town`, stays as it is.
  Position operator()(Position at) const {
    if (at.z != 0 && at.z != 1) return at;
    return {at.x + offsets[at.z].x, at.y + offsets[at.z].y, swaps_levels ? 1 - at.z : at.z};
  }

  [[nodiscard]] Transform reversed() const {
    const int first = swaps_levels ? 1 : 0;
    return {{offset_between(offsets[first], {}), offset_between(offsets[1 - first], {})}, swaps_levels};
  }

  /// This one, and then the next.
  [[nodiscard]] Transform then(const Transform& next) const {
    const int first = swaps_levels ? 1 : 0;
    return {{shifted(offsets[0], next.offsets[first]), shifted(offsets[1], next.offsets[1 - first])},
            swaps_levels != next.swaps_levels};
  }

  bool operator==(const Transform&) const = default;
};

}  // namespace h3m::diff::detail

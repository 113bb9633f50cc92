#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "h3m/diff/detail/match/key.hpp"
#include "h3m/diff/detail/match/transform.hpp"

namespace h3m::diff::detail {

/// Something that can be found again after it has moved: an object, or a patch of terrain.
struct Landmark {
  Key key = no_key;
  Position at;
  auto operator<=>(const Landmark&) const = default;
};

/// Each old landmark votes for the offsets that take it to a new one with its key. Returns the `most` transforms with
/// the most votes, the best first; each moves both levels alike. Both lists are sorted. The time is N log N.
std::vector<Transform> vote_on_offsets(std::span<const Landmark> olds, std::span<const Landmark> news,
                                       std::size_t most);

/// Whether the sorted list has this landmark at the place to which the transform takes it.
bool is_found(const Landmark& landmark, const Transform& transform, std::span<const Landmark> news);

}  // namespace h3m::diff::detail

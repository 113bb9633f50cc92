#pragma once

#include <cstddef>
#include <random>
#include <string>
#include <vector>

#include "merge/tracked_map.hpp"

namespace h3m::test {

inline constexpr std::size_t longest_script = 4;

/// A built map with many objects that look alike. The seed also decides the edition, the levels and the terrain.
Map map_of_lookalikes(std::mt19937& random);

/// A few objects of one or two classes. If both sides edit these, their edits meet.
std::vector<Identity> pick_lookalikes(const TrackedMap& map, std::mt19937& random);

/// Applies up to `longest_script` random edits, and returns them in words. They are made to the objects in `focus`, or
/// to any if it is empty.
std::string apply_random_script(TrackedMap& map, const std::vector<Identity>& focus, std::mt19937& random);

}  // namespace h3m::test

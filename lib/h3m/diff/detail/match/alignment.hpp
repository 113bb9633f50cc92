#pragma once

#include <optional>
#include <string>

#include "h3m/diff/detail/match/revision.hpp"

namespace h3m::diff::detail {

/// Where the content of an old map lies in a new one.
struct MapAlignment {
  Transform transform;
  std::optional<Transform> rival;  ///< Another that fits about as well, as when the new map holds the old one twice.
  bool is_lost = false;  ///< Little of the old map is anywhere in the new one: it was replaced, mirrored or rotated.
};

/// Finds out from terrain and objects whether the map was moved on its canvas, or its levels were swapped. Without
/// clear evidence it was not.
MapAlignment align_maps(const Revision& before, const Revision& after);

/// "everything moved 27 tiles east", "the surface and the underground changed places".
std::string transform_in_words(const Transform& transform);

}  // namespace h3m::diff::detail

#pragma once

#include <cstddef>
#include <vector>

#include "h3m/diff/detail/match/pairing.hpp"
#include "h3m/diff/detail/match/revision.hpp"

namespace h3m::diff::detail {

/// The likeliest reading of what became of each object. Another reading may be as good; the merge checks that.
struct ObjectMatch {
  Pairing pairing;                     ///< Partners have one kind of body.
  bool identifiers_hold = false;       ///< Whether the objects have kept their identifiers.
  std::vector<Transform> group_moves;  ///< The offsets by which several objects have moved together.
};

/// Finds which objects of two aligned revisions are the same ones, moved or edited or not.
ObjectMatch match_objects(const Revision& before, const Revision& after);

/// The entities of the new side: the index of each object's partner, or else a number from `first_new` on.
std::vector<std::size_t> entities_after(const Pairing& pairing, std::size_t first_new);

}  // namespace h3m::diff::detail

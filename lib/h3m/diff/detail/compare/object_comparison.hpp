#pragma once

#include <vector>

#include "h3m/diff/compare.hpp"
#include "h3m/diff/detail/match/pairing.hpp"
#include "h3m/diff/detail/match/revision.hpp"

namespace h3m::diff::detail {

/// Appends the changes to objects and scenery, by subject and then by position.
void compare_objects(const Revision& before, const Revision& after, const Pairing& pairing, const Options& options,
                     std::vector<Change>& changes);

/// What an object holds, on one line; empty if nothing is set.
std::string content_of(const Revision& revision, const Object& object);

}  // namespace h3m::diff::detail

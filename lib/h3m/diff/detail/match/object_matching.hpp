#pragma once

#include "h3m/diff/detail/match/pairing.hpp"
#include "h3m/diff/detail/match/revision.hpp"

namespace h3m::diff::detail {

/// Finds which objects of two revisions are the same ones, moved or edited or not. Partners have one kind of body.
Pairing match_objects(const Revision& before, const Revision& after);

/// The entities of the new side: the index of its partner for an object that has one, else a number from `first_new`
/// on.
std::vector<std::size_t> entities_after(const Pairing& pairing, std::size_t first_new);

/// The entities of the old side: each object's own index.
std::vector<std::size_t> entities_before(const Pairing& pairing);

}  // namespace h3m::diff::detail

#pragma once

#include "h3m/diff/detail/match/pairing.hpp"
#include "h3m/diff/detail/tree/field_tree.hpp"

namespace h3m::diff::detail {

/// Finds which events, rumors, actions or other elements of two lists are the same ones, edited or not.
Pairing match_elements(const Node& old_list, const Node& new_list);

}  // namespace h3m::diff::detail

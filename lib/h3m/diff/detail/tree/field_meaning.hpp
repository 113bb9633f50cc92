#pragma once

#include <vector>

#include "h3m/diff/change.hpp"
#include "h3m/diff/detail/match/key.hpp"
#include "h3m/diff/detail/tree/field_tree.hpp"

/// What the values of fields mean, beyond their type and use.
namespace h3m::diff::detail {

/// The kind of a change to this value, or of adding or removing it.
Kind kind_of(const Node& node);

/// Whether it holds what the editor puts there unless the author says otherwise.
bool is_usual(const Node& node);

/// A record that means nothing by being there, only by what it holds: a guard, a rumor, a hero's settings.
bool is_wrapper(const Node& node);

/// The field that tells an element from the others of its list, such as the id of a script. Null if there is none.
const Node* identity_of(const Node& element);

/// The members of a set, less the bits that only pad it to whole bytes.
std::vector<std::int32_t> meaningful_members(const Node& set);

/// A key for all that a value means, or for its gameplay alone. Links do not count.
Key meaning_key(const Node& node);
Key gameplay_key(const Node& node);

}  // namespace h3m::diff::detail

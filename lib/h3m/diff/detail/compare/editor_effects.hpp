#pragma once

#include <cstddef>
#include <vector>

#include "h3m/diff/change.hpp"
#include "h3m/diff/detail/tree/field_tree.hpp"

/// When the map editor saves, it works out some fields of the header from the objects.
namespace h3m::diff::detail {

/// Gives the changes to a field of the new map, from index `first` on, their `cause` if an edit elsewhere explains
/// them. `player` is the one whose field it is, if any. A change to a set that is explained in part becomes two
/// changes.
void note_causes(const Origin& before, const Node& field, Player player, std::vector<Change>& changes,
                 std::size_t first);

}  // namespace h3m::diff::detail

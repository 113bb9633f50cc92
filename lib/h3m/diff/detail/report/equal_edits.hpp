#pragma once

#include <vector>

#include "h3m/diff/detail/report/change_groups.hpp"
#include "h3m/diff/detail/report/statement.hpp"

/// One edit that was made in many places is said once.
namespace h3m::diff::detail {

/// Groups the changes of one kind and subtopic, in the order of their first members. Most groups have one change. The
/// changes to the actions of one script are always a group; equal edits are one only if `folds` is set.
std::vector<Changes> equal_edits(const Changes& changes, bool folds);

/// For one such group: "48 monsters: never flees no -> yes", and where they are.
Statement statement_of(const Changes& group, bool in_full);

}  // namespace h3m::diff::detail

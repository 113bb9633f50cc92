#pragma once

#include <vector>

#include "h3m/diff/detail/report/change_groups.hpp"
#include "h3m/diff/detail/report/line_budget.hpp"

/// Where there are more subjects than lines, changes are told by what was done: "38 monsters: count changed".
namespace h3m::diff::detail {

/// Groups the changes of one subtopic by what was done to which field, whatever the values. Subjects that came, went or
/// moved are first, then the largest groups.
std::vector<Changes> similar_edits(const Changes& changes);

/// One sentence for such a group.
Statement statement_of_similar(const Changes& group);

/// A part for each group: its sentence, and below it as many of its changes or areas as there are lines for.
std::vector<Part> parts_by_edit(const Changes& changes);

}  // namespace h3m::diff::detail

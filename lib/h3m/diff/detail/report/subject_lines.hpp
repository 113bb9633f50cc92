#pragma once

#include <vector>

#include "h3m/diff/detail/report/change_groups.hpp"
#include "h3m/diff/detail/report/line_budget.hpp"

namespace h3m::diff::detail {

/// Tells the changes of one kind and subtopic subject by subject: a part for each town, event or group of equal edits.
/// A part can shrink to one line.
std::vector<Part> parts_by_subject(const Changes& changes, bool in_full);

/// A statement as one line of moderate length.
Item one_line_item(const Statement& statement, ItemType type);

}  // namespace h3m::diff::detail

#pragma once

#include <string>
#include <vector>

#include "h3m/diff/detail/report/change_groups.hpp"

namespace h3m::diff::detail {

/// The few lines that open a long report: what happened, and where. What the editor did by itself does not count.
std::vector<std::string> summary_of(const Changes& changes);

}  // namespace h3m::diff::detail

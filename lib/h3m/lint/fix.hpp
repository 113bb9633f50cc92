#pragma once

#include <span>

#include "h3m/lint/finding.hpp"

namespace h3m::lint {

/// Applies the fixes of findings to the map in which they were found.
void apply_fixes(Map& map, std::span<const Finding> findings);

}  // namespace h3m::lint

#pragma once

#include <span>
#include <string>
#include <vector>

#include "h3m/lint/finding.hpp"

/// Recognises a finding from an earlier run.
namespace h3m::lint::detail {

/// What tells a finding from the others of its rule at its position: the kind of object and the key. A finding with
/// neither has only its message, without the numbers.
std::string identity_of(const Finding& finding);

/// For each finding of one map, the entry that it is the same as, or null. An entry matches at most one finding, and
/// none that is more severe than itself.
std::vector<const Finding*> match_findings(std::span<const Finding> findings, std::span<const Finding> entries);

}  // namespace h3m::lint::detail

#pragma once

#include <functional>
#include <vector>

#include "h3m/lint/rule.hpp"
#include "h3m/source/load.hpp"

/// One run of one rule, as the linter and the index both do it.
namespace h3m::lint::detail {

/// What a rule is told where nothing is configured. It points into the argument, and has no path.
Context usual_context(const LoadedMap& loaded);
Context usual_context(const LoadedCampaign& campaign);

/// What `check` reports for the rule, from `least` up. It is not called if the rule does not apply to the target, or
/// has nothing so grave to say.
std::vector<Finding> run_rule(const Rule& rule, const Context& context, const MapView* view, Severity least,
                              const std::function<void(Report&)>& check);

}  // namespace h3m::lint::detail

#pragma once

#include "h3m/lint/rule.hpp"

namespace h3m::lint {

/// The rules that h3mlint comes with. They are in the library `h3mkit::rules`.
RuleSet builtin_rules();

}  // namespace h3m::lint

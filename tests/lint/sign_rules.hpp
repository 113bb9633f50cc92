#pragma once

#include <string>
#include <vector>

#include "h3m/lint/linter.hpp"
#include "support/lint.hpp"

/// A few rules of their own let the tests of the engine stand apart from the built-in ones.
namespace h3m::test {

/// In the family "signs": "sign-warning" and "sign-note" repeat each sign's message, and "sign-extra", which is off by
/// default, does so too. In "setup": "setup-shown" says what the context is, as a note.
lint::RuleSet sign_rules();

/// With the signs at (10, 5), (12, 5) and so on.
Map map_with_signs(const std::vector<std::string>& messages);

InputFile file_of(const Map& map, const std::string& path = "a.h3m");

/// The message of the Error that the function throws; empty if it throws none.
std::string error_of(const std::function<void()>& function);

}  // namespace h3m::test

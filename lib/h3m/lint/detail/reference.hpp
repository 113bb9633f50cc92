#pragma once

#include <string>

#include "h3m/lint/rule.hpp"

/// The descriptions of rules, for people and programs.
namespace h3m::lint {

/// A line for each rule, under the name of its family.
std::string list_rules(const RuleSet& rules, bool color = false);

/// All about one rule, wrapped for a terminal.
std::string explain_rule(const Rule& rule, bool color = false);

/// All about one rule, as a line of JSON.
std::string rule_as_json(const Rule& rule);

/// All about every rule, as a page of Markdown.
std::string rule_reference(const RuleSet& rules);

}  // namespace h3m::lint

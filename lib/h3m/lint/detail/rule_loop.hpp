#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "h3m/lint/result.hpp"
#include "h3m/lint/rule.hpp"

/// The one loop that runs rules, for the linter, the index and `check_map`. It touches no file.
namespace h3m::lint::detail {

/// A rule, and how to run it.
struct PlannedRule {
  const Rule* rule = nullptr;
  bool on = true;
  std::optional<Severity> severity;  ///< For all its findings, in place of the rule's own.
  bool wants_all = false;            ///< Give the findings below the least severity too.
};

/// Every rule of the set, as it runs where nothing is configured.
std::vector<PlannedRule> default_plan(const RuleSet& rules);

/// What a rule is told where nothing is configured. It points into `campaign`, and has no path.
Context default_context(const Map& map, const TextDecoder& text, const CampaignHeader* campaign, std::size_t scenario);
Context default_context(const CampaignHeader& campaign, const TextDecoder& text);

/// A map, the header of a campaign, the reason why a file cannot be read, or the paths of a collection.
using RuleInput = std::variant<const MapView*, const CampaignHeader*, const Error*, std::span<const std::string>>;

/// Runs the rules that are on and apply to the target. The findings are those from `least` up, in the order of the
/// rules. A rule that throws is a RuleFailure, and does not stop the others.
Result run_rules(std::span<const PlannedRule> rules, const RuleInput& input, const Context& context, Severity least);

}  // namespace h3m::lint::detail

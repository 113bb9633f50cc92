#include "h3m/lint/detail/rule_loop.hpp"

#include <algorithm>
#include <exception>

#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::detail {
namespace {

/// Calls the rule's check for one kind of input.
struct CheckCaller {
  const Rule& rule;
  Report& report;

  void operator()(const MapView* map) const {
    if (rule.check) rule.check(*map, report);
  }
  void operator()(const CampaignHeader* campaign) const {
    if (rule.check_campaign) rule.check_campaign(*campaign, report);
  }
  void operator()(std::span<const std::string> paths) const {
    if (rule.check_collection) rule.check_collection(paths, report);
  }
  void operator()(const Error* error) const {
    if (std::find(rule.faults.begin(), rule.faults.end(), error->fault()) == rule.faults.end()) {
      report.not_checked();
    } else if (error->offset()) {
      // The message begins with the path of a field, which alone is no sentence.
      report.add("The file cannot be read: {}", error->what());
    } else {
      report.add("{}", capitalised(error->what()));
    }
  }
};

}  // namespace

std::vector<PlannedRule> default_plan(const RuleSet& rules) {
  std::vector<PlannedRule> plan;
  plan.reserve(rules.all().size());
  for (const Rule& rule : rules.all()) plan.push_back({&rule, rule.on_by_default});
  return plan;
}

Context default_context(const Map& map, const TextDecoder& text, const CampaignHeader* campaign, std::size_t scenario) {
  Context context{.target = usual_engine(map), .text = text, .in_campaign = campaign != nullptr, .campaign = campaign};
  if (campaign != nullptr) {
    context.scenario = &campaign->scenarios.at(scenario);
    // A HotA campaign is played by HotA, whatever the format of its maps.
    if (usual_engine(*campaign) == Engine::hota) context.target = Engine::hota;
  }
  return context;
}

Context default_context(const CampaignHeader& campaign, const TextDecoder& text) {
  return {.target = usual_engine(campaign), .text = text, .in_campaign = true, .campaign = &campaign};
}

Result run_rules(std::span<const PlannedRule> rules, const RuleInput& input, const Context& context, Severity least) {
  const MapView* view = std::holds_alternative<const MapView*>(input) ? std::get<const MapView*>(input) : nullptr;
  const bool has_target = !std::holds_alternative<std::span<const std::string>>(input);
  Result result{.path = context.path};
  std::vector<std::string>& complete_rules = result.complete_rules.emplace();
  for (const PlannedRule& planned : rules) {
    const Rule& rule = *planned.rule;
    const bool is_shown = planned.severity.value_or(rule.gravest()) >= least;
    if (!planned.on || !(is_shown || planned.wants_all) || (has_target && !rule.applies_to(context.target))) continue;
    Report report(rule, context, view, planned.severity || planned.wants_all ? Severity::note : least);
    try {
      std::visit(CheckCaller{rule, report}, input);
    } catch (const std::exception& error) {
      if (is_shown) result.rule_failures.push_back({rule.id, error.what(), std::current_exception()});
      continue;
    }
    if (report.is_complete() && report.wants(Severity::note)) complete_rules.push_back(rule.id);
    for (Finding& finding : planned.severity ? report.take_as(*planned.severity) : report.take()) {
      if (finding.subject.empty() && finding.key.empty()) finding.key = rule.default_key;
      if (finding.severity >= least || planned.wants_all) result.findings.push_back(std::move(finding));
    }
  }
  return result;
}

}  // namespace h3m::lint::detail

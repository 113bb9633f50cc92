#include "h3m/lint/linter.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

#include "h3m/lint/baseline.hpp"
#include "h3m/lint/detail/loaded_context.hpp"
#include "h3m/lint/detail/rule_planner.hpp"
#include "h3m/source/detail/location.hpp"

namespace h3m::lint {
namespace {

/// The default context with what the plan and the options change.
Context with_settings(Context context, const std::string& path, const detail::Plan& plan, const Options& options) {
  context.path = path;
  context.target = plan.target.value_or(context.target);
  if (plan.encoding) context.text = TextDecoder(*plan.encoding);
  context.in_campaign = context.in_campaign || plan.campaign;
  context.sprites = options.sprites;
  return context;
}

}  // namespace

Linter::Linter(RuleSet rules, Configuration configuration, Options options)
    : rules_(std::move(rules)),
      options_(std::move(options)),
      planner_(std::make_unique<detail::RulePlanner>(rules_, std::move(configuration), options_)) {}

Linter::~Linter() = default;

bool Linter::excludes(const std::string& path) const { return planner_->excludes(path); }

std::optional<Encoding> Linter::encoding_for(const std::string& path) const { return planner_->plan(path).encoding; }

std::vector<Result> Linter::check(const InputFile& file,
                                  const std::function<void(const LoadedMap&, Result&)>& inspect) const {
  std::vector<Result> results;
  if (excludes(file.path)) return results;
  const auto on_campaign = [&](const std::shared_ptr<const LoadedCampaign>& campaign) {
    results.push_back(check_campaign(*campaign));
  };
  const auto on_map = [&](const LoadedMap& map) {
    if (excludes(map.path)) return;
    results.push_back(check(map));
    if (inspect) inspect(map, results.back());
  };
  const auto on_failure = [&](const LoadFailure& failure) {
    if (!excludes(failure.path)) results.push_back(explain_failure(failure));
  };
  visit_file(file, encoding_for(file.path), {on_campaign, on_map, on_failure});
  for (Result& result : results) result.file = file.disk.path.empty() ? file.path : file.disk.path;
  return results;
}

Result Linter::check(const LoadedMap& map) const {
  const detail::Plan plan = planner_->plan(map.path);
  const Context context = with_settings(detail::default_context(map), map.path, plan, options_);
  const MapView view(map.map, context.text);
  Result result = run_rules(plan.rules, &view, context, options_.min_severity);
  result.file = map.path;
  result.is_map = true;
  filter(result);
  return result;
}

Result Linter::check_campaign(const LoadedCampaign& campaign) const {
  const detail::Plan plan = planner_->plan(campaign.path);
  const Context context = with_settings(detail::default_context(campaign), campaign.path, plan, options_);
  Result result = run_rules(plan.rules, &campaign.header, context, options_.min_severity);
  filter(result);
  return result;
}

Result Linter::explain_failure(const LoadFailure& failure) const {
  const detail::Plan plan = planner_->plan(failure.path);
  const Context context = with_settings({}, failure.path, plan, options_);
  Result result = run_rules(plan.rules, &failure.error, context, options_.min_severity);
  result.has_system_fault = failure.error.is_system_fault();
  result.is_map = true;
  filter(result);
  if (result.suppressed + result.in_baseline == 0) result.unreadable = failure.error.what();
  return result;
}

std::vector<Result> Linter::check_collection(std::span<const std::string> paths) const {
  // Whether a rule is on, and how severe it is, depends on the path.
  const auto planned_for = [&](const Rule& rule, const std::string& path) -> std::optional<detail::PlannedRule> {
    const detail::Plan plan = planner_->plan(path);
    if (plan.target && !rule.applies_to(*plan.target)) return std::nullopt;
    const auto found = std::find_if(plan.rules.begin(), plan.rules.end(),
                                    [&](const detail::PlannedRule& planned) { return planned.rule == &rule; });
    return found != plan.rules.end() ? std::optional(*found) : std::nullopt;
  };
  std::vector<detail::PlannedRule> wanted;
  for (const Rule& rule : rules_.all()) {
    const auto is_on_for = [&](const std::string& path) { return planned_for(rule, path).has_value(); };
    if (rule.check_collection && std::any_of(paths.begin(), paths.end(), is_on_for)) wanted.push_back({&rule});
  }
  Result all = run_rules(wanted, paths, {}, Severity::note);

  std::map<std::string, Result> by_path;
  if (!all.rule_failures.empty()) by_path[paths.front()].rule_failures = std::move(all.rule_failures);
  for (Finding& finding : all.findings) {
    const std::optional<detail::PlannedRule> planned = planned_for(*rules_.find(finding.rule), finding.path);
    if (!planned) continue;
    finding.severity = planned->severity.value_or(finding.severity);
    if (finding.severity >= options_.min_severity || planned->wants_all)
      by_path[finding.path].findings.push_back(finding);
  }
  std::vector<Result> results;
  for (auto& [path, result] : by_path) {
    result.path = path;
    result.file = path.substr(0, path.find(inside));
    result.complete_rules.emplace();
    filter(result);
    results.push_back(std::move(result));
  }
  return results;
}

/// Sorts the findings, and takes out those that are suppressed, not severe enough, or in the baseline.
void Linter::filter(Result& result) const {
  std::vector<Finding>& findings = result.findings;
  const auto is_shown = [&](const Finding& finding) { return finding.severity >= options_.min_severity; };
  std::stable_sort(findings.begin(), findings.end(),
                   [](const Finding& one, const Finding& other) { return one.severity > other.severity; });
  result.suppressed_findings = planner_->suppress(result.path, findings);
  result.suppressed = std::count_if(result.suppressed_findings.begin(), result.suppressed_findings.end(), is_shown);

  const auto first_hidden = std::partition_point(findings.begin(), findings.end(), is_shown);
  std::vector<Finding> hidden(std::make_move_iterator(first_hidden), std::make_move_iterator(findings.end()));
  findings.erase(first_hidden, findings.end());
  if (options_.baseline != nullptr) {
    result.in_baseline = options_.baseline->remove_known(result.path, findings);
    options_.baseline->remove_known(result.path, hidden);
  }
  if (options_.count_hidden) result.hidden = hidden.size();
  for (Finding& finding : findings) {
    if (options_.gameplay_fixes && finding.gameplay_fix) finding.fix = finding.gameplay_fix;
  }
}

}  // namespace h3m::lint

#include "h3m/lint/linter.hpp"

#include <algorithm>
#include <map>

#include "h3m/lint/baseline.hpp"
#include "h3m/lint/detail/rule_planner.hpp"
#include "h3m/lint/detail/rule_run.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint {
namespace {

/// The usual context with what the plan and the options change.
Context as_planned(Context context, const std::string& path, const detail::Plan& plan, const Options& options) {
  context.path = path;
  context.target = plan.target.value_or(context.target);
  if (plan.encoding) context.text = TextDecoder(*plan.encoding);
  context.in_campaign = context.in_campaign || plan.campaign;
  context.sprites = options.sprites;
  return context;
}

/// Adds to the result what `check` reports for one rule, or that it has failed.
void run_planned(const detail::PlannedRule& planned, const Context& context, const MapView* view, Severity least,
                 Result& result, const std::function<void(Report&)>& check) {
  if (planned.severity && *planned.severity < least) return;
  try {
    for (Finding& finding :
         detail::run_rule(*planned.rule, context, view, planned.severity ? Severity::note : least, check)) {
      finding.severity = planned.severity.value_or(finding.severity);
      result.findings.push_back(std::move(finding));
    }
  } catch (const std::exception& error) {
    result.rule_failures.push_back({planned.rule->id, error.what()});
  }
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
  const Context context = as_planned(detail::usual_context(map), map.path, plan, options_);
  const MapView view(map.map, context.text);
  Result result{.path = map.path, .file = map.path, .is_map = true};
  for (const detail::PlannedRule& planned : plan.rules) {
    if (!planned.rule->check) continue;
    run_planned(planned, context, &view, options_.min_severity, result,
                [&](Report& report) { planned.rule->check(view, report); });
  }
  sift(result);
  return result;
}

Result Linter::check_campaign(const LoadedCampaign& campaign) const {
  const detail::Plan plan = planner_->plan(campaign.path);
  const Context context = as_planned(detail::usual_context(campaign), campaign.path, plan, options_);
  Result result{.path = campaign.path};
  for (const detail::PlannedRule& planned : plan.rules) {
    if (!planned.rule->check_campaign) continue;
    run_planned(planned, context, nullptr, options_.min_severity, result,
                [&](Report& report) { planned.rule->check_campaign(campaign.header, report); });
  }
  sift(result);
  return result;
}

Result Linter::explain_failure(const LoadFailure& failure) const {
  const detail::Plan plan = planner_->plan(failure.path);
  const Context context{.path = failure.path, .target = plan.target.value_or(Engine::sod)};
  Result result{.path = failure.path, .is_map = true};
  for (const detail::PlannedRule& planned : plan.rules) {
    const std::vector<Fault>& faults = planned.rule->faults;
    if (std::find(faults.begin(), faults.end(), failure.error.fault()) == faults.end()) continue;
    run_planned(planned, context, nullptr, options_.min_severity, result,
                [&](Report& report) { report.add("{}", capitalised(failure.error.what())); });
  }
  sift(result);
  if (result.suppressed + result.in_baseline == 0) result.unreadable = failure.error.what();
  return result;
}

std::vector<Result> Linter::check_collection(std::span<const std::string> paths) const {
  const Context context;
  std::map<std::string, Result> by_path;
  for (const Rule& rule : rules_.all()) {
    // Whether a rule is on depends on the path.
    const auto planned_for = [&](const std::string& path) -> std::optional<detail::PlannedRule> {
      const detail::Plan plan = planner_->plan(path);
      if (plan.target && !rule.applies_to(*plan.target)) return std::nullopt;
      const auto found = std::find_if(plan.rules.begin(), plan.rules.end(),
                                      [&](const detail::PlannedRule& planned) { return planned.rule == &rule; });
      return found != plan.rules.end() ? std::optional(*found) : std::nullopt;
    };
    if (!rule.check_collection || std::none_of(paths.begin(), paths.end(), planned_for)) continue;
    Report report(rule, context, nullptr);
    try {
      rule.check_collection(paths, report);
    } catch (const std::exception& error) {
      by_path[paths.front()].rule_failures.push_back({rule.id, error.what()});
      continue;
    }
    for (Finding& finding : report.take()) {
      const std::optional<detail::PlannedRule> planned = planned_for(finding.path);
      if (!planned) continue;
      finding.severity = planned->severity.value_or(finding.severity);
      if (finding.severity >= options_.min_severity) by_path[finding.path].findings.push_back(finding);
    }
  }
  std::vector<Result> results;
  for (auto& [path, result] : by_path) {
    result.path = path;
    result.file = path.substr(0, path.find(inside));
    sift(result);
    results.push_back(std::move(result));
  }
  return results;
}

void Linter::sift(Result& result) const {
  result.suppressed = planner_->suppress(result.path, result.findings);
  if (options_.baseline != nullptr) result.in_baseline = options_.baseline->remove_known(result.path, result.findings);
  std::stable_sort(result.findings.begin(), result.findings.end(),
                   [](const Finding& one, const Finding& other) { return one.severity > other.severity; });
}

}  // namespace h3m::lint

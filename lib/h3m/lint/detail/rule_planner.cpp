#include "h3m/lint/detail/rule_planner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "h3m/source/paths.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::detail {
namespace {

constexpr std::string_view every_rule = "all";

bool has_name(const std::vector<std::string>& names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

bool any_matches(const std::vector<std::string>& patterns, const std::string& path) {
  return std::any_of(patterns.begin(), patterns.end(),
                     [&](const std::string& pattern) { return path_matches(pattern, path); });
}

/// The setting that names the rule most exactly.
const RuleSetting* setting_for(const Rule& rule, const std::vector<RuleSetting>& settings) {
  for (const std::string_view name : {std::string_view(rule.id), std::string_view(rule.family), every_rule}) {
    for (const RuleSetting& setting : settings) {
      if (setting.name == name) return &setting;
    }
  }
  return nullptr;
}

void apply_settings(const Settings& settings, Plan& plan) {
  if (settings.target) plan.target = settings.target;
  if (settings.encoding) plan.encoding = settings.encoding;
  if (settings.campaign) plan.campaign = *settings.campaign;
  if (settings.rules.empty()) return;
  for (PlannedRule& planned : plan.rules) {
    const RuleSetting* setting = setting_for(*planned.rule, settings.rules);
    if (setting == nullptr) continue;
    planned.severity = setting->severity;
    // Only its own name turns on a rule that is off by default.
    const bool may_turn_on = planned.on || planned.rule->on_by_default || setting->name == planned.rule->id;
    planned.on = setting->on && may_turn_on;
  }
}

}  // namespace

bool names_rule(std::string_view name, const Rule& rule) {
  return name == rule.id || name == rule.family || name == every_rule;
}

bool suppresses(const Suppression& suppression, const Finding& finding, const RuleSet& rules) {
  return (!suppression.position || suppression.position == finding.position) &&
         names_rule(suppression.rule, *rules.find(finding.rule));
}

RulePlanner::RulePlanner(const RuleSet& rules, Configuration configuration, const Options& options)
    : rules_(rules), configuration_(std::move(configuration)), options_(options), relative_(configuration_.file) {
  check_names();
}

void RulePlanner::check_names() const {
  const auto at_line = [&](std::size_t line) { return fmt::format("{}:{}", shown_path(configuration_.file), line); };
  const auto check_settings = [&](const Settings& settings) {
    for (const RuleSetting& setting : settings.rules) check_name(setting.name, at_line(setting.line));
  };
  check_settings(configuration_.settings);
  for (const Override& entry : configuration_.overrides) check_settings(entry.settings);
  for (const Suppression& entry : configuration_.suppressions) check_name(entry.rule, at_line(entry.line));
  for (const std::string& name : options_.select) check_name(name, "--select");
  for (const std::string& name : options_.ignore) check_name(name, "--ignore");
}

void RulePlanner::check_name(const std::string& name, const std::string& origin) const {
  if (rules_.find(name) != nullptr) return;
  std::vector<std::string> names = rules_.families();
  names.emplace_back(every_rule);
  if (has_name(names, name)) return;
  for (const Rule& rule : rules_.all()) names.push_back(rule.id);
  throw Error(fmt::format("{}: there is no rule or family \"{}\"{}", origin, name, did_you_mean(name, names)));
}

Plan RulePlanner::plan(const std::string& path) const {
  Plan plan{.rules = default_plan(rules_)};
  apply_settings(configuration_.settings, plan);
  const std::string relative = configuration_.overrides.empty() ? "" : relative_(path);
  for (const Override& entry : configuration_.overrides) {
    if (any_matches(entry.paths, relative)) apply_settings(entry.settings, plan);
  }
  apply_settings({options_.target, options_.encoding}, plan);
  plan.campaign = plan.campaign || options_.campaign;
  apply_selection(plan);
  // A suppression is in use even if it matches only a note, so its rule must look for notes.
  const std::vector<const Suppression*> suppressions = suppressions_for(path);
  for (PlannedRule& planned : plan.rules) {
    const auto names_it = [&](const Suppression* entry) { return names_rule(entry->rule, *planned.rule); };
    planned.on = true;
    planned.wants_all = options_.count_hidden || std::any_of(suppressions.begin(), suppressions.end(), names_it);
  }
  return plan;
}

void RulePlanner::apply_selection(Plan& plan) const {
  const auto names = [](const std::vector<std::string>& list, const Rule& rule) {
    return has_name(list, rule.id) || has_name(list, every_rule);
  };
  std::erase_if(plan.rules, [&](const PlannedRule& planned) {
    if (options_.select.empty() && options_.ignore.empty()) return !planned.on;
    const Rule& rule = *planned.rule;
    if (names(options_.ignore, rule)) return true;
    if (has_name(options_.select, rule.id)) return false;
    if (has_name(options_.ignore, rule.family)) return true;
    if (names(options_.select, rule)) return false;
    return !planned.on || !(options_.select.empty() || has_name(options_.select, rule.family));
  });
}

bool RulePlanner::excludes(const std::string& path) const {
  return !configuration_.exclude.empty() && any_matches(configuration_.exclude, relative_(path));
}

std::vector<const Suppression*> RulePlanner::suppressions_for(const std::string& path) const {
  std::vector<const Suppression*> found;
  const std::string relative = configuration_.suppressions.empty() ? "" : relative_(path);
  for (const Suppression& entry : configuration_.suppressions) {
    if (path_matches(entry.map, relative)) found.push_back(&entry);
  }
  return found;
}

std::vector<Finding> RulePlanner::suppress(const std::string& path, std::vector<Finding>& findings) const {
  if (findings.empty()) return {};
  std::vector<Finding> suppressed;
  for (const Suppression* entry : suppressions_for(path)) {
    const auto is_covered = [&](const Finding& finding) { return suppresses(*entry, finding, rules_); };
    std::copy_if(findings.begin(), findings.end(), std::back_inserter(suppressed), is_covered);
    std::erase_if(findings, is_covered);
  }
  return suppressed;
}

}  // namespace h3m::lint::detail

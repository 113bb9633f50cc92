#include "h3m/lint/rule.hpp"

#include <algorithm>
#include <exception>
#include <tuple>

#include "h3m/lint/detail/rule_loop.hpp"

namespace h3m::lint {
namespace {

bool is_rule_name(std::string_view name) {
  return !name.empty() && name.front() != '-' &&
         name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") == std::string_view::npos;
}

std::vector<Finding> findings_or_throw(Result result) {
  if (!result.rule_failures.empty()) std::rethrow_exception(result.rule_failures.front().exception);
  return std::move(result.findings);
}

}  // namespace

bool Rule::applies_to(Engine target) const {
  return targets.empty() || std::find(targets.begin(), targets.end(), target) != targets.end();
}

void RuleSet::add(Rule rule) {
  if (rule.family.empty()) rule.family = "custom";
  for (const std::string& name : {rule.id, rule.family}) {
    if (!is_rule_name(name)) {
      throw Error(
          fmt::format("\"{}\" cannot name a rule or a family: use lower-case letters, digits and hyphens", name));
    }
    if (name == "all") throw Error("\"all\" cannot name a rule or a family: it stands for every rule");
    if (find(name) != nullptr) throw Error(fmt::format("there already is a rule \"{}\"", name));
  }
  const auto in_family_of_that_name = [&](const Rule& other) { return other.family == rule.id; };
  if (in_family_of_that_name(rule) || std::any_of(rules_.begin(), rules_.end(), in_family_of_that_name)) {
    throw Error(fmt::format("there already is a family \"{}\"", rule.id));
  }
  const auto place = std::partition_point(rules_.begin(), rules_.end(), [&](const Rule& other) {
    return std::tie(other.family, other.id) < std::tie(rule.family, rule.id);
  });
  rules_.insert(place, std::move(rule));
}

const Rule* RuleSet::find(std::string_view id) const {
  const auto found = std::find_if(rules_.begin(), rules_.end(), [&](const Rule& rule) { return rule.id == id; });
  return found != rules_.end() ? &*found : nullptr;
}

std::vector<std::string> RuleSet::families() const {
  std::vector<std::string> names;
  for (const Rule& rule : rules_) {
    if (names.empty() || names.back() != rule.family) names.push_back(rule.family);
  }
  return names;
}

std::vector<Finding> check_map(const Rule& rule, const MapView& map, const Context& context, Severity least) {
  return findings_or_throw(detail::run_rules(std::vector{detail::PlannedRule{&rule}}, &map, context, least));
}

std::vector<Finding> check_map(const RuleSet& rules, const MapView& map, const Context& context, Severity least) {
  return findings_or_throw(detail::run_rules(detail::default_plan(rules), &map, context, least));
}

}  // namespace h3m::lint

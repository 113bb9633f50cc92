#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/lint/detail/path_pattern.hpp"
#include "h3m/lint/detail/rule_loop.hpp"
#include "h3m/lint/linter.hpp"

namespace h3m::lint::detail {

/// Whether the name is the id of the rule, its family, or "all".
bool names_rule(std::string_view name, const Rule& rule);

/// Whether the suppression covers a finding, given that its pattern matches the map.
bool suppresses(const Suppression& suppression, const Finding& finding, const RuleSet& rules);

/// How to lint one path.
struct Plan {
  std::optional<Engine> target;
  std::optional<Encoding> encoding;
  bool campaign = false;
  std::vector<PlannedRule> rules;  ///< Those that are on.
};

/// Works out what the configuration and the options together mean for a path. It borrows the rules and the options.
class RulePlanner {
 public:
  RulePlanner(const RuleSet& rules, Configuration configuration, const Options& options);

  [[nodiscard]] Plan plan(const std::string& path) const;
  [[nodiscard]] bool excludes(const std::string& path) const;

  /// Takes out the findings of that path which are suppressed, and returns them.
  std::vector<Finding> suppress(const std::string& path, std::vector<Finding>& findings) const;

 private:
  void check_names() const;
  void check_name(const std::string& name, const std::string& origin) const;
  void apply_selection(Plan& plan) const;
  [[nodiscard]] std::vector<const Suppression*> suppressions_for(const std::string& path) const;

  const RuleSet& rules_;
  Configuration configuration_;
  const Options& options_;
  RelativePaths relative_;
};

}  // namespace h3m::lint::detail

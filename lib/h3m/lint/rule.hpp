#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "h3m/error.hpp"
#include "h3m/lint/report.hpp"

namespace h3m::lint {

/// One kind of defect: what it is, and how to find it. Checks run on several threads at once.
struct Rule {
  std::string id;      ///< Lower-case words with hyphens: "key-tent-missing".
  std::string family;  ///< For a built-in rule, the name of its folder is filled in.
  Severity severity = Severity::warning;

  /// Set it if some findings are more severe than `severity`. A rule whose worst would be hidden does not run.
  Severity worst = Severity::note;

  std::vector<Engine> targets;  ///< The engines that have the problem; empty for all.
  bool on_by_default = true;

  std::string summary;      ///< One sentence: what is wrong.
  std::string explanation;  ///< What the game does then, and which cases are left alone.
  std::string advice;       ///< What the author can do.
  std::string fix;          ///< What the safe repair does, if findings come with one.

  /// A file that cannot be read for one of these causes is a finding of this rule.
  std::vector<Fault> faults;

  /// Called for each map, those in campaigns too.
  std::function<void(const MapView&, Report&)> check;

  /// Called once for each campaign. To compare a campaign with one of its maps, use `check` and the Context.
  std::function<void(const CampaignHeader&, Report&)> check_campaign;

  /// Called at the end, with the paths of all map and campaign files.
  std::function<void(std::span<const std::string>, Report&)> check_collection;

  std::string gameplay_fix;  ///< What the repair that changes play does, if findings come with one.
  std::string example;       ///< A mistake, its finding and its repair, as lines of text.

  /// The key of a finding that has neither an object nor a key. If this is empty too, its words stand for it.
  std::string default_key;

  [[nodiscard]] Severity gravest() const { return worst > severity ? worst : severity; }
  [[nodiscard]] bool applies_to(Engine target) const;
};

/// The rules that a program knows, sorted by family and id.
class RuleSet {
 public:
  /// A rule without a family is "custom". Throws an Error if the id is malformed or taken.
  void add(Rule rule);

  /// Null if there is no such rule.
  [[nodiscard]] const Rule* find(std::string_view id) const;

  [[nodiscard]] const std::vector<Rule>& all() const { return rules_; }
  [[nodiscard]] std::vector<std::string> families() const;

 private:
  std::vector<Rule> rules_;
};

/// Runs one rule on a map, if it applies to the target.
std::vector<Finding> check_map(const Rule& rule, const MapView& map, const Context& context,
                               Severity least = Severity::note);

/// Runs every rule that is on by default. Linter does the same under a configuration.
std::vector<Finding> check_map(const RuleSet& rules, const MapView& map, const Context& context,
                               Severity least = Severity::note);

}  // namespace h3m::lint

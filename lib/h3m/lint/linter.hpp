#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "h3m/lint/configuration.hpp"
#include "h3m/lint/result.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/source/load.hpp"

namespace h3m::lint {

class Baseline;

namespace detail {
class RulePlanner;
}

/// The choices for one run, which win over the configuration. What is pointed to must outlive the Linter.
struct Options {
  std::optional<Engine> target;
  std::optional<Encoding> encoding;
  bool campaign = false;            ///< Take every map for a scenario of a campaign.
  std::vector<std::string> select;  ///< If not empty, only these rules and families run; "all" turns every rule on.
  std::vector<std::string> ignore;
  Severity min_severity = Severity::warning;
  const Baseline* baseline = nullptr;
  const GameSprites* sprites = nullptr;
  bool gameplay_fixes = false;  ///< Make a finding's `gameplay_fix` its `fix`.
  bool count_hidden = false;    ///< Look for the findings below `min_severity` too, and count them in `Result::hidden`.
};

/// Runs rules under a configuration. Any number of threads may share one.
///
///     const Linter linter(builtin_rules());
///     for_each_file(paths, {}, [&](const InputFile& file) { return linter.check(file); }, take_results);
class Linter {
 public:
  /// Throws an Error for the name of a rule or family that does not exist.
  explicit Linter(RuleSet rules, Configuration configuration = {}, Options options = {});
  Linter(const Linter&) = delete;
  Linter& operator=(const Linter&) = delete;
  ~Linter();

  [[nodiscard]] const RuleSet& rules() const { return rules_; }

  /// Whether the configuration leaves this path out.
  [[nodiscard]] bool excludes(const std::string& path) const;

  /// The encoding that has been chosen for this path.
  [[nodiscard]] std::optional<Encoding> encoding_for(const std::string& path) const;

  /// A result for the map, or for the header and each map of a campaign. `inspect` sees each map with its result.
  [[nodiscard]] std::vector<Result> check(const InputFile& file,
                                          const std::function<void(const LoadedMap&, Result&)>& inspect = {}) const;

  [[nodiscard]] Result check(const LoadedMap& map) const;

  /// The results with findings from the rules that compare files.
  [[nodiscard]] std::vector<Result> check_collection(std::span<const std::string> paths) const;

 private:
  [[nodiscard]] Result check_campaign(const LoadedCampaign& campaign) const;
  [[nodiscard]] Result explain_failure(const LoadFailure& failure) const;
  void filter(Result& result) const;

  RuleSet rules_;
  Options options_;
  std::unique_ptr<const detail::RulePlanner> planner_;
};

}  // namespace h3m::lint

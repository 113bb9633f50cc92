#pragma once

#include <set>
#include <string>
#include <vector>

#include "h3m/lint/detail/path_pattern.hpp"
#include "h3mlint/job.hpp"

namespace h3m::lint_command {

/// Finds the suppressions that match no finding. A run may check only some maps or some rules, so a suppression counts
/// as unused only if its rule has run on every map that it could be for.
class UnusedSuppressions {
 public:
  explicit UnusedSuppressions(const Job& job);

  void add(const lint::Result& result);

  /// A line for each, after the last result.
  [[nodiscard]] std::vector<std::string> messages() const;

 private:
  struct Use {
    const lint::Suppression* suppression = nullptr;
    bool has_map = false;      ///< Its pattern has matched a path.
    bool may_be_used = false;  ///< It has matched a finding, or its rule has not run on such a path.
  };

  [[nodiscard]] bool has_run(const std::string& name, const lint::Result& result) const;
  [[nodiscard]] std::vector<std::string> unchecked_files() const;

  const Job& job_;
  lint::detail::RelativePaths relative_;
  std::vector<Use> uses_;
  std::set<std::string> checked_files_;
  std::set<std::string> partly_checked_files_;
  bool has_outside_files_ = false;  ///< Some lie outside the folder of the configuration.
};

}  // namespace h3m::lint_command

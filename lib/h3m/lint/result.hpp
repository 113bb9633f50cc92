#pragma once

#include <cstddef>
#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "h3m/lint/finding.hpp"

namespace h3m::viewer {
struct Entry;
}

namespace h3m::lint {

/// A rule that could not do its job, such as an SQL rule that ran out of time.
struct RuleFailure {
  std::string rule;
  std::string message;
  std::exception_ptr exception;  ///< What the rule threw.
};

/// The result of checking one map, the header of one campaign, or the name of one file.
struct Result {
  std::string path;
  std::string file;     ///< The file on the disk that holds it.
  bool is_map = false;  ///< Readable or not.

  std::vector<Finding> findings;  ///< The most severe first; those of one rule and severity follow each other.
  std::size_t suppressed = 0;
  std::size_t in_baseline = 0;

  /// Why it cannot be read, unless a suppression or the baseline accepts that. It is a finding too, if its rule is on.
  std::optional<std::string> unreadable;
  std::vector<RuleFailure> rule_failures;

  // Only for reporters that ask for them; see Reporter::prepare.
  std::string title;
  int size = 0;
  std::vector<std::string> pictures;  ///< A data URI for each level.

  std::size_t hidden = 0;                    ///< See `Options::count_hidden`.
  std::vector<Finding> suppressed_findings;  ///< Of every severity, so there may be more than `suppressed` counts.

  /// The rules that have looked for all their findings here, notes too. A Linter always sets it; not set means all.
  std::optional<std::vector<std::string>> complete_rules;

  /// It cannot be read because of the system, such as a missing permission. A baseline does not store that.
  bool has_system_fault = false;

  std::shared_ptr<const viewer::Entry> page_entry;  ///< What the HTML reporter has prepared for itself.
};

/// The sums over a run.
struct Totals {
  std::size_t maps = 0;
  std::size_t errors = 0;
  std::size_t warnings = 0;
  std::size_t notes = 0;
  std::size_t fixable = 0;
  std::size_t suppressed = 0;
  std::size_t in_baseline = 0;
  std::size_t unreadable = 0;
  std::size_t hidden = 0;
  std::size_t fixable_with_gameplay = 0;  ///< Only by a fix that changes play.

  void add(const Result& result);

  /// How many findings are of that severity or a higher one.
  [[nodiscard]] std::size_t at_least(Severity level) const;

  /// "12 maps: 1 error and 3 warnings; 2 suppressed".
  [[nodiscard]] std::string in_words() const;
};

}  // namespace h3m::lint

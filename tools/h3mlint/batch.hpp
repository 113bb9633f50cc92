#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "h3m/lint/fix.hpp"
#include "h3mlint/job.hpp"

namespace h3m::lint_command {

/// One pass of the linter over the paths, which fixes files on its way if that is asked for.
class Batch {
 public:
  /// What to do with each file. `inspect` and `preview` run on any thread, the others on the calling one and in order.
  struct Steps {
    std::function<void(const LoadedMap&, lint::Result&)> inspect;
    std::function<void(lint::Result&)> take;

    /// For a dry run: describes a fixed file, which is then not saved.
    std::function<std::string(const lint::FixedFile&, std::optional<Encoding>)> preview;
    std::function<void(const std::string&)> take_preview;
  };

  Batch(const Job& job, cli::Context& context, Steps steps);

  /// Returns the exit code for everything except findings and unreadable files.
  cli::ExitCode run();

 private:
  struct Linters {
    Linters(const Job& job, const std::vector<std::string>& ignored)
        : for_report(job.linter_for_report(ignored)), for_fixes(job.linter_for_fixes(ignored)) {}

    lint::Linter for_report;
    lint::Linter for_fixes;
  };

  /// What has been found out about one file. Nothing has been printed or saved yet.
  struct CheckedFile {
    std::shared_ptr<const Linters> linters;
    InputFile input;
    lint::FixedFile fixed;
    std::string fix_problem;
    std::string preview;
    std::vector<lint::Result> results;
  };

  [[nodiscard]] CheckedFile check(const InputFile& file) const;
  void save_fixes(CheckedFile& checked);
  void take_results(std::vector<lint::Result> results);
  void count_failure(const lint::RuleFailure& failure, const std::string& path);

  [[nodiscard]] std::shared_ptr<const Linters> linters() const;
  void make_linters();

  const Job& job_;
  cli::Context& context_;
  Steps steps_;
  std::map<std::string, int> failures_by_rule_;
  std::vector<std::string> stopped_rules_;
  cli::ExitCode code_ = cli::ExitCode::clean;

  mutable std::mutex linters_mutex_;
  std::shared_ptr<const Linters> linters_;
};

/// "container-unusual and hero-owner-invalid (2 times)".
std::string summary_of_repairs(const std::vector<lint::Finding>& repaired);

}  // namespace h3m::lint_command

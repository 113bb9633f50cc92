#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "h3m/lint/fix.hpp"
#include "h3mlint/job.hpp"

namespace h3m::lint_command {

/// The options of a walk that leaves out what the configuration excludes.
WalkOptions walk_options_for(const lint::Linter& linter, cli::Context& context);

/// One pass of the linter over the paths, which fixes files on its way if that is asked for.
class Batch {
 public:
  using Inspect = std::function<void(const LoadedMap&, lint::Result&)>;
  using Take = std::function<void(lint::Result&)>;

  Batch(const Job& job, cli::Context& context) : job_(job), context_(context) {}

  /// Gives `take` each result, in order. Returns the exit code for all but findings and unreadable files.
  cli::ExitCode run(const Inspect& inspect, const Take& take);

 private:
  struct Outcome {
    InputFile input;
    lint::FixedFile fixed;
    std::string fix_problem;
    std::vector<lint::Result> results;
  };

  void save_fixes(Outcome& outcome, const std::function<std::vector<lint::Result>(const InputFile&)>& check);
  void report_rule_failures(const lint::Result& result);

  const Job& job_;
  cli::Context& context_;
  std::set<std::string> failed_rules_;
  cli::ExitCode code_ = cli::ExitCode::clean;
};

/// "container-unusual and hero-owner-invalid (2 times)".
std::string summary_of_repairs(const std::vector<lint::Finding>& repaired);

}  // namespace h3m::lint_command

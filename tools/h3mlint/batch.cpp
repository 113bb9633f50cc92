#include "h3mlint/batch.hpp"

#include <map>

#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::lint_command {

WalkOptions walk_options_for(const lint::Linter& linter, cli::Context& context) {
  WalkOptions options = context.walk_options();
  options.skip = [&linter](const DiskFile& file) { return linter.excludes(file.path); };
  return options;
}

cli::ExitCode Batch::run(const Inspect& inspect, const Take& take) {
  const lint::Linter linter = job_.linter();
  const lint::Linter fixer = job_.thorough_linter();
  const auto check = [&](const InputFile& file) { return linter.check(file, inspect); };
  const auto work = [&](const InputFile& file) {
    Outcome outcome{.input = job_.arguments.fix ? file : InputFile{.path = file.path, .error = file.error}};
    try {
      if (job_.arguments.fix) outcome.fixed = fix_file(fixer, file);
    } catch (const Error& error) {
      outcome.fix_problem = error.what();
    }
    if (outcome.fixed.repaired.empty()) outcome.results = check(file);
    return outcome;
  };
  std::vector<std::string> paths;
  const auto take_all = [&](std::vector<lint::Result> results) {
    for (lint::Result& result : results) {
      report_rule_failures(result);
      take(result);
    }
  };
  WalkSummary summary =
      for_each_file(job_.arguments.paths, walk_options_for(linter, context_), work, [&](Outcome outcome) {
        save_fixes(outcome, check);
        if (!outcome.results.empty() && !outcome.input.error) paths.push_back(outcome.input.path);
        take_all(std::move(outcome.results));
      });
  take_all(linter.check_collection(paths));
  summary.unreadable = 0;
  return worse(code_, context_.finish(summary));
}

/// Saves what has been fixed, and lints whichever version is then on the disk.
void Batch::save_fixes(Outcome& outcome, const std::function<std::vector<lint::Result>(const InputFile&)>& check) {
  if (!outcome.fixed.repaired.empty()) {
    try {
      save(outcome.fixed);
      context_.note(
          fmt::format("{}: fixed {}", printable(outcome.input.path), summary_of_repairs(outcome.fixed.repaired)));
      (outcome.input.scenario ? outcome.input.scenario->campaign : outcome.input.content) = outcome.fixed.after.content;
    } catch (const Error& error) {
      outcome.fix_problem = error.what();
    }
    outcome.results = check(outcome.input);
  }
  if (outcome.fix_problem.empty()) return;
  context_.report(outcome.input.path, "not fixed: " + outcome.fix_problem);
  code_ = worse(code_, cli::ExitCode::findings);
}

void Batch::report_rule_failures(const lint::Result& result) {
  for (const lint::RuleFailure& failure : result.rule_failures) {
    code_ = cli::ExitCode::failure;
    if (!failed_rules_.insert(failure.rule).second) continue;
    context_.report(
        fmt::format("{} (the rule {}, first on {})", failure.message, failure.rule, printable(result.path)));
  }
}

std::string summary_of_repairs(const std::vector<lint::Finding>& repaired) {
  std::map<std::string, int> counts;
  for (const lint::Finding& finding : repaired) ++counts[finding.rule];
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [rule, count] : counts)
    parts.push_back(count == 1 ? rule : fmt::format("{} ({} times)", rule, with_separators(count)));
  return listed(parts);
}

}  // namespace h3m::lint_command

#include "h3mlint/batch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::lint_command {
namespace {

/// After this many failures an SQL rule is stopped, so that an endless query does not use its time limit on every map.
constexpr int max_failures = 3;

}  // namespace

Batch::Batch(const Job& job, cli::Context& context, Steps steps)
    : job_(job), context_(context), steps_(std::move(steps)) {
  make_linters();
}

cli::ExitCode Batch::run() {
  WalkOptions options = context_.walk_options();
  options.skip = [first = linters()](const DiskFile& file) { return first->for_report.excludes(file.path); };
  std::vector<std::string> paths;
  const auto take = [&](CheckedFile checked) {
    // Other threads work ahead. What they did with a rule that has been stopped since must not show.
    if (checked.linters != linters()) checked = check(checked.input);
    if (!checked.preview.empty()) steps_.take_preview(checked.preview);
    if (!steps_.preview && !checked.fixed.repaired.empty()) save_fixes(checked);
    if (!checked.fix_problem.empty()) {
      context_.report(checked.input.path, (steps_.preview ? "cannot be fixed: " : "not fixed: ") + checked.fix_problem);
      code_ = worse(code_, cli::ExitCode::findings);
    }
    if (!checked.results.empty() && !checked.input.error) paths.push_back(checked.input.path);
    take_results(std::move(checked.results));
  };
  WalkSummary summary =
      for_each_file(job_.arguments.paths, options, [&](const InputFile& file) { return check(file); }, take);
  take_results(linters()->for_report.check_collection(paths));
  summary.unreadable = 0;
  return worse(code_, context_.finish(summary));
}

Batch::CheckedFile Batch::check(const InputFile& file) const {
  const bool needs_content_later = job_.arguments.fix || job_.has_sql_rules();
  CheckedFile checked{linters(), needs_content_later ? file : InputFile{.path = file.path, .error = file.error}};
  try {
    const lint::Linter& fixer = checked.linters->for_fixes;
    if (job_.arguments.fix) checked.fixed = fix_file(fixer, file);
    if (steps_.preview && !checked.fixed.repaired.empty())
      checked.preview = steps_.preview(checked.fixed, fixer.encoding_for(file.path));
  } catch (const Error& error) {
    checked.fix_problem = error.what();
  }
  if (steps_.preview || checked.fixed.repaired.empty())
    checked.results = checked.linters->for_report.check(file, steps_.inspect);
  return checked;
}

/// Saves the fixed file, and checks whichever version is then on the disk.
void Batch::save_fixes(CheckedFile& checked) {
  InputFile& input = checked.input;
  try {
    save(checked.fixed);
    context_.note(fmt::format("{}: fixed {}", printable(input.path), summary_of_repairs(checked.fixed.repaired)));
    (input.scenario ? input.scenario->campaign : input.content) = checked.fixed.after.content;
  } catch (const Error& error) {
    checked.fix_problem = error.what();
  }
  checked.results = checked.linters->for_report.check(input, steps_.inspect);
}

void Batch::take_results(std::vector<lint::Result> results) {
  for (lint::Result& result : results) {
    for (const lint::RuleFailure& failure : result.rule_failures) count_failure(failure, result.path);
    // A rule that compares files has not seen the neighbours of a file that was named by itself.
    if (job_.is_named_by_itself(result.path)) {
      std::erase_if(*result.complete_rules,
                    [&](const std::string& id) { return static_cast<bool>(job_.rules.find(id)->check_collection); });
    }
    steps_.take(result);
  }
}

void Batch::count_failure(const lint::RuleFailure& failure, const std::string& path) {
  code_ = cli::ExitCode::failure;
  const int count = ++failures_by_rule_[failure.rule];
  if (count == 1)
    context_.report(fmt::format("{} (the rule {}, first on {})", failure.message, failure.rule, printable(path)));
  if (count != max_failures || !job_.is_sql_rule(failure.rule)) return;
  context_.note(fmt::format("the rule {} has failed on {} maps; it does not run on the files after {}", failure.rule,
                            count, printable(path)));
  stopped_rules_.push_back(failure.rule);
  make_linters();
}

std::shared_ptr<const Batch::Linters> Batch::linters() const {
  const std::lock_guard lock(linters_mutex_);
  return linters_;
}

void Batch::make_linters() {
  auto linters = std::make_shared<const Linters>(job_, stopped_rules_);
  const std::lock_guard lock(linters_mutex_);
  linters_ = std::move(linters);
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

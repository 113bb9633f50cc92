#include "h3mlint/run.hpp"

#include "cli/output.hpp"
#include "h3m/diff/compare.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/lint/detail/reference.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3mlint/batch.hpp"

namespace h3m::lint_command {
namespace {

using cli::ExitCode;

void protect_inputs(const Job& job) {
  std::vector<std::string> inputs = job.arguments.paths;
  for (const std::filesystem::path& file : {job.configuration.file, job.baseline_file}) {
    if (!file.empty()) inputs.push_back(to_utf8(file));
  }
  cli::refuse_to_overwrite(job.arguments.output, inputs);
}

/// A rule that was asked for by name and cannot be heard would look like a clean result.
void point_out_silent_rules(const Job& job, cli::Context& context) {
  for (const std::string& name : job.arguments.options.select) {
    const lint::Rule* rule = job.rules.find(name);
    if (rule == nullptr || rule->gravest() >= job.min_severity) continue;
    context.note(fmt::format("{} gives at most a {}; add --min-severity {} to see those", name,
                             to_string(rule->gravest()), to_string(rule->gravest())));
  }
}

struct Preview {
  std::string path;
  std::string text;
  std::string problem;
};

Preview preview_of(const lint::Linter& linter, const InputFile& file, bool color) {
  Preview preview{.path = file.path};
  try {
    const lint::FixedFile fixed = fix_file(linter, file);
    if (!fixed.unreadable.empty()) preview.problem = fixed.unreadable;
    if (fixed.repaired.empty()) return preview;
    refuse_unless_replaceable(fixed);
    const std::optional<Encoding> encoding = linter.encoding_for(file.path);
    const std::vector<diff::Change> changes =
        diff::compare(load_document(fixed.before, encoding), load_document(fixed.after, encoding),
                      {.kinds = diff::every_kind, .itemise = true});
    preview.text = fmt::format("{}: would fix {}\n{}", styled(printable(file.path), Style::bold, color),
                               summary_of_repairs(fixed.repaired), diff::to_text(changes, {.color = color}));
  } catch (const Error& error) {
    preview.problem = std::string("cannot be fixed: ") + error.what();
  }
  return preview;
}

const lint::Rule& rule_to_explain(const lint::RuleSet& rules, const std::string& id) {
  if (const lint::Rule* rule = rules.find(id)) return *rule;
  std::vector<std::string> ids;
  std::vector<std::string> members;
  for (const lint::Rule& rule : rules.all()) (rule.family == id ? members : ids).push_back(rule.id);
  if (!members.empty()) throw Error(fmt::format("\"{}\" is a family; name {}", id, listed(members, "or")));
  const std::string hint = did_you_mean(id, ids);
  throw Error(fmt::format("there is no rule \"{}\"{}", id, hint.empty() ? "; --list-rules shows them all" : hint));
}

}  // namespace

ExitCode report_findings(const Job& job, cli::Context& context) {
  protect_inputs(job);
  cli::Output output(context, job.arguments.output);
  lint::ReportOptions options = job.arguments.report;
  options.color = output.color();
  options.fold = !job.arguments.verbose;
  const auto reporter = make_reporter(job.rules, options, [&](std::string_view text) { output.write(text); });

  lint::Totals totals;
  bool fails = false;
  const auto prepare = [&](const LoadedMap& map, lint::Result& result) { reporter->prepare(map, result); };
  const ExitCode code = Batch(job, context).run(prepare, [&](lint::Result& result) {
    fails = fails || result.unreadable || (!result.findings.empty() && result.findings.front().severity >= job.fail_on);
    std::erase_if(result.findings, [&](const lint::Finding& finding) { return finding.severity < job.min_severity; });
    if (result.unreadable && (result.findings.empty() || options.statistics))
      context.report(result.path, *result.unreadable);
    totals.add(result);
    reporter->add(result);
  });
  if (code == ExitCode::failure && totals.maps == 0) return code;
  reporter->finish(totals);
  output.commit();
  if (totals.at_least(lint::Severity::note) == 0) point_out_silent_rules(job, context);
  context.note(totals.in_words());
  return worse(code, fails ? ExitCode::findings : ExitCode::clean);
}

ExitCode write_baseline(const Job& job, cli::Context& context) {
  const std::filesystem::path& file = job.baseline_file;
  cli::refuse_to_overwrite(file, job.arguments.paths);
  const bool has_content = std::filesystem::is_regular_file(file) && !std::filesystem::is_empty(file);
  lint::Baseline baseline = has_content ? lint::Baseline::read(file) : lint::Baseline(file);
  const ExitCode code = Batch(job, context).run({}, [&](const lint::Result& result) { baseline.record(result); });
  if (code == ExitCode::failure)
    throw Error(fmt::format("{}: not written, because the run was incomplete", shown_path(file)));
  baseline.prune();
  write_file(file, baseline.to_json());
  context.note(
      fmt::format("{} lists {}", shown_path(file), counted(static_cast<std::int64_t>(baseline.size()), "finding")));
  return code;
}

ExitCode preview_fixes(const Job& job, cli::Context& context) {
  protect_inputs(job);
  cli::Output output(context, job.arguments.output);
  const lint::Linter linter = job.thorough_linter();
  const auto work = [&linter, color = output.color()](const InputFile& file) {
    return preview_of(linter, file, color);
  };
  std::int64_t changed = 0;
  bool has_problems = false;
  const WalkSummary summary =
      for_each_file(job.arguments.paths, walk_options_for(linter, context), work, [&](const Preview& preview) {
        output.write(preview.text);
        if (!preview.text.empty()) ++changed;
        if (!preview.problem.empty()) context.report(preview.path, preview.problem);
        has_problems = has_problems || !preview.problem.empty();
      });
  const ExitCode code = output.finish(summary);
  if (code == ExitCode::failure && summary.files == 0) return code;
  context.note(changed == 0 ? "nothing to fix" : counted(changed, "file") + " would be changed");
  return worse(code, changed > 0 || has_problems ? ExitCode::findings : ExitCode::clean);
}

ExitCode describe_rules(const Job& job, cli::Context& context) {
  const Arguments& arguments = job.arguments;
  const bool as_json = arguments.report.format == lint::ReportFormat::jsonl;
  protect_inputs(job);
  cli::Output output(context, arguments.output);
  if (arguments.explain) {
    const lint::Rule& rule = rule_to_explain(job.rules, *arguments.explain);
    output.write(as_json ? rule_as_json(rule) : explain_rule(rule, output.color()));
  } else if (as_json) {
    for (const lint::Rule& rule : job.rules.all()) output.write(rule_as_json(rule));
  } else {
    output.write(arguments.rule_reference ? rule_reference(job.rules) : list_rules(job.rules, output.color()));
  }
  output.commit();
  return ExitCode::clean;
}

}  // namespace h3m::lint_command

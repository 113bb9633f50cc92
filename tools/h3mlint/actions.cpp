#include "h3mlint/actions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cli/output.hpp"
#include "h3m/diff/compare.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/lint/detail/reference.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"
#include "h3mlint/batch.hpp"
#include "h3mlint/unused_suppressions.hpp"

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

/// If a selected rule gives only findings that are hidden, the empty report would look like a clean result.
void mention_hidden_rules(const Job& job, cli::Context& context) {
  for (const std::string& name : job.arguments.options.select) {
    const lint::Rule* rule = job.rules.find(name);
    if (rule == nullptr || rule->gravest() >= job.min_severity) continue;
    context.note(fmt::format("{} gives at most a {}; add --min-severity {} to see those", name,
                             to_string(rule->gravest()), to_string(rule->gravest())));
  }
}

std::string preview_of(const lint::FixedFile& fixed, std::optional<Encoding> encoding, bool color) {
  refuse_unless_replaceable(fixed);
  const std::vector<diff::Change> changes =
      diff::compare(load_document(fixed.before, encoding), load_document(fixed.after, encoding),
                    {.kinds = diff::every_kind, .itemise = true});
  return fmt::format("{}: would fix {}\n{}", styled(printable(fixed.before.path), Style::bold, color),
                     summary_of_repairs(fixed.repaired), diff::to_text(changes, {.color = color}));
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
  options.sprites = job.sprites();
  const auto reporter = make_reporter(job.rules, options, [&](std::string_view text) { output.write(text); });

  lint::Totals totals;
  bool fails = false;
  const auto prepare = [&](const LoadedMap& map, lint::Result& result) { reporter->prepare(map, result); };
  UnusedSuppressions unused(job);
  const auto take = [&](lint::Result& result) {
    unused.add(result);
    fails = fails || result.unreadable || (!result.findings.empty() && result.findings.front().severity >= job.fail_on);
    std::erase_if(result.findings, [&](const lint::Finding& finding) { return finding.severity < job.min_severity; });
    if (result.unreadable && (result.findings.empty() || options.statistics))
      context.report(result.path, *result.unreadable);
    totals.add(result);
    reporter->add(result);
  };
  const ExitCode code = Batch(job, context, {.inspect = prepare, .take = take}).run();
  if (code == ExitCode::failure && totals.maps == 0) return code;
  reporter->finish(totals);
  output.commit();
  for (const std::string& line : unused.messages()) context.note(line);
  if (totals.at_least(lint::Severity::note) + totals.hidden == 0) mention_hidden_rules(job, context);
  context.note(totals.in_words());
  return worse(code, fails ? ExitCode::findings : ExitCode::clean);
}

ExitCode write_baseline(const Job& job, cli::Context& context) {
  const std::filesystem::path& file = job.baseline_file;
  cli::refuse_to_overwrite(file, job.arguments.paths);
  const bool has_content = std::filesystem::is_regular_file(file) && !std::filesystem::is_empty(file);
  lint::Baseline baseline = has_content ? lint::Baseline::read(file) : lint::Baseline(file);
  bool has_system_fault = false;
  const auto take = [&](const lint::Result& result) {
    if (result.has_system_fault && result.unreadable) {
      context.report(result.path, *result.unreadable);
      has_system_fault = true;
    }
    baseline.record(result, std::min(job.min_severity, job.fail_on));
  };
  const ExitCode code = Batch(job, context, {.take = take}).run();
  if (code == ExitCode::failure)
    throw Error(fmt::format("{}: not written, because the run was incomplete", shown_path(file)));
  baseline.prune();
  write_file(file, baseline.to_json());
  context.note(fmt::format("{} lists {}", shown_path(file), counted(baseline.size(), "finding")));
  return worse(code, has_system_fault ? ExitCode::findings : ExitCode::clean);
}

ExitCode preview_fixes(const Job& job, cli::Context& context) {
  protect_inputs(job);
  cli::Output output(context, job.arguments.output);
  std::int64_t changed = 0;
  lint::Totals totals;
  const auto take = [&](const lint::Result& result) {
    if (result.unreadable) context.report(result.path, *result.unreadable);
    totals.add(result);
  };
  const auto preview = [color = output.color()](const lint::FixedFile& fixed, std::optional<Encoding> encoding) {
    return preview_of(fixed, encoding, color);
  };
  const auto take_preview = [&](const std::string& text) {
    output.write(text);
    ++changed;
  };
  const ExitCode code = Batch(job, context, {.take = take, .preview = preview, .take_preview = take_preview}).run();
  if (code == ExitCode::failure && totals.maps == 0) return code;
  output.commit();
  context.note(changed == 0 ? "nothing to fix" : counted(changed, "file") + " would be changed");
  return worse(code, changed > 0 || totals.unreadable > 0 ? ExitCode::findings : ExitCode::clean);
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

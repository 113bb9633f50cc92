#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "h3m/lint/fix.hpp"
#include "h3m/lint/reporter.hpp"
#include "h3m/rules/builtin.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "web/jobs.hpp"
#include "web/viewer_reporter.hpp"

namespace h3m::web {
namespace {

using lint::ReportFormat;
using lint::Severity;

lint::Options lint_options(const Session& session, Severity min_severity) {
  return {.target = session.target,
          .encoding = session.encoding,
          .min_severity = min_severity,
          .gameplay_fixes = session.gameplay_fixes};
}

std::unique_ptr<lint::Reporter> reporter_for(const Session& session, const lint::RuleSet& rules) {
  if (session.format == "viewer") return viewer_reporter(session, rules);
  const std::map<std::string, ReportFormat> formats{{"", ReportFormat::text},         {"text", ReportFormat::text},
                                                    {"jsonl", ReportFormat::jsonl},   {"sarif", ReportFormat::sarif},
                                                    {"github", ReportFormat::github}, {"junit", ReportFormat::junit},
                                                    {"html", ReportFormat::html}};
  const auto format = formats.find(session.format);
  if (format == formats.end()) throw Error(fmt::format("findings have no format \"{}\"", session.format));
  return make_reporter(rules, {.format = format->second, .sprites = session.game ? &session.game->files : nullptr},
                       [&session](std::string_view text) { session.send("output", text); });
}

WalkOptions walk_options(const Session& session, const lint::Linter& linter) {
  WalkOptions options;
  options.skip = [&](const DiskFile& file) { return linter.excludes(file.path); };
  options.on_progress = [&](double share, std::size_t files) {
    session.send("progress",
                 JsonWriter().begin_object().field("share", share).field("files", files).end_object().text());
  };
  return options;
}

int report_paths_without_maps(const Session& session, const WalkSummary& summary) {
  for (const Error& error : summary.missing) session.send("error", error.what());
  for (const std::string& path : summary.without_maps) session.send("error", "no maps found in " + path);
  if (!summary.missing.empty()) return H3MKIT_FAILURE;
  if (summary.without_maps.empty()) return H3MKIT_CLEAN;
  return summary.files + summary.skipped == 0 ? H3MKIT_FAILURE : H3MKIT_FINDINGS;
}

}  // namespace

int lint_paths(const Session& session, std::span<const std::string> paths) {
  const Severity fail_on = session.configuration.fail_on.value_or(Severity::error);
  const Severity shown =
      session.min_severity.value_or(std::min(session.configuration.min_severity.value_or(Severity::warning), fail_on));
  lint::Options options = lint_options(session, std::min(shown, fail_on));
  options.baseline = session.baseline.get();
  options.count_hidden = session.count_hidden;
  const lint::Linter linter(lint::builtin_rules(), session.configuration, std::move(options));
  const std::unique_ptr<lint::Reporter> reporter = reporter_for(session, linter.rules());

  int code = H3MKIT_CLEAN;
  lint::Totals totals;
  const auto take = [&](std::vector<lint::Result> results) {
    for (lint::Result& result : results) {
      if (result.unreadable || (!result.findings.empty() && result.findings.front().severity >= fail_on))
        code = std::max<int>(code, H3MKIT_FINDINGS);
      std::erase_if(result.findings, [&](const lint::Finding& finding) { return finding.severity < shown; });
      if (result.unreadable && result.findings.empty()) session.send("error", result.path + ": " + *result.unreadable);
      for (const lint::RuleFailure& failure : result.rule_failures) {
        session.send("error", fmt::format("{} (the rule {}, on {})", failure.message, failure.rule, result.path));
        code = H3MKIT_FAILURE;
      }
      totals.add(result);
      reporter->add(result);
    }
  };
  std::vector<std::string> checked;
  const auto prepare = [&](const LoadedMap& map, lint::Result& result) { reporter->prepare(map, result); };
  const WalkSummary summary = walk_files(paths, walk_options(session, linter), [&](const InputFile& file) {
    return [&, path = file.path, is_read = !file.error, results = linter.check(file, prepare)]() mutable {
      if (is_read && !results.empty()) checked.push_back(path);
      take(std::move(results));
    };
  });
  take(linter.check_collection(checked));
  code = std::max(code, report_paths_without_maps(session, summary));
  if (code == H3MKIT_FAILURE && totals.maps == 0) return code;
  reporter->finish(totals);
  session.send("summary", totals.in_words());
  return code;
}

int fix_path(const Session& session, const std::string& path) {
  const lint::Linter linter(lint::builtin_rules(), session.configuration,
                            lint_options(session, session.min_severity.value_or(Severity::note)));
  const InputFile file = open_document(path);
  lint::FixedFile fixed;
  try {
    fixed = fix_file(linter, file);
  } catch (const Error& error) {
    throw error.at(file.path + ": not fixed");
  }
  if (fixed.repaired.empty()) {
    if (!fixed.unreadable.empty()) throw Error(fixed.unreadable).at(file.path);
    return H3MKIT_CLEAN;
  }
  make_reporter(linter.rules(), {.format = ReportFormat::jsonl}, [&](std::string_view lines) {
    session.send("repaired", lines);
  })->add({.path = file.path, .findings = std::move(fixed.repaired)});
  session.send("path", fixed.after.path);
  session.send("output", as_chars(fixed.after.content.bytes()));
  return H3MKIT_FINDINGS;
}

}  // namespace h3m::web

#include "h3m/lint/reporter.hpp"

#include "h3m/detail/replaced.hpp"
#include "h3m/lint/detail/reporters/reporters.hpp"

namespace h3m::lint {
namespace {

/// How a format spells "[" without writing one.
std::string_view escaped_bracket(ReportFormat format) {
  switch (format) {
    case ReportFormat::jsonl:
    case ReportFormat::sarif: return "\\u005B";
    case ReportFormat::junit:
    case ReportFormat::html: return "&#91;";
    default: return "\\x5B";
  }
}

}  // namespace

std::unique_ptr<Reporter> make_reporter(const RuleSet& rules, const ReportOptions& options, Reporter::Sink sink) {
  // Any report may end up in a CI log, where GitHub and Azure obey "##[command]" anywhere in a line.
  Reporter::Sink guarded = [sink = std::move(sink),
                            bracket = std::string(escaped_bracket(options.format))](std::string_view text) {
    sink(replaced(replaced(std::string(text), "##[", "##" + bracket), "##vso[", "##vso" + bracket));
  };
  if (options.statistics) return detail::statistics_reporter(rules, options, std::move(guarded));
  switch (options.format) {
    case ReportFormat::jsonl: return detail::jsonl_reporter(rules, std::move(guarded));
    case ReportFormat::sarif: return detail::sarif_reporter(rules, std::move(guarded));
    case ReportFormat::github: return detail::github_reporter(std::move(guarded));
    case ReportFormat::junit: return detail::junit_reporter(std::move(guarded));
    case ReportFormat::html: return detail::html_reporter(rules, options, std::move(guarded));
    case ReportFormat::text: break;
  }
  return detail::text_reporter(options, std::move(guarded));
}

}  // namespace h3m::lint

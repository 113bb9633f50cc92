#pragma once

#include "h3m/lint/reporter.hpp"

namespace h3m::lint::detail {

std::unique_ptr<Reporter> text_reporter(const ReportOptions& options, Reporter::Sink sink);
std::unique_ptr<Reporter> jsonl_reporter(const RuleSet& rules, Reporter::Sink sink);
std::unique_ptr<Reporter> sarif_reporter(const RuleSet& rules, Reporter::Sink sink);
std::unique_ptr<Reporter> github_reporter(Reporter::Sink sink);
std::unique_ptr<Reporter> junit_reporter(Reporter::Sink sink);
std::unique_ptr<Reporter> html_reporter(const RuleSet& rules, const ReportOptions& options, Reporter::Sink sink);
std::unique_ptr<Reporter> statistics_reporter(const RuleSet& rules, const ReportOptions& options, Reporter::Sink sink);

}  // namespace h3m::lint::detail

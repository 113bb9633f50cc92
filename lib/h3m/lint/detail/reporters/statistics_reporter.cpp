#include "h3m/lint/detail/reporters/finding_counts.hpp"
#include "h3m/lint/detail/reporters/finding_output.hpp"
#include "h3m/lint/detail/reporters/reporters.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::detail {
namespace {

class StatisticsReporter : public Reporter {
 public:
  StatisticsReporter(const RuleSet& rules, const ReportOptions& options, Sink sink)
      : rules_(rules), options_(options), sink_(std::move(sink)) {}

  void add(const Result& result) override { counts_.add(result); }

  void finish(const Totals&) override {
    const std::vector<FindingCounts::Row> rows = counts_.rows();
    const bool as_json = options_.format == ReportFormat::jsonl;
    if (!as_json && !rows.empty()) sink_("findings    maps  severity  rule\n");
    for (const FindingCounts::Row& row : rows) sink_(as_json ? json_line(row) : text_line(row));
  }

 private:
  [[nodiscard]] std::string json_line(const FindingCounts::Row& row) const {
    JsonWriter json;
    json.begin_object()
        .field("rule", row.rule)
        .field("family", rules_.find(row.rule)->family)
        .field("severity", to_string(row.severity));
    return json.field("findings", row.findings).field("maps", row.maps).end_object().take();
  }

  [[nodiscard]] std::string text_line(const FindingCounts::Row& row) const {
    return fmt::format("{:>8}{:>8}  {}{:{}}{}\n", with_separators(static_cast<std::int64_t>(row.findings)),
                       with_separators(static_cast<std::int64_t>(row.maps)),
                       coloured_severity(row.severity, options_.color), "", 10 - to_string(row.severity).size(),
                       row.rule);
  }

  const RuleSet& rules_;
  ReportOptions options_;
  Sink sink_;
  FindingCounts counts_;
};

}  // namespace

std::unique_ptr<Reporter> statistics_reporter(const RuleSet& rules, const ReportOptions& options, Reporter::Sink sink) {
  return std::make_unique<StatisticsReporter>(rules, options, std::move(sink));
}

}  // namespace h3m::lint::detail

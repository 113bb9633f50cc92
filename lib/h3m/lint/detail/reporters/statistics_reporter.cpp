#include <algorithm>
#include <map>

#include "h3m/lint/detail/reporters/finding_output.hpp"
#include "h3m/lint/detail/reporters/reporters.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::detail {
namespace {

/// Counts findings by rule and severity. The most severe come first, and then the most frequent.
class StatisticsReporter : public Reporter {
 public:
  StatisticsReporter(const RuleSet& rules, const ReportOptions& options, Sink sink)
      : rules_(rules), options_(options), sink_(std::move(sink)) {}

  void add(const Result& result) override {
    for (const std::span<const Finding> group : groups_of(result.findings)) {
      const Finding& first = group.front();
      Row& row = rows_.try_emplace({first.rule, first.severity}, Row{first.rule, first.severity}).first->second;
      row.findings += group.size();
      ++row.maps;
    }
  }

  void finish(const Totals&) override {
    std::vector<Row> rows;
    rows.reserve(rows_.size());
    for (const auto& [key, row] : rows_) rows.push_back(row);
    std::ranges::stable_sort(rows, std::greater(),
                             [](const Row& row) { return std::pair(row.severity, row.findings); });
    const bool as_json = options_.format == ReportFormat::jsonl;
    if (!as_json && !rows.empty()) sink_("findings    maps  severity  rule\n");
    for (const Row& row : rows) sink_(as_json ? json_line(row) : text_line(row));
  }

 private:
  struct Row {
    std::string rule;
    Severity severity = Severity::note;
    std::size_t findings = 0;
    std::size_t maps = 0;
  };

  [[nodiscard]] std::string json_line(const Row& row) const {
    JsonWriter json;
    json.begin_object()
        .field("rule", row.rule)
        .field("family", rules_.find(row.rule)->family)
        .field("severity", to_string(row.severity));
    return json.field("findings", row.findings).field("maps", row.maps).end_object().take();
  }

  [[nodiscard]] std::string text_line(const Row& row) const {
    return fmt::format("{:>8}{:>8}  {}{:{}}{}\n", with_separators(row.findings), with_separators(row.maps),
                       coloured_severity(row.severity, options_.color), "", 10 - to_string(row.severity).size(),
                       row.rule);
  }

  const RuleSet& rules_;
  ReportOptions options_;
  Sink sink_;
  std::map<std::pair<std::string, Severity>, Row> rows_;
};

}  // namespace

std::unique_ptr<Reporter> statistics_reporter(const RuleSet& rules, const ReportOptions& options, Reporter::Sink sink) {
  return std::make_unique<StatisticsReporter>(rules, options, std::move(sink));
}

}  // namespace h3m::lint::detail

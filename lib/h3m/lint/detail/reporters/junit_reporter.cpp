#include "h3m/detail/replaced.hpp"
#include "h3m/lint/detail/reporters/finding_output.hpp"
#include "h3m/lint/detail/reporters/reporters.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::lint::detail {
namespace {

/// A suite for each map, with a failed case for each rule that has findings, or else one that passes.
class JunitReporter : public Reporter {
 public:
  explicit JunitReporter(Sink sink) : sink_(std::move(sink)) {}

  void add(const Result& result) override {
    const std::string path = escape_html(printable(result.path));
    const std::string start =
        fmt::format(R"(    <testcase classname="{}" file="{}")", path, escape_html(printable(result.file)));
    const std::vector<std::span<const Finding>> groups = groups_of(result.findings);
    const bool is_error = groups.empty() && result.unreadable;
    const std::size_t cases = std::max<std::size_t>(groups.size(), 1);
    suites_ += fmt::format("  <testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{:d}\">\n", path, cases,
                           groups.size(), is_error);
    for (const std::span<const Finding> group : groups) {
      suites_ += fmt::format("{} name=\"{} ({})\">\n{}    </testcase>\n", start, group.front().rule,
                             to_string(group.front().severity), failure_of(group));
    }
    if (groups.empty()) {
      const std::string error =
          is_error ? fmt::format("<error message=\"{}\"/>", escape_html(printable(*result.unreadable))) : "";
      suites_ += fmt::format("{} name=\"h3mlint\">{}</testcase>\n", start, error);
    }
    suites_ += "  </testsuite>\n";
    cases_ += cases;
    failures_ += groups.size();
  }

  void finish(const Totals&) override {
    sink_(fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"h3mlint\" tests=\"{}\" failures=\"{}\">\n",
        cases_, failures_));
    sink_(suites_);
    sink_("</testsuites>\n");
  }

 private:
  static std::string failure_of(std::span<const Finding> group) {
    std::string lines;
    for (const Finding& finding : group) lines += full_text_of(finding) + '\n';
    // As an entity, a line break cannot put text from the map at the start of a line of a CI log.
    return fmt::format("      <failure type=\"{}\" message=\"{}\">{}</failure>\n", to_string(group.front().severity),
                       escape_html(printable(group.front().message)), replaced(escape_html(lines), "\n", "&#10;"));
  }

  Sink sink_;
  std::string suites_;
  std::size_t cases_ = 0;
  std::size_t failures_ = 0;
};

}  // namespace

std::unique_ptr<Reporter> junit_reporter(Reporter::Sink sink) {
  return std::make_unique<JunitReporter>(std::move(sink));
}

}  // namespace h3m::lint::detail

#include <algorithm>

#include "h3m/detail/replaced.hpp"
#include "h3m/lint/detail/reporters/finding_output.hpp"
#include "h3m/lint/detail/reporters/reporters.hpp"
#include "h3m/text/detail/style.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

// The formats that write each finding as it comes.
namespace h3m::lint::detail {
namespace {

/// Printable, and not the start of a GitHub workflow command, which may be indented.
std::string as_line_start(std::string_view text) {
  std::string line = printable(text);
  const auto is_space_or_foreign = [](char byte) { return byte == ' ' || static_cast<unsigned char>(byte) > 127; };
  const auto start =
      static_cast<std::size_t>(std::find_if_not(line.begin(), line.end(), is_space_or_foreign) - line.begin());
  if (line.compare(start, 2, "::") == 0) line.replace(start, 1, "\\x3A");
  return line;
}

class TextReporter : public Reporter {
 public:
  TextReporter(const ReportOptions& options, Sink sink) : options_(options), sink_(std::move(sink)) {}

  void add(const Result& result) override {
    for (const std::span<const Finding> group : groups_of(result.findings)) {
      const bool folds = options_.fold && group.size() > max_unfolded;
      for (const Finding& finding : folds ? group.first(1) : group) write(finding);
      if (folds) sink_(fmt::format("    {}\n", styled(summary_of(group.subspan(1)), Style::dim, options_.color)));
    }
  }

 private:
  static constexpr std::size_t max_unfolded = 3;
  static constexpr std::size_t max_positions = 5;

  void write(const Finding& finding) {
    std::string text =
        fmt::format("{}: {}: {} {}\n", styled(as_line_start(place_of(finding)), Style::bold, options_.color),
                    coloured_severity(finding.severity, options_.color), printable(finding.message),
                    styled('[' + finding.rule + ']', Style::dim, options_.color));
    for (const std::string& line : finding.details) text += "    " + as_line_start(line) + '\n';
    sink_(text);
  }

  static std::string summary_of(std::span<const Finding> others) {
    std::string places;
    std::size_t shown = 0;
    for (const Finding& finding : others) {
      if (finding.position && shown < max_positions)
        places += (shown++ == 0 ? ", at " : ", ") + to_string(*finding.position);
    }
    if (shown > 0 && shown < others.size()) places += " and elsewhere";
    return fmt::format("and {} more of this rule{}; --verbose lists them", with_separators(std::ssize(others)), places);
  }

  ReportOptions options_;
  Sink sink_;
};

class JsonlReporter : public Reporter {
 public:
  JsonlReporter(const RuleSet& rules, Sink sink) : rules_(rules), sink_(std::move(sink)) {}

  void add(const Result& result) override {
    JsonWriter json;
    for (const std::span<const Finding> group : groups_of(result.findings)) {
      const std::string& family = rules_.find(group.front().rule)->family;
      for (const Finding& finding : group) {
        write_finding_fields(json.begin_object().field("path", finding.path), finding);
        json.field("family", family)
            .field("details", finding.details)
            .field("fixable", static_cast<bool>(finding.fix))
            .end_object();
      }
      sink_(json.take());
    }
  }

 private:
  const RuleSet& rules_;
  Sink sink_;
};

class GithubReporter : public Reporter {
 public:
  explicit GithubReporter(Sink sink) : sink_(std::move(sink)) {}

  void add(const Result& result) override {
    for (const Finding& finding : result.findings) {
      const std::string_view command = finding.severity == Severity::note ? "notice" : to_string(finding.severity);
      const std::string file = without_dot_folders(result.file);
      sink_(fmt::format("::{} file={},title={}::{}\n", command, as_property(printable(file)), as_property(finding.rule),
                        as_data(full_text_of(finding))));
    }
  }

 private:
  static std::string as_data(std::string text) { return replaced(replaced(std::move(text), "%", "%25"), "\n", "%0A"); }
  static std::string as_property(std::string text) {
    return replaced(replaced(as_data(std::move(text)), ":", "%3A"), ",", "%2C");
  }

  Sink sink_;
};

}  // namespace

std::unique_ptr<Reporter> text_reporter(const ReportOptions& options, Reporter::Sink sink) {
  return std::make_unique<TextReporter>(options, std::move(sink));
}

std::unique_ptr<Reporter> jsonl_reporter(const RuleSet& rules, Reporter::Sink sink) {
  return std::make_unique<JsonlReporter>(rules, std::move(sink));
}

std::unique_ptr<Reporter> github_reporter(Reporter::Sink sink) {
  return std::make_unique<GithubReporter>(std::move(sink));
}

}  // namespace h3m::lint::detail

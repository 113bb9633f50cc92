#include <algorithm>
#include <map>

#include "h3m/detail/embedded_file.hpp"
#include "h3m/lint/detail/reporters/finding_counts.hpp"
#include "h3m/lint/detail/reporters/finding_output.hpp"
#include "h3m/lint/detail/reporters/reporters.hpp"
#include "h3m/picture/minimap.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/source/load.hpp"
#include "h3m/text/detail/wording.hpp"
#include "h3m/text/escape.hpp"

namespace h3m::detail {
std::span<const EmbeddedFile> lint_page_files();
}

namespace h3m::lint::detail {
namespace {

std::string as_html(std::string_view text) { return escape_html(printable(text)); }

std::string badge(Severity severity) {
  return fmt::format(R"(<span class="badge {0}">{0}</span>)", to_string(severity));
}

/// The section of one map: its levels with numbered marks, and beside them the findings with the same numbers.
class MapSection {
 public:
  MapSection(const Result& result, std::size_t number)
      : result_(result), id_(fmt::format("m{}", number)), marks_(result.pictures.size()) {
    for (const std::span<const Finding> group : groups_of(result.findings)) list_group(group);
  }

  [[nodiscard]] std::string html() const {
    std::string levels;
    for (std::size_t level = 0; level < marks_.size(); ++level) {
      levels += fmt::format(
          R"(<figure><div class="level"><img alt="Minimap" src="{}">{}</div><figcaption>{}</figcaption></figure>)",
          result_.pictures[level], marks_[level], level == 0 ? "Surface" : "Underground");
    }
    const std::string unreadable =
        result_.findings.empty() ? "<p>" + as_html(result_.unreadable.value_or("")) + "</p>" : "";
    return fmt::format(
        "<section class=\"map\" id=\"{}\"><h2>{} <small>{}</small></h2>\n<div class=\"levels\">{}</div>\n<div "
        "class=\"findings\">{}{}</div></section>\n",
        id_, as_html(result_.path), as_html(result_.title), levels, list_, unreadable);
  }

 private:
  static constexpr std::size_t shown_at_first = 3;
  static constexpr std::size_t max_listed = 200;

  void list_group(std::span<const Finding> group) {
    const Finding& first = group.front();
    list_ += fmt::format(R"(<h3>{0} <a href="#{1}">{1}</a></h3>)", badge(first.severity), first.rule);
    const std::size_t listed = std::min(group.size(), max_listed);
    for (std::size_t index = 0; index < listed; ++index) {
      if (index == shown_at_first)
        list_ += fmt::format("<details><summary>{} more</summary>", with_separators(std::ssize(group.subspan(index))));
      list_finding(group[index]);
    }
    if (listed < group.size())
      list_ += fmt::format("<p>The other formats list the last {} too.</p>",
                           with_separators(std::ssize(group.subspan(listed))));
    if (listed > shown_at_first) list_ += "</details>";
  }

  void list_finding(const Finding& finding) {
    const bool is_marked = finding.position && finding.position->z >= 0 && finding.position->z < std::ssize(marks_);
    list_ += is_marked ? mark(finding) : R"(<p class="finding">)";
    if (finding.position) list_ += fmt::format(R"(<span class="position">{}</span> )", to_string(*finding.position));
    list_ += as_html(finding.message);
    for (const std::string& line : finding.details) list_ += "<small>" + as_html(line) + "</small>";
    list_ += "</p>\n";
  }

  /// Puts a mark on the picture unless the tile has one, and returns the start of the entry that links with it.
  std::string mark(const Finding& finding) {
    const Position at = *finding.position;
    const auto [entry, is_new] = numbers_.try_emplace(at, numbers_.size() + 1);
    const std::size_t number = entry->second;
    const std::string id = fmt::format("{}-{}", id_, number);
    const std::string_view severity = to_string(finding.severity);
    if (is_new) {
      const auto percent = [&](int tile) { return (std::clamp(tile, 0, result_.size - 1) + 0.5) * 100 / result_.size; };
      marks_[at.z] += fmt::format(
          R"(<a class="mark {0}" id="{1}-mark" href="#{1}" style="left:{2:.1f}%;top:{3:.1f}%" title="{4}">{5}</a>)",
          severity, id, percent(at.x), percent(at.y), as_html(finding.message), number);
    }
    return fmt::format(R"(<p class="finding"{}><a class="mark {}" href="#{}-mark">{}</a>)",
                       is_new ? " id=\"" + id + '"' : "", severity, id, number);
  }

  const Result& result_;
  std::string id_;
  std::vector<std::string> marks_;
  std::string list_;
  std::map<Position, std::size_t> numbers_;
};

class HtmlReporter : public Reporter {
 public:
  HtmlReporter(const RuleSet& rules, Sink sink) : rules_(rules), sink_(std::move(sink)) {}

  void prepare(const LoadedMap& loaded, Result& result) const override {
    const Map& map = loaded.map;
    result.title = fmt::format("{0} · {1}, {2} × {2}", loaded.text(map.header.name), name_of(map.edition), map.size());
    result.size = map.size();
    if (map.tiles.empty()) return;
    const Minimap minimap(map, 1);
    for (const Image& level : minimap.levels()) result.pictures.push_back(to_data_uri(level));
  }

  void add(const Result& result) override {
    counts_.add(result);
    // Findings on file names come after all maps.
    const auto [entry, is_new] = index_by_path_.try_emplace(result.path, results_.size());
    if (is_new) {
      results_.push_back(result);
    } else if (!result.is_map) {
      std::vector<Finding>& findings = results_[entry->second].findings;
      findings.insert(findings.end(), result.findings.begin(), result.findings.end());
    }
  }

  void finish(const Totals& totals) override {
    sink_(fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>h3mlint report</title>
<style>
{}</style></head><body>
<h1>h3mlint report</h1><p>{}</p>
)",
                      h3m::detail::embedded_content(h3m::detail::lint_page_files(), "report.css"), totals.in_words()));
    write_rule_table();
    write_maps();
    sink_("</body></html>\n");
  }

 private:
  void write_rule_table() {
    const std::vector<FindingCounts::Row> rows = counts_.rows();
    if (rows.empty()) return;
    sink_("<table><tr><th>Severity</th><th>Rule</th><th>Findings</th><th>Maps</th><th>What it means</th></tr>\n");
    std::map<std::string, int> seen;
    for (const FindingCounts::Row& row : rows) {
      const Rule& rule = *rules_.find(row.rule);
      sink_(
          fmt::format("<tr{}><td>{}</td><td>{}</td><td>{}</td><td>{}</td><td><details><summary>{}</summary><p>{}</"
                      "p><p>{}</p></details></td></tr>\n",
                      ++seen[rule.id] == 1 ? " id=\"" + rule.id + '"' : "", badge(row.severity), rule.id,
                      with_separators(static_cast<std::int64_t>(row.findings)),
                      with_separators(static_cast<std::int64_t>(row.maps)), as_html(rule.summary),
                      as_html(rule.explanation), as_html(rule.advice)));
    }
    sink_("</table>\n");
  }

  /// The maps with errors first, and the clean ones last as a gallery.
  void write_maps() {
    const auto rank = [](const Result& result) {
      if (result.findings.empty()) return result.unreadable ? static_cast<int>(Severity::error) : -1;
      return static_cast<int>(result.findings.front().severity);
    };
    std::stable_sort(results_.begin(), results_.end(),
                     [&](const Result& one, const Result& other) { return rank(one) > rank(other); });
    std::string gallery;
    std::size_t number = 0;
    for (const Result& result : results_) {
      if (rank(result) >= 0) {
        sink_(MapSection(result, ++number).html());
      } else if (!result.pictures.empty()) {
        gallery += fmt::format(
            "<figure><img alt=\"Minimap\" src=\"{}\"><figcaption>{}<small>{}</small></figcaption></figure>\n",
            result.pictures.front(), as_html(result.path), as_html(result.title));
      }
    }
    if (!gallery.empty()) sink_("<h2>Without findings</h2>\n<div class=\"gallery\">\n" + gallery + "</div>\n");
  }

  const RuleSet& rules_;
  Sink sink_;
  FindingCounts counts_;
  std::vector<Result> results_;
  std::map<std::string, std::size_t> index_by_path_;
};

}  // namespace

std::unique_ptr<Reporter> html_reporter(const RuleSet& rules, Reporter::Sink sink) {
  return std::make_unique<HtmlReporter>(rules, std::move(sink));
}

}  // namespace h3m::lint::detail

#include <fmt/format.h>

#include <array>
#include <map>
#include <memory>
#include <set>
#include <utility>

#include "h3m/lint/detail/reporters/reporters.hpp"
#include "h3m/picture/minimap.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/game_sprites.hpp"
#include "h3m/source/load.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/viewer/detail/map_data.hpp"
#include "h3m/viewer/detail/page.hpp"

namespace h3m::lint::detail {
namespace {

/// In a larger report, a map without findings has only its row in the table.
constexpr std::size_t most_entries_with_clean_maps = 50;

/// The name of the file is a pattern that matches wherever the configuration is.
std::string suppression_of(const Finding& finding) {
  const std::string_view path = finding.path;
  const std::size_t slash = path.substr(0, path.find(inside)).find_last_of("/\\");
  std::string lines = fmt::format("[[suppress]]\nrule = {}\nmap = {}\n", json_quoted(finding.rule),
                                  json_quoted(slash == std::string_view::npos ? path : path.substr(slash + 1)));
  if (const auto& at = finding.position) lines += fmt::format("position = [{}, {}, {}]\n", at->x, at->y, at->z);
  return lines + "reason = \"This is meant.\"\n";
}

viewer::Item item_of(const Finding& finding) {
  static constexpr std::array roles{"barrier", "key", "wall", "other"};
  viewer::Item item{.mark = to_string(finding.severity),
                    .kind = to_string(finding.severity),
                    .topic = finding.rule,
                    .line = {{"plain", printable(finding.message)}},
                    .suppression = suppression_of(finding)};
  if (finding.position) {
    item.places.push_back(*finding.position);
    item.line.insert(item.line.begin(), {"faint", to_string(*finding.position) + " "});
  }
  for (const std::string& line : finding.details) item.details.push_back({{"faint", printable(line)}});
  for (const RelatedPlace& place : finding.related)
    item.related.push_back({roles.at(static_cast<std::size_t>(place.role)), place.position, place.label});
  for (const auto& [first, length] : finding.sealed_area)
    item.area.insert(item.area.end(), {first.x, first.y, first.z, length});
  return item;
}

class HtmlReporter : public Reporter {
 public:
  HtmlReporter(const RuleSet& rules, const ReportOptions& options, Sink sink) : rules_(rules), sink_(std::move(sink)) {
    if (options.sprites != nullptr) sprites_ = std::make_unique<viewer::SpriteLibrary>(options.sprites->reader());
  }

  void prepare(const LoadedMap& loaded, Result& result) const override {
    const Map& map = loaded.map;
    viewer::Entry entry{.name = loaded.text(map.header.name), .edition = name_of(map.edition), .size = map.size()};
    result.title = fmt::format("{0} · {1}, {2} × {2}", entry.name, entry.edition, entry.size);
    result.size = map.size();
    if (!map.tiles.empty()) {
      const Minimap minimap(map, 1);
      for (const Image& level : minimap.levels()) result.pictures.push_back(to_data_uri(level));
      entry.thumbnail = result.pictures.front();
      entry.maps = {viewer::map_data(map, loaded.text, sprites_.get())};
    }
    result.page_entry = std::make_shared<const viewer::Entry>(std::move(entry));
  }

  void add(const Result& result) override {
    if (!result.is_map && result.findings.empty()) return;
    // Findings on file names come after all maps.
    const auto [known, is_new] = index_by_path_.try_emplace(result.path, report_.entries.size());
    if (!is_new && result.is_map) return;
    if (is_new) report_.entries.push_back(result.page_entry ? *result.page_entry : viewer::Entry());
    viewer::Entry& entry = report_.entries[known->second];
    entry.path = result.path;
    if (result.unreadable) entry.error = *result.unreadable;
    for (const Finding& finding : result.findings) {
      entry.items.push_back(item_of(finding));
      used_rules_.insert(finding.rule);
    }
  }

  void finish(const Totals& totals) override {
    report_.summary = totals.in_words();
    for (const Severity severity : {Severity::error, Severity::warning, Severity::note})
      report_.kinds.push_back(to_string(severity));
    for (const Rule& rule : rules_.all()) {
      if (used_rules_.contains(rule.id))
        report_.topics.push_back({rule.id, rule.summary, rule.explanation, rule.advice});
    }
    for (viewer::Entry& entry : report_.entries) {
      if (entry.items.empty() && report_.entries.size() > most_entries_with_clean_maps) entry.maps.clear();
    }
    viewer::write_page(report_, sink_);
  }

 private:
  const RuleSet& rules_;
  Sink sink_;
  std::unique_ptr<viewer::SpriteLibrary> sprites_;
  viewer::Report report_{.subject = "finding", .title = "h3mlint report"};
  std::map<std::string, std::size_t> index_by_path_;
  std::set<std::string> used_rules_;
};

}  // namespace

std::unique_ptr<Reporter> html_reporter(const RuleSet& rules, const ReportOptions& options, Reporter::Sink sink) {
  return std::make_unique<HtmlReporter>(rules, options, std::move(sink));
}

}  // namespace h3m::lint::detail

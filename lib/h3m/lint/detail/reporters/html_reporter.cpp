#include <fmt/format.h>

#include <memory>
#include <set>
#include <utility>

#include "h3m/lint/detail/reporters/page_report.hpp"
#include "h3m/lint/detail/reporters/reporters.hpp"
#include "h3m/picture/minimap.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/source/game_sprites.hpp"
#include "h3m/source/load.hpp"
#include "h3m/viewer/detail/map_data.hpp"
#include "h3m/viewer/detail/page.hpp"

namespace h3m::lint::detail {
namespace {

/// In a larger report, a map without findings has only its row in the table.
constexpr std::size_t most_entries_with_clean_maps = 50;

class HtmlReporter : public Reporter {
 public:
  HtmlReporter(const RuleSet& rules, const ReportOptions& options, Sink sink) : page_(rules), sink_(std::move(sink)) {
    if (options.sprites != nullptr) sprites_ = std::make_unique<viewer::SpriteLibrary>(options.sprites->reader());
  }

  void prepare(const LoadedMap& loaded, Result& result) const override {
    const Map& map = loaded.map;
    viewer::Entry entry = page_entry(loaded);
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

  void add(const Result& result) override { page_.add(result); }

  void finish(const Totals& totals) override {
    viewer::Report& report = page_.report;
    report.summary = totals.in_words();
    std::set<std::string_view> used_rules;
    for (viewer::Entry& entry : report.entries) {
      for (const viewer::Item& item : entry.items) used_rules.insert(item.topic);
      if (entry.items.empty() && report.entries.size() > most_entries_with_clean_maps) entry.maps.clear();
    }
    std::erase_if(report.topics, [&](const viewer::Topic& rule) { return !used_rules.contains(rule.name); });
    viewer::write_page(report, sink_);
  }

 private:
  PageReport page_;
  Sink sink_;
  std::unique_ptr<viewer::SpriteLibrary> sprites_;
};

}  // namespace

std::unique_ptr<Reporter> html_reporter(const RuleSet& rules, const ReportOptions& options, Reporter::Sink sink) {
  return std::make_unique<HtmlReporter>(rules, options, std::move(sink));
}

}  // namespace h3m::lint::detail

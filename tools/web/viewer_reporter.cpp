#include "web/viewer_reporter.hpp"

#include <utility>

#include "h3m/lint/detail/reporters/page_report.hpp"
#include "h3m/picture/minimap.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/text/detail/json_writer.hpp"
#include "h3m/viewer/detail/report_json.hpp"

namespace h3m::web {
namespace {

class ViewerReporter : public lint::Reporter {
 public:
  ViewerReporter(const Session& session, const lint::RuleSet& rules) : session_(session), page_(rules) {
    session_.send("report", to_json(page_.report));
  }

  void prepare(const LoadedMap& loaded, lint::Result& result) const override {
    viewer::Entry entry = lint::detail::page_entry(loaded);
    if (!loaded.map.tiles.empty()) entry.thumbnail = to_data_uri(Minimap(loaded.map, 1).levels().front());
    result.page_entry = std::make_shared<const viewer::Entry>(std::move(entry));
  }

  void add(const lint::Result& result) override {
    totals_.add(result);
    const std::optional<std::size_t> index = page_.add(result);
    if (!index) return;
    const viewer::Entry& entry = page_.report.entries[*index];
    JsonWriter json;
    json.begin_object().field("index", *index).field("path", result.path).field("file", result.file);
    json.key("entry").raw(to_json(entry)).field("items", viewer::to_json(entry.items));
    lint::Totals own;
    own.add(result);
    json.field("hiddenNotes", own.hidden).field("fixable", own.fixable);
    json.field("fixableWithGameplay", own.fixable_with_gameplay).field("summary", summary_without_flags());
    session_.send("entry", json.end_object().text());
  }

 private:
  /// The page has buttons where the summary of h3mlint names its flags.
  [[nodiscard]] std::string summary_without_flags() const {
    lint::Totals totals = totals_;
    totals.hidden = totals.fixable = totals.fixable_with_gameplay = 0;
    return totals.in_words();
  }

  const Session& session_;
  lint::detail::PageReport page_;
  lint::Totals totals_;
};

}  // namespace

std::unique_ptr<lint::Reporter> viewer_reporter(const Session& session, const lint::RuleSet& rules) {
  return std::make_unique<ViewerReporter>(session, rules);
}

}  // namespace h3m::web

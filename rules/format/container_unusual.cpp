#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

void store_as_one_stream(Map& map) {
  GzipLayer plain;
  // A stream that holds the whole map stays as it is, and with it any sign of damage.
  if (!map.container.empty() && map.container.back().members.size() == 1) plain.members = map.container.back().members;
  map.container = {plain};
}

}  // namespace

extern const Rule container_unusual{
    .id = "container-unusual",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "The file is not compressed in the way that the editor does it.",
    .explanation =
        "The game cannot read a map that is compressed twice; that is an error. Some versions may refuse an "
        "uncompressed map, or several gzip streams in one file. Extra bytes after the map are a note.",
    .advice = "Run `h3mlint --fix`.",
    .fix = "Stores the same data as one gzip stream.",
    .check = [](const MapView& map, Report& report) {
      const Container& container = map.map().container;
      if (container.empty()) {
        if (report.context().campaign != nullptr) return;
        report.add("The map is not compressed, and some versions of the game may refuse it");
      } else if (container.size() > 1) {
        report.add("The map is compressed more than once, so the game cannot open it").severity(Severity::error);
      } else if (const GzipLayer& layer = container.front(); layer.members.size() > 1) {
        report.add("The map is split into {} gzip streams, where the game expects one", layer.members.size());
      } else if (!layer.stray.empty()) {
        report.add("The file has {} after the end of the map", counted(std::ssize(layer.stray), "extra byte"))
            .severity(Severity::note);
      } else {
        return;
      }
      report.fix(store_as_one_stream);
    }};

}  // namespace h3m::lint::rules

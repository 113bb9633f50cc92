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
    .summary = "The file is not the single gzip stream that the editor writes.",
    .explanation =
        "The game inflates one stream, once. It cannot read a map that a download site has compressed a second time, "
        "which is an error. Sources differ on whether it takes an uncompressed map or stray bytes after the stream. "
        "Uncompressed maps inside a campaign are fine.",
    .advice = "Run h3mlint --fix.",
    .fix = "Stores the same data as one gzip stream.",
    .check = [](const MapView& map, Report& report) {
      const Container& container = map.map().container;
      if (container.empty()) {
        if (report.context().campaign != nullptr) return;
        report.add("The map is not compressed, which not every version of the game accepts");
      } else if (container.size() > 1) {
        report.add("The map is compressed more than once, so the game will not list it").severity(Severity::error);
      } else if (const GzipLayer& layer = container.front(); layer.members.size() > 1) {
        report.add("The map is split into {} gzip streams, where the game expects one", layer.members.size());
      } else if (!layer.stray.empty()) {
        report.add("The file has {} after the end of the map, which a game may take for damage",
                   counted(std::ssize(layer.stray), "stray byte"));
      } else {
        return;
      }
      report.fix(store_as_one_stream);
    }};

}  // namespace h3m::lint::rules

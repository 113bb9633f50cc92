#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule map_size_unsupported{
    .id = "map-size-unsupported",
    .severity = Severity::note,
    .worst = Severity::error,
    .summary = "The map has a size that the engine does not offer.",
    .explanation =
        "The game is made for sides of 36, 72, 108 and 144 tiles. HotA adds 180, 216 and 252, and VCMI accepts any "
        "size. Other sizes need a patched game, and are a note. A size above 256 is a warning, and 0 or above 292 is "
        "an error.",
    .advice = "Resize the map, or say in its description which patch it needs.",
    .check = [](const MapView& map, Report& report) {
      const int size = map.map().size();
      const int largest = report.target() == Engine::hota ? 252 : 144;
      if (size == 0 || size > 292) {
        report.add("The map has {0} x {0} tiles, which no engine can play", size).severity(Severity::error);
      } else if (size > 256) {
        report.add("The map has {0} x {0} tiles, but no object can stand beyond tile 255", size)
            .severity(Severity::warning);
      } else if (report.target() != Engine::vcmi && (size % 36 != 0 || size > largest)) {
        report.add("The map has {0} x {0} tiles, which {1} does not support without a patch", size,
                   title_of(report.target()));
      }
    }};

}  // namespace h3m::lint::rules

#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule map_size_unsupported{
    .id = "map-size-unsupported",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "The map has a size that the engine does not offer.",
    .explanation =
        "The game is built for sides of 36, 72, 108 and 144 tiles; HotA adds 180, 216 and 252, and VCMI takes any. A "
        "size of 0 or above 256 is an error, since no object can stand beyond 255 and the game crashes on far larger "
        "maps.",
    .advice = "Resize the map, or say which engine or patch it needs.",
    .check = [](const MapView& map, Report& report) {
      const int size = map.map().size();
      const int largest = report.target() == Engine::hota ? 252 : 144;
      if (size == 0 || size > 256) {
        report.add("The map is {0} x {0} tiles, which no engine can play", size).severity(Severity::error);
      } else if (report.target() != Engine::vcmi && (size % 36 != 0 || size > largest)) {
        report.add("The map is {0} x {0} tiles, a size that {1} is not built for: expect a wrong minimap or a crash",
                   size, title_of(report.target()));
      }
    }};

}  // namespace h3m::lint::rules

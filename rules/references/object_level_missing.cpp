#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule object_level_missing{
    .id = "object-level-missing",
    .severity = Severity::warning,
    .summary = "An object is on a level that the map does not have.",
    .explanation = "Nobody can see or visit the object, and the game or the editor may crash.",
    .advice = "Add the underground, then delete or move the object.",
    .check = [](const MapView& map, Report& report) {
      const int levels = map.map().levels();
      for (const Object& object : map.map().objects) {
        if (object.anchor.z < levels) continue;
        report
            .at(object, "{} is {}, which the map does not have, so the game may crash", map.name(object),
                object.anchor.z == 1 ? "in the underground" : fmt::format("on level {}", object.anchor.z))
            .cause();
      }
    }};

}  // namespace h3m::lint::rules

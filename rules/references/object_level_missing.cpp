#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule object_level_missing{
    .id = "object-level-missing",
    .severity = Severity::error,
    .summary = "An object is on a level that the map does not have.",
    .explanation = "The game and the editor assume that this cannot happen, and reach outside the map.",
    .advice = "Add the underground and delete or move the object, or take it out with h3m dump and h3m build.",
    .check = [](const MapView& map, Report& report) {
      const int levels = map.map().levels();
      for (const Object& object : map.map().objects) {
        if (object.anchor.z < levels) continue;
        report.at(object, "{} is {}, which the map does not have, so the game may crash on loading", map.name(object),
                  object.anchor.z == 1 ? "in the underground" : fmt::format("on level {}", object.anchor.z));
      }
    }};

}  // namespace h3m::lint::rules

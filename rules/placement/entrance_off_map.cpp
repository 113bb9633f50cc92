#include <algorithm>

#include "detail/severities.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/intent/detail/props.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule entrance_off_map{
    .id = "entrance-off-map",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "An object's entrance lies outside the map.",
    .explanation =
        "Nobody can visit the object. It is an error if the only way to win needs it. It is a note for a town that no "
        "human owns, because authors hide such towns to keep a computer player in the game.",
    .advice = "Move the object until its entrance is on the map.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& object : map.features()) {
        const bool well_inside = map.map().contains(object.anchor) && object.anchor.x >= 7 && object.anchor.y >= 5;
        if (well_inside) continue;  // An object's grid is 8 tiles wide and 6 high.
        const ObjectTemplate& kind = map.template_of(object);
        if (!kind.has_entrance() || object.anchor.z >= map.map().levels() || map.map().contains(map.position(object)))
          continue;
        const std::vector<Position> entrances = map.entrances(object);
        if (std::any_of(entrances.begin(), entrances.end(), [&](Position at) { return map.map().contains(at); }))
          continue;
        report.at(object, "{} has its entrance outside the map, so {}", map.name(object),
                  is_hero(kind.object_class) ? "the game may crash" : "nobody can visit it");
        if (&object == victory_target(map)) {
          // VCMI moves the object inside, and an enemy hero may walk in.
          if (report.target() != Engine::vcmi && !is_hero(kind.object_class)) report.severity(unmet_goal_severity(map));
        } else if (is_town(kind.object_class) && !map.can_be_human(owner_of(object))) {
          report.note_because("authors hide towns to keep a computer player in the game");
        } else if (!is_a_target(map, object)) {
          report.oddity();
        }
      }
    }};

}  // namespace h3m::lint::rules

#include <algorithm>
#include <array>

#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule entrance_off_map{
    .id = "entrance-off-map",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "An object's entrance lies outside the map.",
    .explanation =
        "Nobody can visit the object. VCMI has crashed on such maps, and now moves the object inside. It is an error "
        "for a hero and for the target of the victory or loss condition. An object that only overhangs the edge is "
        "fine.",
    .advice = "Move the object until its entrance is on the map.",
    .check = [](const MapView& map, Report& report) {
      const std::array targets{victory_target(map), loss_target(map)};
      for (const Object& object : map.features()) {
        const bool well_inside = map.map().contains(object.anchor) && object.anchor.x >= 7 && object.anchor.y >= 5;
        if (well_inside) continue;  // An object's grid is 8 tiles wide and 6 high.
        const ObjectTemplate& kind = map.template_of(object);
        if (!kind.has_entrance() || object.anchor.z >= map.map().levels() || map.map().contains(map.position(object)))
          continue;
        const std::vector<Position> entrances = map.entrances(object);
        if (std::any_of(entrances.begin(), entrances.end(), [&](Position at) { return map.map().contains(at); }))
          continue;
        const bool vital = is_hero(kind.object_class) || &object == targets[0] || &object == targets[1];
        report
            .at(object, "{} has its entrance outside the map, so {}", map.name(object),
                is_hero(kind.object_class) ? "the game may crash" : "it cannot be visited")
            .severity(vital ? Severity::error : Severity::warning);
      }
    }};

}  // namespace h3m::lint::rules

#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/analysis/reach/detail/questions/surroundings.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool is_a_guard(const MapView& map, const Object& object) {
  const EntranceKind entrance_kind = entrance_kind_of(map, object);
  return entrance_kind == EntranceKind::gate || entrance_kind == EntranceKind::guard || is_monster(map.type(object)) ||
         is_garrison(map.type(object));
}

}  // namespace

extern const Rule guard_bypassable{
    .id = "guard-bypassable",
    .severity = Severity::note,
    .summary = "A barrier, a garrison or a monster stands in a narrow pass, but a hero can walk around it.",
    .explanation =
        "Another way connects its two sides within four tiles, and no monster guards that way. Often it is a diagonal "
        "gap between two obstacles, which looks closed in the editor. It may be a secret path.",
    .advice = "Close the gap with scenery.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& object : map.features()) {
        if (!is_a_guard(map, object)) continue;
        if (const auto gap = way_around(reachability(map, report), object))
          report.at(object, "A hero can walk around {} through the tile at {}", map.name(object), to_string(*gap))
              .related(*gap, "The gap");
      }
    }};

}  // namespace h3m::lint::rules

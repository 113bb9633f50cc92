#include "h3m/analysis/reach/passage.hpp"
#include "h3m/analysis/reach/surroundings.hpp"
#include "h3m/lint/rule.hpp"
#include "reachability/detail/findings.hpp"

namespace h3m::lint::rules {

extern const Rule entrance_walled_in{
    .id = "entrance-walled-in",
    .severity = Severity::warning,
    .summary = "No step leads to an object's entrance.",
    .explanation = "",
    .advice = "Clear a tile beside the entrance or below it.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      for (const Object* object : reach.unvisited()) {
        if (!is_meant_to_be_visited(map, *object) || !is_walled_in(reach, *object)) continue;
        report.at(*object, "{} cannot be visited on foot: no step leads to its entrance", map.name(*object));
      }
    }};

}  // namespace h3m::lint::rules

#pragma once

#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/lint/report.hpp"

namespace h3m::lint::rules {

/// Whether it is certain that some human side cannot win unless this barrier opens or this seer pays.
inline bool lies_on_only_route(const MapView& map, const Report& report, const Object& object) {
  const Reachability& reach = reachability_of(map, report.in_campaign());
  return reach.blind_spot().empty() && reach.is_on_only_route(object);
}

}  // namespace h3m::lint::rules

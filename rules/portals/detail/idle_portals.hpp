#pragma once

#include <span>
#include <string>

#include "h3m/lint/report.hpp"

namespace h3m::lint::rules {

/// Whether something worth a visit lies around the portal, and no player can walk or sail there.
bool is_in_a_lost_area(const MapView& map, const Report& report, const Object& portal);

/// Why these portals, which lead nowhere, are probably only decoration. Empty if one of them looks like a way.
std::string why_only_decoration(const MapView& map, const Report& report, std::span<const Object* const> portals);

}  // namespace h3m::lint::rules

#pragma once

#include "h3m/lint/report.hpp"

/// An error must be certain, and certainty depends on the engine and on the map's other ways to win.
namespace h3m::lint::rules {

/// For a crash that is known from Shadow of Death. Other engines may have repaired it.
Severity crash_severity(const Report& report);

/// For what VCMI gets wrong and the original game accepts.
Severity vcmi_only_severity(const Report& report);

/// For a special goal that cannot be met: an error unless defeating all enemies or a script may win the game.
Severity unmet_goal_severity(const MapView& map);

}  // namespace h3m::lint::rules

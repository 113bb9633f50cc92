#pragma once

#include "h3m/lint/report.hpp"

/// For findings about a quest that nobody can complete. Each function changes the latest finding, unless victory
/// depends on the quest.
namespace h3m::lint::rules {

/// Makes it a note if no human would miss the quest of this seer or guard.
void lower_if_not_missed(const MapView& map, Report& report, const Object& object);

/// The same for one of several guards that are judged together.
void lower_if_not_missed(const MapView& map, Report& report, const Object& object, bool guards_nothing);

/// As the first, and also for any guard: for the settings by which authors turn a guard into a wall.
void lower_if_wall_or_not_missed(const MapView& map, Report& report, const Object& object);

}  // namespace h3m::lint::rules

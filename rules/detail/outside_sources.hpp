#pragma once

#include "h3m/lint/report.hpp"

namespace h3m::lint::rules {

/// Whether the map has WoG scripts, which can give and change anything.
bool has_erm_scripts(const MapView& map);

/// Whether heroes arrive from an earlier scenario. Placeholders betray a scenario that was cut out of its campaign.
bool expects_carry_over(const MapView& map, const Report& report);

/// Whether a player may get an artifact or a creature that the map's objects do not give.
bool may_come_from_outside(const MapView& map, const Report& report, ArtifactId artifact);
bool may_come_from_outside(const MapView& map, const Report& report, CreatureId creature);

/// If the artifact is a combination, adds to the latest finding which of its parts the map lacks.
void explain_missing_parts(const MapView& map, Report& report, ArtifactId artifact);

}  // namespace h3m::lint::rules

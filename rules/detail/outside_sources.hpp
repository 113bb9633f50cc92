#pragma once

#include "h3m/lint/report.hpp"

namespace h3m::lint::rules {

/// Whether the map has WoG scripts, which can give and change anything.
bool has_erm_scripts(const MapView& map);

/// Whether heroes arrive from an earlier scenario. A map with placeholders counts as a scenario.
bool expects_carry_over(const MapView& map, const Report& report);

/// Whether a player may get an artifact or a creature that the map's objects do not give.
bool may_come_from_outside(const MapView& map, const Report& report, ArtifactId artifact);
bool may_come_from_outside(const MapView& map, const Report& report, CreatureId creature);

/// Whether chance may give the artifact, or all those of its parts that the map lacks.
bool may_come_by_chance(const MapView& map, ArtifactId artifact);

/// If the artifact is a combination, adds to the latest finding which of its parts the map lacks.
void explain_missing_parts(const MapView& map, Report& report, ArtifactId artifact);

}  // namespace h3m::lint::rules

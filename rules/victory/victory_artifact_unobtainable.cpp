#include "detail/outside_sources.hpp"
#include "detail/severities.hpp"
#include "h3m/analysis/detail/artifact_supply.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::lint::rules {

extern const Rule victory_artifact_unobtainable{
    .id = "victory-artifact-unobtainable",
    .severity = Severity::error,
    .summary = "The artifact to acquire or to transport is not on the map.",
    .explanation =
        "No object, hero, quest or script gives the artifact or all its parts. It is a warning if the artifact may "
        "come by chance, or if defeating all enemies wins too. It is a note if both are true of a combination "
        "artifact. Artifacts from an earlier scenario or an ERM script count.",
    .advice = "Place the artifact, or choose another goal. For a scenario of a campaign, pass `--campaign`.",
    .check = [](const MapView& map, Report& report) {
      const Victory& victory = map.header().victory;
      if (!wants_artifact(victory) || map.derived<ArtifactSupply>().copies(victory.artifact) > 0) return;
      if (may_come_from_outside(map, report, victory.artifact)) return;
      const bool by_chance = may_come_by_chance(map, victory.artifact);
      report.add("The goal is to {}, but nothing on the map gives that artifact", goal_in_words(map))
          .severity(by_chance ? Severity::warning : unmet_goal_severity(map));
      explain_missing_parts(map, report, victory.artifact);
      if (by_chance && !is_only_way_to_win(map) && !parts_of(victory.artifact, map.edition()).empty())
        report.note_because("players may find the parts by chance, or defeat all enemies");
    }};

}  // namespace h3m::lint::rules

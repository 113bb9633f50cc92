#include "detail/outside_sources.hpp"
#include "h3m/analysis/detail/artifact_supply.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule victory_artifact_unobtainable{
    .id = "victory-artifact-unobtainable",
    .severity = Severity::error,
    .summary = "The artifact to acquire or to transport is nowhere on the map.",
    .explanation =
        "No object, hero, monster, box, event, seer or script gives the artifact or all of its parts. Random artifacts "
        "do not count. It is a warning if defeating all enemies wins too. An artifact that may carry over in a "
        "campaign, or that an ERM script may give, is left alone.",
    .advice = "Place the artifact, or choose another goal. For a scenario of a campaign, pass `--campaign`.",
    .check = [](const MapView& map, Report& report) {
      const Victory& victory = map.header().victory;
      if (!wants_artifact(victory) || map.derived<ArtifactSupply>().copies(victory.artifact) > 0) return;
      if (may_come_from_outside(map, report, victory.artifact)) return;
      report
          .add("The goal is to {}, but nothing on the map gives that artifact, so it can never be met",
               goal_in_words(map))
          .severity(is_only_way_to_win(map) ? Severity::error : Severity::warning);
      explain_missing_parts(map, report, victory.artifact);
    }};

}  // namespace h3m::lint::rules

#include "detail/outside_sources.hpp"
#include "h3m/analysis/detail/artifact_supply.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"
#include "reachability/detail/findings.hpp"

namespace h3m::lint::rules {
namespace {

bool is_obtainable_for(const MapView& map, const PlacedQuest& placed, ArtifactId artifact) {
  const int copies = map.derived<ArtifactSupply>().copies(artifact);
  const bool own_reward = placed.reward != nullptr && placed.reward->type == RewardType::artifact &&
                          placed.reward->artifact.artifact == artifact;
  return copies > (own_reward ? 1 : 0);
}

void report_missing(const MapView& map, Report& report, const Object& asker, const std::vector<ArtifactId>& missing) {
  std::vector<std::string> names;
  names.reserve(missing.size());
  for (const ArtifactId artifact : missing) names.push_back(map.name(artifact));
  report.at(asker, "{} asks for {}, which nothing else on the map gives, so its quest cannot be completed",
            map.name(asker), listed(names));
  for (const ArtifactId artifact : missing) explain_missing_parts(map, report, artifact);
  if (lies_on_only_route(map, report, asker))
    report.severity(Severity::error).detail("it lies on the only route to victory");
}

}  // namespace

extern const Rule quest_artifact_unobtainable{
    .id = "quest-artifact-unobtainable",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "A quest asks for an artifact that is nowhere on the map.",
    .explanation =
        "No object, hero, monster, box, event, other quest or script gives the artifact or all of its parts. Random "
        "artifacts do not help, since the game keeps quest artifacts out of the draw. It is an error if the quest lies "
        "on the only route to victory. An artifact that may carry over in a campaign, or that an ERM script may give, "
        "is left alone.",
    .advice = "Place the artifact, or ask for another. For a scenario of a campaign, pass `--campaign`.",
    .check = [](const MapView& map, Report& report) {
      for (const PlacedQuest& placed : map.derived<Quests>().all) {
        if (placed.quest.type != QuestType::artifacts) continue;
        IdSet<ArtifactId> missing;
        for (const Item& item : placed.quest.artifacts) {
          if (!is_obtainable_for(map, placed, item.artifact) && !may_come_from_outside(map, report, item.artifact))
            missing.insert(item.artifact);
        }
        if (!missing.empty()) report_missing(map, report, placed.object, missing.members());
      }
    }};

}  // namespace h3m::lint::rules

#include <algorithm>

#include "detail/outside_sources.hpp"
#include "detail/routes.hpp"
#include "h3m/analysis/detail/artifact_supply.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/wording.hpp"
#include "quests/detail/impossible_quests.hpp"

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
  report
      .at(asker, "{} asks for {}, but a player cannot get {} anywhere on the map", map.name(asker), listed(names),
          names.size() == 1 ? "it" : "them")
      .cause(listed(names));
  for (const ArtifactId artifact : missing) explain_missing_parts(map, report, artifact);
  const bool by_chance =
      std::ranges::all_of(missing, [&](ArtifactId artifact) { return may_come_by_chance(map, artifact); });
  const auto is_banned = [&](ArtifactId artifact) { return map.header().banned_artifacts.contains(artifact); };
  const auto has_parts = [&](ArtifactId artifact) { return !parts_of(artifact, map.edition()).empty(); };
  if (lies_on_only_route(map, report, asker)) {
    report.detail("the map cannot be won without this quest");
    if (!by_chance) report.severity(Severity::error);
  } else if (by_chance && std::ranges::all_of(missing, has_parts)) {
    report.note_because("players may find the parts by chance");
  } else if (std::ranges::all_of(missing, is_banned)) {
    lower_if_wall_or_not_missed(map, report, asker);
  } else {
    lower_if_not_missed(map, report, asker);
  }
}

}  // namespace

extern const Rule quest_artifact_unobtainable{
    .id = "quest-artifact-unobtainable",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "A quest asks for an artifact that is not on the map.",
    .explanation =
        "No object, hero, quest or script gives the artifact or all its parts. The game keeps quest artifacts out of "
        "random choices, unless the bans leave no other. It is an error if victory needs the quest and the artifact "
        "cannot come by chance. It is a note if the parts may come by chance, if a guard asks for a banned artifact, "
        "or if no human player would miss the quest. Artifacts from an earlier scenario or an ERM script count.",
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

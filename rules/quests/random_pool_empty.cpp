#include <algorithm>
#include <array>
#include <set>

#include "detail/severities.hpp"
#include "h3m/analysis/detail/artifact_draws.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

std::string_view rank_in_words(ArtifactRank rank) {
  if (rank == ArtifactRank::treasure) return "treasure";
  if (rank == ArtifactRank::minor) return "minor";
  return rank == ArtifactRank::major ? "major" : "relic";
}

/// The game does not draw what a quest or the goal asks for.
IdSet<ArtifactId> reserved_artifacts(const MapView& map) {
  IdSet<ArtifactId> reserved;
  const auto reserve = [&](ArtifactId artifact) {
    if (facts_of(artifact, map.edition()) != nullptr) reserved.insert(artifact);
  };
  if (wants_artifact(map.header().victory)) reserve(map.header().victory.artifact);
  for (const PlacedQuest& placed : map.derived<Quests>().all) {
    for (const Item& item : placed.quest.artifacts) reserve(item.artifact);
  }
  return reserved;
}

/// Reports, for each class of object, the first that has to draw from an empty rank.
void check_artifact_pools(const MapView& map, Report& report) {
  constexpr std::array ranks{ArtifactRank::treasure, ArtifactRank::minor, ArtifactRank::major, ArtifactRank::relic};
  const IdSet<ArtifactId> reserved = reserved_artifacts(map);
  std::set<ArtifactRank> empty;
  bool all_banned = true;
  for (const ArtifactRank rank : ranks) {
    const std::vector<ArtifactId> allowed = allowed_artifacts(map, rank);
    all_banned = all_banned && allowed.empty();
    if (std::ranges::all_of(allowed, [&](ArtifactId artifact) { return reserved.contains(artifact); }))
      empty.insert(rank);
  }
  if (empty.empty()) return;
  std::set<ObjectClass> reported;
  for (const Object& object : map.features()) {
    const ObjectClass type = map.type(object);
    if (type == ObjectClass::random_artifact && empty.size() < ranks.size()) continue;
    std::vector<std::string> lacking;
    for (const ArtifactRank rank : drawn_ranks(map, object)) {
      if (empty.contains(rank)) lacking.emplace_back(rank_in_words(rank));
    }
    if (lacking.empty() || !reported.insert(type).second) continue;
    report
        .at(object, "The game has no {}artifact to choose for {}: each one is banned or needed for a quest{}",
            lacking.size() == ranks.size() ? "" : listed(lacking, "or") + " ", map.name(object),
            report.target() == Engine::vcmi ? ", so VCMI gives the Grail" : "")
        .severity(all_banned && is_artifact(type) ? Severity::warning : vcmi_only_severity(report))
        .cause();
  }
}

}  // namespace

extern const Rule random_pool_empty{
    .id = "random-pool-empty",
    .severity = Severity::warning,
    .summary = "The game must choose an artifact or a resource at random, but none is allowed.",
    .explanation =
        "Random artifacts, chests and creature banks give artifacts of certain classes. If all of a class are banned "
        "or needed for a quest, VCMI gives the Grail instead. For other engines it is a note, unless a random artifact "
        "is on the map and every artifact is banned. An abandoned mine must allow a resource.",
    .advice = "Allow some artifacts under Map Specifications, or a resource in the mine's properties.",
    .check = [](const MapView& map, Report& report) {
      check_artifact_pools(map, report);
      for (const ObjectClass type : {ObjectClass::mine, ObjectClass::abandoned_mine}) {
        for (const Object& object : map.of(type)) {
          const auto* mine = object.body.get<AbandonedMine>();
          if (mine != nullptr && mine->resources.empty())
            report.at(object, "{} allows no resource, so it produces nothing", map.name(object));
        }
      }
    }};

}  // namespace h3m::lint::rules

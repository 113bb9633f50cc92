#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::lint::rules {
namespace {

bool has_drawable_artifact(const MapView& map) {
  IdSet<ArtifactId> excluded = map.header().banned_artifacts;
  const int count = *id_count(Vocabulary::artifact, map.edition());
  const auto reserve = [&](ArtifactId artifact) {
    if (artifact != ArtifactId::none) excluded.insert(artifact);
  };
  if (wants_artifact(map.header().victory)) reserve(map.header().victory.artifact);
  for (const PlacedQuest& placed : map.derived<Quests>().all) {
    for (const Item& item : placed.quest.artifacts) reserve(item.artifact);
  }
  for (int id = 0; id < count; ++id) {
    const ArtifactFacts* facts = excluded.contains(ArtifactId{id}) ? nullptr : facts_of(ArtifactId{id}, map.edition());
    if (facts != nullptr && facts->rank >= ArtifactRank::treasure && facts->rank <= ArtifactRank::relic) return true;
  }
  return false;
}

const Object* first_random_artifact(const MapView& map) {
  using enum ObjectClass;
  for (const ObjectClass type : {random_artifact, random_treasure, random_minor, random_major, random_relic}) {
    if (!map.of(type).empty()) return &map.of(type).front().get();
  }
  return nullptr;
}

}  // namespace

extern const Rule random_pool_empty{
    .id = "random-pool-empty",
    .severity = Severity::warning,
    .summary = "The game must draw an artifact or a resource at random, and none is allowed.",
    .explanation =
        "Every ordinary artifact is banned or reserved for a quest or the goal, although the map has random artifacts; "
        "VCMI then hands out Grails. Or an abandoned mine allows no resource.",
    .advice = "Allow some artifacts under Map Specifications, or a resource in the mine's properties.",
    .check = [](const MapView& map, Report& report) {
      if (const Object* random = first_random_artifact(map); random != nullptr && !has_drawable_artifact(map)) {
        report.at(
            *random,
            "Every artifact is banned or reserved for a quest, so there is none for the {} and its like to become",
            map.name(*random));
      }
      for (const ObjectClass type : {ObjectClass::mine, ObjectClass::abandoned_mine}) {
        for (const Object& object : map.of(type)) {
          const auto* mine = object.body.get<AbandonedMine>();
          if (mine != nullptr && mine->resources.empty())
            report.at(object, "{} allows no resource, so there is nothing for it to produce", map.name(object));
        }
      }
    }};

}  // namespace h3m::lint::rules

#include <fmt/format.h>

#include <algorithm>

#include "h3m/analysis/artifact_sources.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/edit/detail/narrowing.hpp"
#include "h3m/edit/detail/renaming.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::detail {
namespace {

/// What the goal asks for, then the quests that the target can store.
std::vector<ArtifactId> wanted_artifacts(const Narrowing& work) {
  std::vector<ArtifactId> wanted{work.map.header.victory.artifact};
  for (const PlacedQuest& placed : work.original.derived<Quests>().all) {
    if (!work.target.since_ab() && (placed.reward == nullptr || placed.quest.artifacts.size() != 1)) continue;
    for (const Item& item : placed.quest.artifacts) {
      if (std::find(wanted.begin(), wanted.end(), item.artifact) == wanted.end()) wanted.push_back(item.artifact);
    }
  }
  std::erase_if(wanted, [&](ArtifactId id) { return work.has(Vocabulary::artifact, static_cast<std::int32_t>(id)); });
  return wanted;
}

/// An artifact that the map does not use, and that is most like the wanted one.
std::optional<ArtifactId> unused_artifact(const Narrowing& work, const ArtifactFacts& wanted) {
  const std::set<std::int32_t> used = ids_in_use(work.map, Vocabulary::artifact);
  const auto distance = [&](const ArtifactFacts& other) {
    return (other.slot == wanted.slot ? 0 : 10) +
           std::abs(static_cast<int>(other.rank) - static_cast<int>(wanted.rank));
  };
  const ArtifactFacts* best = nullptr;
  // These only add to a hero's numbers. Among the later ones are those that open ways.
  for (auto id = static_cast<std::int32_t>(ArtifactId::first_aid_tent) + 1; ArtifactId{id} < ArtifactId::angel_wings;
       ++id) {
    const ArtifactFacts* facts = facts_of(ArtifactId{id}, work.target);
    if (!used.contains(id) && (best == nullptr || distance(*facts) < distance(*best))) best = facts;
  }
  return best != nullptr ? std::optional(ArtifactId{best->id}) : std::nullopt;
}

void move_to_backpacks(Map& map, ArtifactId artifact) {
  const auto take_off = [&](Equipment& equipment) {
    for (Item& item : equipment.worn) {
      if (item.artifact == artifact) equipment.backpack.push_back(std::exchange(item, {}));
    }
  };
  for (Maybe<HeroSettings>& settings : map.header.hero_settings) take_off(*settings->equipment);
  for (Object& object : map.objects) {
    if (auto* hero = object.body.get<Hero>()) take_off(*hero->equipment);
  }
}

void replace_artifact(Narrowing& work, ArtifactId wanted) {
  const auto from = static_cast<std::int32_t>(wanted);
  const ArtifactFacts* known = facts_of(wanted, work.map.edition);
  const ArtifactFacts facts = known != nullptr ? *known : ArtifactFacts{from};
  const std::optional<ArtifactId> stand_in = unused_artifact(work, facts);
  if (!stand_in) return;
  const auto to = static_cast<std::int32_t>(*stand_in);
  rename_in_fields(work.map, Vocabulary::artifact, from, to);
  for (ObjectTemplate& kind : work.map.templates) {
    if (kind.object_class != ObjectClass::artifact || kind.subclass != from) continue;
    kind.subclass = to;
    kind.sprite = fmt::format("ava{:04}.def", to);
  }
  if (facts_of(*stand_in, work.target)->slot != facts.slot) move_to_backpacks(work.map, *stand_in);
  if (work.target.since_ab()) work.map.header.banned_artifacts.insert(*stand_in);
  work.note_stand_in(wanted, *stand_in);
}

/// The part that is hardest to get: one that no hero starts with, and of those the rarest.
ArtifactId rarest_part(const Narrowing& work, const std::vector<ArtifactId>& parts) {
  const auto abundance = [&](ArtifactId part) {
    int weight = work.has(Vocabulary::artifact, static_cast<std::int32_t>(part)) ? 0 : 1'000'000;
    for (const ArtifactSource& source : work.original.derived<ArtifactSources>().all) {
      if (source.artifact == part) weight += source.kind == ArtifactSource::Kind::hero ? 1000 : 1;
    }
    return weight;
  };
  return *std::min_element(parts.begin(), parts.end(),
                           [&](ArtifactId one, ArtifactId other) { return abundance(one) < abundance(other); });
}

/// A quest can list all the parts, from AB on. A goal names one artifact.
void ask_for_parts(Narrowing& work, ArtifactId whole, const std::vector<ArtifactId>& parts) {
  const ArtifactId rarest = rarest_part(work, parts);
  const auto take_apart = [&](Quest& quest) {
    const std::size_t copies = std::erase_if(quest.artifacts, [&](const Item& item) { return item.artifact == whole; });
    for (std::size_t copy = 0; copy < copies; ++copy) {
      for (const ArtifactId part : parts) {
        if (work.target.since_ab() || part == rarest) quest.artifacts.push_back({part});
      }
    }
  };
  for (Object& object : work.map.objects) {
    if (auto* guard = object.body.get<QuestGuard>()) take_apart(guard->quest);
    if (auto* hut = object.body.get<SeersHut>()) {
      for (auto* offers : {&hut->quests, &hut->repeatable_quests}) {
        for (SeerQuest& offer : *offers) take_apart(offer.quest);
      }
    }
  }
  const std::string one_part = "its part " + work.original.name(rarest);
  const bool is_goal = work.map.header.victory.artifact == whole;
  if (is_goal) work.map.header.victory.artifact = rarest;
  work.lose(work.original.name(whole), fmt::format("{}; {}any quest for it asks for {}", work.absent(),
                                                   is_goal ? "the goal is " + one_part + ", and " : "",
                                                   work.target.since_ab() ? "all its parts" : one_part));
}

}  // namespace

void replace_wanted_artifacts(Narrowing& work) {
  const std::vector<ArtifactSource>& sources = work.original.derived<ArtifactSources>().all;
  for (const ArtifactId wanted : wanted_artifacts(work)) {
    const std::vector<ArtifactId> parts = parts_of(wanted, work.map.edition);
    const auto gives_it = [&](const ArtifactSource& source) { return source.artifact == wanted; };
    if (!parts.empty() && std::none_of(sources.begin(), sources.end(), gives_it)) {
      ask_for_parts(work, wanted, parts);
    } else {
      replace_artifact(work, wanted);
    }
  }
}

}  // namespace h3m::detail

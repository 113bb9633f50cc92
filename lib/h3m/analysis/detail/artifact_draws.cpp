#include "h3m/analysis/detail/artifact_draws.hpp"

#include <algorithm>

#include "h3m/analysis/detail/town_buildings.hpp"

namespace h3m {
namespace {

/// HotA lets the author choose what a chest or a bank holds.
bool has_chosen_contents(const Body& body) {
  if (const auto* find = body.get<Find>()) return find->outcome != random_outcome;
  if (const auto* stash = body.get<Stash>()) return stash->outcome != random_outcome;
  const auto* bank = body.get<CreatureBank>();
  return bank != nullptr && !bank->artifacts.empty() && std::ranges::count(bank->artifacts, ArtifactId::none) == 0;
}

/// Merchants, and the banks that HotA and WoG add.
bool may_offer_any_rank(const MapView& view, const Object& object) {
  constexpr std::int32_t last_original_bank = 6;
  if (const auto* town = object.body.get<Town>()) {
    const Faction faction = faction_of(view, object);
    return faction_has(faction, Building::artifact_merchants, view.edition()) &&
           !disabled_requirement(*town, faction, Building::artifact_merchants);
  }
  const ObjectClass type = view.type(object);
  return type == ObjectClass::black_market ||
         (type == ObjectClass::creature_bank && view.subclass(object) > last_original_bank);
}

}  // namespace

std::vector<ArtifactRank> drawn_ranks(const MapView& view, const Object& object) {
  using enum ArtifactRank;
  if (has_chosen_contents(object.body)) return {};
  switch (view.type(object)) {
    case ObjectClass::random_treasure:
    case ObjectClass::treasure_chest:
    case ObjectClass::sea_chest:
    case ObjectClass::crypt: return {treasure};
    case ObjectClass::random_minor: return {minor};
    case ObjectClass::random_major: return {major};
    case ObjectClass::random_relic: return {relic};
    case ObjectClass::shipwreck:
    case ObjectClass::derelict_ship:
    case ObjectClass::wagon: return {treasure, minor};
    case ObjectClass::corpse: return {treasure, minor, major};
    case ObjectClass::random_artifact:
    case ObjectClass::dragon_utopia:
    case ObjectClass::shipwreck_survivor:
    case ObjectClass::warriors_tomb: return {treasure, minor, major, relic};
    default: return {};
  }
}

std::vector<ArtifactId> allowed_artifacts(const MapView& view, ArtifactRank rank) {
  std::vector<ArtifactId> allowed;
  for (int id = 0, count = *id_count(Vocabulary::artifact, view.edition()); id < count; ++id) {
    if (view.header().banned_artifacts.contains(ArtifactId{id})) continue;
    const ArtifactFacts* facts = facts_of(ArtifactId{id}, view.edition());
    if (facts != nullptr && facts->rank == rank) allowed.push_back(ArtifactId{id});
  }
  return allowed;
}

ArtifactDraws::ArtifactDraws(const MapView& view) {
  using enum ArtifactRank;
  for (const ArtifactRank rank : {treasure, minor, major, relic}) {
    const auto draws_it = [&](const Object& object) {
      return may_offer_any_rank(view, object) || std::ranges::count(drawn_ranks(view, object), rank) > 0;
    };
    if (std::ranges::none_of(view.features(), draws_it)) continue;
    const std::vector<ArtifactId> allowed = allowed_artifacts(view, rank);
    for (const ArtifactId artifact : allowed) possible_.insert(artifact);
    if (allowed.size() == 1) certain_.insert(allowed.front());
  }
}

}  // namespace h3m

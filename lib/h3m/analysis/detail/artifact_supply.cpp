#include "h3m/analysis/detail/artifact_supply.hpp"

#include <algorithm>

#include "h3m/analysis/artifact_sources.hpp"
#include "h3m/analysis/detail/artifact_draws.hpp"
#include "h3m/names/facts.hpp"

namespace h3m {
namespace {

bool gives_again(const ArtifactSource& source) {
  const MapEvent* event = source.object != nullptr ? source.object->body.get<MapEvent>() : nullptr;
  return source.repeatable || (event != nullptr && !event->only_once);
}

bool is_sold_in_towns(const ArtifactFacts& facts) {
  return facts.slot >= Slot::ballista && facts.slot <= Slot::spell_book;
}

}  // namespace

ArtifactSupply::ArtifactSupply(const MapView& view) {
  decltype(copies_) given{};
  for (const ArtifactSource& source : view.derived<ArtifactSources>().all) {
    const auto id = static_cast<std::size_t>(source.artifact);
    if (id < given.size()) given[id] = gives_again(source) ? endless : std::min(given[id] + 1, endless);
  }
  if (has_buried_grail(view)) ++given[static_cast<std::size_t>(ArtifactId::grail)];
  const auto& draws = view.derived<ArtifactDraws>();
  for (std::int32_t id = 0; int& copies : given) copies = draws.must_give(ArtifactId{id++}) ? endless : copies;
  copies_ = given;

  const int count = *id_count(Vocabulary::artifact, view.edition());
  for (int id = 0, combination = 0; id < count; ++id) {
    const ArtifactFacts* facts = facts_of(ArtifactId{id}, view.edition());
    if (facts == nullptr) continue;
    if (is_sold_in_towns(*facts)) copies_[id] = endless;
    if (facts->rank != ArtifactRank::combination) continue;
    int sets = view.header().hota.banned_combinations.test(combination++) ? 0 : endless;
    for (const ArtifactId part : parts_of(ArtifactId{id}, view.edition())) {
      sets = std::min(sets, given[static_cast<std::size_t>(part)]);
      copies_[static_cast<std::size_t>(part)] += given[id];
    }
    copies_[id] += sets;
  }
}

int ArtifactSupply::copies(ArtifactId artifact) const {
  const auto id = static_cast<std::size_t>(artifact);
  return id < copies_.size() ? copies_[id] : endless;
}

bool has_buried_grail(const MapView& view) {
  const Objects sites = view.of(ObjectClass::grail);
  return !view.of(ObjectClass::obelisk).empty() ||
         std::any_of(sites.begin(), sites.end(), [](const Object& site) { return site.body.get<Grail>() != nullptr; });
}

}  // namespace h3m

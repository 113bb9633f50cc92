#pragma once

#include <string_view>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// One copy of an artifact that the author has put somewhere. Random artifacts are not sources.
struct ArtifactSource {
  enum class Kind {
    lying,        ///< An artifact or a scroll on the map.
    hero,         ///< Carried by a hero, a prisoner or a placeholder.
    tavern_hero,  ///< In the map-wide settings of a hero who is not on the map.
    monster,
    box,
    event,
    seer,
    site,    ///< HotA: chosen for a chest, a bank, a black market or the like.
    script,  ///< HotA: given by a script, whatever runs it.
  };

  ArtifactId artifact;
  Kind kind;
  const Object* object = nullptr;  ///< Null for `tavern_hero` and `script`.
  SpellId spell = SpellId::none;   ///< Of a scroll, where it is known.
  HeroId hero = HeroId::none;
  const Quest* quest = nullptr;  ///< What the seer asks for it.
  bool repeatable = false;
};

/// "lying", "tavern hero".
std::string_view to_string(ArtifactSource::Kind kind);

/// Every source of a map. Get it as `view.derived<ArtifactSources>()`.
struct ArtifactSources {
  explicit ArtifactSources(const MapView& view);
  std::vector<ArtifactSource> all;
};

/// The map-wide settings of a hero; null if there are none.
const HeroSettings* settings_of(const Map& map, HeroId hero);

}  // namespace h3m

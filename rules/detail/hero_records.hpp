#pragma once

#include <functional>
#include <string>
#include <vector>

#include "h3m/lint/report.hpp"

namespace h3m::lint::rules {

/// Heroes, prisons and placeholders, in that order.
std::vector<std::reference_wrapper<const Object>> hero_objects(const MapView& map);

/// Who a hero, a prisoner or a placeholder is; `none` if that is left to the game.
HeroId hero_on(const Object& object);

/// The heroes who are for hire or on the map. Get it as `map.derived<HeroPool>()`.
struct HeroPool {
  explicit HeroPool(const MapView& map);
  IdSet<HeroId> heroes;
  std::size_t needed;  ///< By the editor: ten for each player and one for each town.
};

/// What a hero object and the map-wide settings of a hero have in common.
struct HeroRecord {
  const Object* object;  ///< Null for map-wide settings.
  HeroId hero;
  const Maybe<std::int32_t>& experience;
  const Maybe<std::vector<SecondarySkill>>& secondary_skills;
  const Maybe<Equipment>& equipment;
  const Maybe<PrimarySkills>& primary_skills;

  /// Starts a finding of the form "<the hero> <problem>".
  Report& report(const MapView& map, Report& report, const std::string& problem) const;
};

/// Get it as `map.derived<HeroRecords>()`.
struct HeroRecords {
  explicit HeroRecords(const MapView& map);
  std::vector<HeroRecord> all;
};

}  // namespace h3m::lint::rules

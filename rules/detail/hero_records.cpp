#include "detail/hero_records.hpp"

namespace h3m::lint::rules {

std::vector<std::reference_wrapper<const Object>> hero_objects(const MapView& map) {
  std::vector<std::reference_wrapper<const Object>> objects;
  for (const Objects group : {map.heroes(), map.of(ObjectClass::prison), map.of(ObjectClass::hero_placeholder)}) {
    objects.insert(objects.end(), group.begin(), group.end());
  }
  return objects;
}

HeroId hero_on(const Object& object) {
  if (const auto* hero = object.body.get<Hero>()) return hero->hero;
  const auto* placeholder = object.body.get<Placeholder>();
  return placeholder != nullptr ? placeholder->hero : HeroId::none;
}

HeroPool::HeroPool(const MapView& map)
    : heroes(map.header().available_heroes), needed(10 * map.active_players().size() + map.towns().size()) {
  for (const Object& object : hero_objects(map)) {
    if (const HeroId hero = hero_on(object); hero != HeroId::none) heroes.insert(hero);
  }
}

Report& HeroRecord::report(const MapView& map, Report& report, const std::string& problem) const {
  if (object != nullptr) return report.at(*object, "{} {}", map.name(*object), problem);
  return report.add("In the map's hero settings, {} {}", map.name(hero), problem).key(map.name(hero));
}

HeroRecords::HeroRecords(const MapView& map) {
  const auto add = [&](const Object* object, HeroId hero, const auto& record) {
    all.push_back({object, hero, record.experience, record.secondary_skills, record.equipment, record.primary_skills});
  };
  for (const Object& object : hero_objects(map)) {
    if (const auto* hero = object.body.get<Hero>()) add(&object, hero->hero, *hero);
  }
  for (std::int32_t index = 0; const Maybe<HeroSettings>& settings : map.header().hero_settings) {
    if (settings) add(nullptr, HeroId{index}, *settings);
    ++index;
  }
}

}  // namespace h3m::lint::rules

#include "h3m/edit/convert.hpp"

#include "h3m/edit/blank_map.hpp"
#include "h3m/edit/detail/narrowing.hpp"
#include "h3m/error.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/names/facts.hpp"

namespace h3m {
namespace {

/// Drops the templates that no object uses, but for the two with which the editor begins every map.
void drop_unused_templates(Map& map) {
  std::vector<bool> used(map.templates.size());
  for (const Object& object : map.objects) used[object.template_index] = true;
  std::vector<std::uint32_t> new_index(used.size());
  std::vector<ObjectTemplate> kept;
  for (std::size_t index = 0; index < used.size(); ++index) {
    new_index[index] = static_cast<std::uint32_t>(kept.size());
    if (used[index] || (index < 2 && index + 1 < used.size())) kept.push_back(std::move(map.templates[index]));
  }
  map.templates = std::move(kept);
  for (Object& object : map.objects) object.template_index = new_index[object.template_index];
}

/// The map as the target stores it. Writing and reading it drops exactly the fields that the target lacks.
Map stored_in_target(const detail::Narrowing& work) {
  Map map = work.map;
  map.edition = work.target;
  map.header.hota = {};
  size_header(map.header, work.target);
  map.objects.clear();
  for (std::size_t index = 0; index < work.map.objects.size(); ++index) {
    if (index < work.removed.size() && work.removed[index]) continue;
    Object& object = map.objects.emplace_back(work.map.objects[index]);
    const ObjectTemplate& kind = map.template_of(object);
    if (object.body.kind() != body_kind_for(kind, map.edition)) object.body = default_body(kind, map.edition);
  }
  drop_unused_templates(map);
  return read_map(Unpacked{write_map_data(map), map.container});
}

/// RoE has no flag for it: the main town generates a hero unless one is visiting.
void note_generated_heroes(detail::Narrowing& work, const Map& stored) {
  const MapView view(stored);
  for (const Player player : view.active_players()) {
    Maybe<MainTown>& main_town = work.map.header.player(player).main_town;
    const Object* town = main_town ? view.town_at(main_town->entrance) : nullptr;
    if (town != nullptr && !main_town->generates_hero && view.visitor_of(*town) == nullptr) {
      work.lose(name_of(player), "a main town without a hero: not in RoE; one is generated");
    }
    main_town->generates_hero = true;
  }
}

/// AB has a byte for a hero's spell, where later editions have a bit for each spell that exists.
Conversion convert_upward(const Map& map, Edition target, const TextDecoder& text) {
  Conversion result{widen(map, target), {}};
  if (map.edition.since_sod() || !target.since_sod()) return result;
  const MapView view(map, text);
  for (const Object& object : view.features()) {
    auto* hero = result.map.objects[view.index_of(object)].body.get<Hero>();
    if (hero == nullptr || std::cmp_less_equal(hero->spells->extent(), *id_count(Vocabulary::spell, target))) continue;
    result.losses.push_back({view.name(object), view.position(object), "a spell that does not exist; dropped"});
    *hero->spells = {};
  }
  return result;
}

}  // namespace

Conversion convert(const Map& map, Edition target, const TextDecoder& text) {
  if (target.includes(map.edition)) return convert_upward(map, target, text);
  if (!editions::sod.includes(target))
    throw Error("a " + name_of(map.edition) + " map cannot be converted to " + name_of(target));
  const MapView original(map, text);
  detail::Narrowing work(original, target);
  replace_wanted_artifacts(work);
  replace_wanted_creature(work);
  narrow_objects(work);
  narrow_ids(work);
  narrow_records(work);
  Map stored = stored_in_target(work);
  if (!target.since_ab()) note_generated_heroes(work, stored);
  report_unstored_fields(work, stored);
  reopen_ways(work, stored);
  return {std::move(stored), std::move(work.losses)};
}

}  // namespace h3m

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "h3m/edit/blank_map.hpp"
#include "h3m/edit/detail/monolith_colours.hpp"
#include "h3m/edit/detail/narrowing.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

bool target_has_template(const Narrowing& work, const ObjectTemplate& kind) {
  const Edition target = work.target;
  const ObjectClass type = kind.object_class;
  const std::optional<Edition> since = first_edition(type);
  if (!since || !target.includes(*since)) return false;
  if (type == ObjectClass::pyramid) return kind.subclass == 0;  // The others are WoG's scripted objects.
  if (type == ObjectClass::monster || type == ObjectClass::artifact)
    return work.has(*subclass_vocabulary(type), kind.subclass);
  if (!has_listed_subclasses(type)) return true;
  const std::optional<Edition> subclass_since = first_edition(type, kind.subclass, work.map.edition);
  return subclass_since && target.includes(*subclass_since);
}

ObjectTemplate rock_template() {
  ObjectTemplate kind{.sprite = "avlrg03.def", .terrains = IdSet<Terrain>::first(9), .object_class = ObjectClass::rock};
  kind.passable.back() = 0x7F;
  return kind;
}

/// What stands in for an object that quests and conditions may depend on. It keeps the masks, and so its place.
std::optional<ObjectTemplate> stand_in(ObjectTemplate kind, Edition source) {
  const auto as = [&](ObjectClass type, std::string sprite, std::int32_t subclass = 0) {
    kind.object_class = type;
    kind.subclass = subclass;
    kind.sprite = std::move(sprite);
    return kind;
  };
  switch (kind.object_class) {
    using enum ObjectClass;
    case town: return as(random_town, "avcranx0.def");
    case hero:
    case hero_placeholder: return as(random_hero, "ahrandom.def");
    case artifact: return as(random_artifact, "avarand.def");
    case resource: return as(random_resource, "avtrndm0.def");
    case boat: return kind.subclass == subclasses::airship ? std::nullopt : std::optional(as(boat, "avxboat2.def", 2));
    case prison: return as(prison, "avxprsn0.def");
    case hill_fort: return as(hill_fort, "avxhild0.def");
    case observatory: return as(observatory, "avxredw.def");
    case war_machine_factory: return as(war_machine_factory, "avgsieg0.def");
    case vertical_garrison: return as(garrison, "avcgar10.def");
    case monster: break;
    default: return std::nullopt;
  }
  const CreatureFacts* facts = facts_of(CreatureId{kind.subclass}, source);
  const int level = facts != nullptr ? std::min(facts->level, 7) : 0;
  if (level == 0) return as(ObjectClass::random_monster, "avwmrnd0.def");
  const ObjectClass first = level <= 4 ? ObjectClass::random_monster_1 : ObjectClass::random_monster_5;
  return as(ObjectClass{static_cast<std::int32_t>(first) + (level - 1) % 4}, fmt::format("avwmon{}.def", level));
}

/// From HotA 3 a monster's picture is a tile wider, with the entrance left of the anchor.
bool is_wide_monster(const ObjectTemplate& kind) {
  return is_monster(kind.object_class) && kind.entrances == Mask{0, 0, 0, 0, 0, 0x40};
}

/// Keeps walls closed: a rock on each tile that removed scenery blocked.
void leave_rocks(Map& map, const Object& scenery, std::uint32_t rock) {
  for_each_tile(map.template_of(scenery).blocked(), scenery.anchor, [&](Position at) {
    if (map.contains(at)) map.objects.push_back({at, rock});
  });
}

void narrow_terrain(Narrowing& work) {
  std::map<Terrain, std::int64_t> counts;
  const auto replacement = [](Terrain terrain) {
    return terrain == Terrain::wasteland ? Terrain::rough : Terrain::grass;
  };
  for (Tile& tile : work.map.tiles) {
    if (tile.terrain <= Terrain::rock) continue;
    ++counts[tile.terrain];
    tile.terrain = replacement(tile.terrain);
    tile.terrain_frame = plain_tile(tile.terrain).terrain_frame;
  }
  for (const auto& [terrain, count] : counts) {
    work.lose(work.original.name(terrain), fmt::format("{}; {} replaced by {}", work.absent(), counted(count, "tile"),
                                                       name_of(replacement(terrain))));
  }
}

}  // namespace

void narrow_objects(Narrowing& work) {
  narrow_terrain(work);
  const Map& before = work.original.map();
  std::vector<ObjectTemplate>& templates = work.map.templates;
  MonolithColours colours(work.original, work.target);
  std::vector<bool> lacking(templates.size());
  for (std::size_t index = 0; index < templates.size(); ++index) {
    ObjectTemplate& kind = templates[index];
    lacking[index] = !target_has_template(work, kind);
    if (lacking[index])
      kind = is_monolith(kind.object_class) ? colours.recoloured(kind) : stand_in(kind, before.edition).value_or(kind);
    if (before.edition.since_hota(3) && is_wide_monster(kind)) {
      kind.entrances.back() = 0x80;
      kind.passable.back() = 0x7F;
    }
  }
  const auto rock = static_cast<std::uint32_t>(templates.size());
  templates.push_back(rock_template());

  std::map<std::string, std::pair<std::int64_t, ObjectClass>> lost_scenery;
  for (std::size_t index = 0; index < before.objects.size(); ++index) {
    const Object& object = before.objects[index];
    const ObjectTemplate& was = before.template_of(object);
    const ObjectTemplate& now = work.map.template_of(object);
    if (now.entrances != was.entrances) --work.map.objects[index].anchor.x;
    if (!lacking[object.template_index]) continue;
    work.removed[index] = now.object_class == was.object_class && now.subclass == was.subclass;
    if (!work.removed[index]) {
      if (was.object_class == ObjectClass::hero_placeholder)
        work.map.objects[index].body = Hero{.owner = owner_of(object)};
      work.lose(index, fmt::format("{}; replaced by a {}", work.absent(), name_of(now, work.target)));
    } else if (was.has_entrance()) {
      work.lose(index, work.absent() + "; removed");
    } else {
      ++lost_scenery.try_emplace(name_of(was, before.edition), 0, was.object_class).first->second.first;
      leave_rocks(work.map, object, rock);
    }
  }
  for (const auto& [name, lost] : lost_scenery) {
    work.lose(name,
              fmt::format("{}; {} removed, with rocks on any tiles that they blocked", work.absent(),
                          counted(lost.first, "piece")),
              lost.second);
  }
}

}  // namespace h3m::detail

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "h3m/edit/blank_map.hpp"
#include "h3m/edit/detail/narrowing.hpp"
#include "h3m/names/facts.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::detail {
namespace {

bool target_has_template(const ObjectTemplate& kind, Edition source, Edition target) {
  const ObjectClass type = kind.object_class;
  const std::optional<Edition> since = first_edition(type);
  if (!since || !target.includes(*since)) return false;
  if (type == ObjectClass::pyramid) return kind.subclass == 0;  // The others are WoG's scripted objects.
  if (type == ObjectClass::monster) return target_has(Vocabulary::creature, kind.subclass, source, target);
  if (!has_listed_subclasses(type)) return true;
  const std::optional<Edition> subclass_since = first_edition(type, kind.subclass, source);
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

bool is_monolith(ObjectClass type) {
  return type >= ObjectClass::monolith_entrance && type <= ObjectClass::two_way_monolith;
}

/// Gives monoliths of a newer colour one that the target has: an unused one, or else the last, whose group they join.
/// Either way no place is cut off.
class MonolithColours {
 public:
  MonolithColours(const MapView& view, Edition target) : count_(target.since_sod() ? 8 : 3) {
    for (const Object& object : view.features()) {
      if (is_monolith(view.type(object)))
        used_.emplace(view.type(object) == ObjectClass::two_way_monolith, view.subclass(object));
    }
  }

  ObjectTemplate recoloured(ObjectTemplate kind) {
    const bool two_way = kind.object_class == ObjectClass::two_way_monolith;
    const auto [choice, is_new] = chosen_.try_emplace({two_way, kind.subclass}, 0);
    std::int32_t& colour = choice->second;
    while (is_new && !used_.emplace(two_way, colour).second && colour + 1 < count_) ++colour;
    constexpr const char* sprites[3][8] = {{"n1b", "n1r", "n1y", "n4i", "n5i", "n6i", "n7i", "n8i"},
                                           {"x1b", "x1r", "x1y", "n4o", "n5o", "n6o", "n7o", "n8o"},
                                           {"n2g", "n2o", "n2p", "n4b", "n5b", "n6b", "n7b", "n8b"}};
    const int row = static_cast<int>(kind.object_class) - static_cast<int>(ObjectClass::monolith_entrance);
    kind.sprite = fmt::format("avxm{}0.def", sprites[row][colour]);
    kind.subclass = colour;
    return kind;
  }

 private:
  using Group = std::pair<bool, std::int32_t>;

  std::int32_t count_;
  std::set<Group> used_;
  std::map<Group, std::int32_t> chosen_;
};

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
    lacking[index] = !target_has_template(kind, before.edition, work.target);
    if (lacking[index])
      kind = is_monolith(kind.object_class) ? colours.recoloured(kind) : stand_in(kind, before.edition).value_or(kind);
    if (before.edition.since_hota(3) && is_wide_monster(kind)) {
      kind.entrances.back() = 0x80;
      kind.passable.back() = 0x7F;
    }
  }
  const auto rock = static_cast<std::uint32_t>(templates.size());
  templates.push_back(rock_template());

  std::map<std::string, std::int64_t> lost_scenery;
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
      ++lost_scenery[name_of(was, before.edition)];
      leave_rocks(work.map, object, rock);
    }
  }
  for (const auto& [name, count] : lost_scenery) {
    work.lose(name, fmt::format("{}; {} removed, with rocks on any tiles that they blocked", work.absent(),
                                counted(count, "piece")));
  }
}

}  // namespace h3m::detail

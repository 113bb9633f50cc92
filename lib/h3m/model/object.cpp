#include "h3m/model/object.hpp"

namespace h3m {
namespace {

/// The objects that have a body in HotA 5 and later, and none before.
BodyKind hota_5_body_kind(const ObjectTemplate& kind, Edition edition) {
  const auto only = [&](std::int32_t subclass, BodyKind body) {
    return kind.subclass == subclass ? body : BodyKind{0};
  };
  switch (kind.object_class) {
    using enum ObjectClass;
    case black_market: return body_kind<BlackMarket>;
    case university: return body_kind<University>;
    case pyramid: return body_kind<Pyramid>;
    case corpse:
    case flotsam:
    case sea_chest:
    case shipwreck_survivor:
    case treasure_chest:
    case tree_of_knowledge:
    case warriors_tomb: return body_kind<Find>;
    case campfire:
    case lean_to:
    case wagon: return body_kind<Stash>;
    case border_gate: return only(subclasses::grave, body_kind<Stash>);
    case hota_site: return only(subclasses::seafaring_academy, body_kind<University>);
    case hota_building: return edition.since_hota(9) ? only(subclasses::trapper_lodge, body_kind<TrapperLodge>) : 0;
    case hota_pickup:
      if (kind.subclass == subclasses::ancient_lamp || kind.subclass == subclasses::sea_barrel) return body_kind<Stash>;
      return kind.subclass == subclasses::jetsam ? body_kind<Find> : only(subclasses::vial_of_mana, body_kind<Find>);
    default: return 0;
  }
}

}  // namespace

Mask ObjectTemplate::blocked() const {
  Mask mask = passable;
  for (std::uint8_t& row : mask) row = static_cast<std::uint8_t>(~row);
  return mask;
}

BodyKind body_kind_for(const ObjectTemplate& kind, Edition edition) {
  if (is_town(kind.object_class)) return body_kind<Town>;
  if (is_monster(kind.object_class)) return body_kind<Monster>;
  if (is_artifact(kind.object_class)) return body_kind<Artifact>;
  if (is_garrison(kind.object_class)) return body_kind<Garrison>;
  switch (kind.object_class) {
    using enum ObjectClass;
    case dwelling:
    case dwelling_2:
    case dwelling_3:
    case dwelling_of_four:
    case lighthouse:
    case shipyard: return body_kind<Flaggable>;
    case mine: return kind.subclass == subclasses::abandoned_mine ? body_kind<AbandonedMine> : body_kind<Flaggable>;
    case abandoned_mine: return body_kind<AbandonedMine>;
    case random_dwelling: return body_kind<RandomDwelling>;
    case random_dwelling_of_level: return body_kind<DwellingOfLevel>;
    case random_dwelling_of_faction: return body_kind<DwellingOfFaction>;
    case hero:
    case random_hero:
    case prison: return body_kind<Hero>;
    case hero_placeholder: return body_kind<Placeholder>;
    case spell_scroll: return body_kind<Scroll>;
    case resource:
    case random_resource: return body_kind<ResourcePile>;
    case pandoras_box: return body_kind<PandorasBox>;
    case event: return body_kind<MapEvent>;
    case seers_hut: return body_kind<SeersHut>;
    case quest_guard: return body_kind<QuestGuard>;
    case sign:
    case ocean_bottle: return body_kind<Sign>;
    case shrine_1:
    case shrine_2:
    case shrine_3: return body_kind<Shrine>;
    case scholar: return body_kind<Scholar>;
    case witch_hut: return body_kind<WitchHut>;
    case grail: return edition.since_hota() && kind.subclass >= subclasses::first_arena_place ? 0 : body_kind<Grail>;
    case creature_bank:
    case derelict_ship:
    case dragon_utopia:
    case crypt:
    case shipwreck: return edition.since_hota(3) ? body_kind<CreatureBank> : 0;
    case border_gate:
      if (edition.since_hota() && kind.subclass == subclasses::quest_gate) return body_kind<QuestGuard>;
      break;
    default: break;
  }
  return edition.since_hota(5) ? hota_5_body_kind(kind, edition) : 0;
}

Body default_body(const ObjectTemplate& kind, Edition edition) {
  Body body = Body::of_kind(body_kind_for(kind, edition));
  if (auto* hut = body.get<SeersHut>()) hut->quests.resize(1);
  if (auto* mine = body.get<AbandonedMine>()) {
    mine->resources = IdSet<Resource>::first(7);
    mine->resources.erase(Resource::wood);
  }
  const auto factions = IdSet<Faction>::first(9);
  if (auto* dwelling = body.get<RandomDwelling>()) dwelling->faction.factions = factions;
  if (auto* dwelling = body.get<DwellingOfLevel>()) dwelling->faction.factions = factions;
  return body;
}

const Player* owner_field(const Object& object) {
  const Player* owner = nullptr;
  if (!object.body) return owner;
  object.body.visit([&](const auto& body) {
    if constexpr (requires { body.owner; }) owner = &body.owner;
    if constexpr (requires { body.flag.owner; }) owner = &body.flag.owner;
  });
  return owner;
}

const Identifier* identifier_field(const Object& object) {
  if (const auto* monster = object.body.get<Monster>()) return &monster->identifier;
  if (const auto* town = object.body.get<Town>()) return &town->identifier;
  if (const auto* hero = object.body.get<Hero>()) return &hero->identifier;
  return nullptr;
}

const Contents* contents_of(const Object& object) {
  if (const auto* box = object.body.get<PandorasBox>()) return &box->contents;
  if (const auto* event = object.body.get<MapEvent>()) return &event->contents;
  return nullptr;
}

const FactionChoice* faction_choice_of(const Object& object) {
  if (const auto* dwelling = object.body.get<RandomDwelling>()) return &dwelling->faction;
  if (const auto* dwelling = object.body.get<DwellingOfLevel>()) return &dwelling->faction;
  return nullptr;
}

const LevelChoice* level_choice_of(const Object& object) {
  if (const auto* dwelling = object.body.get<RandomDwelling>()) return &dwelling->levels;
  if (const auto* dwelling = object.body.get<DwellingOfFaction>()) return &dwelling->levels;
  return nullptr;
}

const Guard* guard_of(const Object& object) {
  const Maybe<Guard>* guard = nullptr;
  if (const auto* artifact = object.body.get<Artifact>()) guard = &artifact->guard;
  if (const auto* scroll = object.body.get<Scroll>()) guard = &scroll->guard;
  if (const auto* pile = object.body.get<ResourcePile>()) guard = &pile->guard;
  if (const Contents* contents = contents_of(object)) guard = &contents->guard;
  return guard != nullptr && *guard ? &guard->value : nullptr;
}

const Army* army_of(const Object& object) {
  if (const auto* garrison = object.body.get<Garrison>()) return &garrison->army;
  const Maybe<Army>* army = nullptr;
  if (const auto* hero = object.body.get<Hero>()) army = &hero->army;
  if (const auto* town = object.body.get<Town>()) army = &town->army;
  if (const Guard* guard = guard_of(object)) army = &guard->army;
  return army != nullptr && *army ? &army->value : nullptr;
}

}  // namespace h3m

#include <algorithm>
#include <bit>

#include "h3m/analysis/artifact_sources.hpp"
#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/index/detail/rows/extraction.hpp"
#include "h3m/names/facts.hpp"

namespace h3m::index::detail {
namespace {

bool is_listed_object(const MapView& view, const Object& object) {
  return object.body || view.template_of(object).has_entrance();
}

/// Fills the column `reachable`.
class ReachColumn {
 public:
  ReachColumn(const MapView& view, bool in_campaign)
      : view_(view),
        reach_(reachability_of(view, in_campaign)),
        has_starting_player_(reach_.starters() != 0),
        is_sure_(reach_.blind_spot().empty()) {}

  /// Unknown on a map where nobody starts, and for what a script might open the way to.
  Cell operator()(const Object& object) const {
    if (!has_starting_player_ || !view_.template_of(object).has_entrance()) return {};
    if (reach_.is_reachable(object)) return true;
    return is_sure_ ? Cell(false) : Cell();
  }

 private:
  const MapView& view_;
  const Reachability& reach_;
  bool has_starting_player_;
  bool is_sure_;
};

void add_town_row(MapRowBuilder& map, const Object& object, const Town& town) {
  const bool is_random = map.view.type(object) == ObjectClass::random_town;
  const bool has_fort = town.custom_buildings ? town.built.contains(Building::fort) : bool(town.has_fort);
  map.rows.add(Table::towns, {{"object", map.id(&object)},
                              {"name", town.name ? map.string(*town.name) : Cell()},
                              {"faction", is_random ? Cell() : map.name(Faction{map.view.subclass(object)})},
                              {"fort", has_fort},
                              {"custom_buildings", bool(town.custom_buildings)},
                              {"events", town.events.size()}});
}

/// The name that the map gives a hero wherever that hero appears.
Cell map_wide_name(MapRowBuilder& map, HeroId hero) {
  for (const CustomHero& custom : map.view.header().custom_heroes) {
    if (custom.hero == hero) return map.string(custom.name);
  }
  return {};
}

Cell class_of(MapRowBuilder& map, HeroId hero) {
  const HeroFacts* facts = facts_of(hero, map.view.edition());
  return facts != nullptr ? map.name_if_any(HeroClass{facts->hero_class}) : Cell();
}

Cell experience_of(const Map& map, const Hero& hero) {
  if (hero.experience) return *hero.experience;
  const HeroSettings* settings = settings_of(map, hero.hero);
  return settings != nullptr && settings->experience ? Cell(*settings->experience) : Cell();
}

void add_hero_row(MapRowBuilder& map, const Object& object, const Hero& hero) {
  const bool is_prisoner = map.view.type(object) == ObjectClass::prison;
  map.rows.add(Table::heroes,
               {{"object", map.id(&object)},
                {"status", map.rows.name(is_prisoner ? "prisoner" : "placed")},
                {"hero", map.name_if_any(hero.hero)},
                {"name", hero.name ? map.string(*hero.name) : map_wide_name(map, hero.hero)},
                {"class", class_of(map, hero.hero)},
                {"experience", experience_of(map.view.map(), hero)},
                {"patrol_radius", hero.patrol_radius != Hero::no_patrol ? Cell(hero.patrol_radius) : Cell()},
                {"town", map.id(map.view.town_visited_by(object))}});
}

void add_placeholder_row(MapRowBuilder& map, const Object& object, HeroId hero) {
  map.rows.add(Table::heroes, {{"object", map.id(&object)},
                               {"status", map.rows.name("placeholder")},
                               {"hero", map.name_if_any(hero)},
                               {"name", map_wide_name(map, hero)},
                               {"class", class_of(map, hero)},
                               {"town", map.id(map.view.town_visited_by(object))}});
}

Cell level_of_monster(const MapView& view, const Object& object) {
  using enum ObjectClass;
  if (view.type(object) == monster) {
    const CreatureFacts* facts = facts_of(CreatureId{view.subclass(object)}, view.edition());
    return facts != nullptr && facts->level != 0 ? Cell(facts->level) : Cell();
  }
  constexpr std::array by_level{random_monster_1, random_monster_2, random_monster_3, random_monster_4,
                                random_monster_5, random_monster_6, random_monster_7};
  const auto found = std::find(by_level.begin(), by_level.end(), view.type(object));
  return found != by_level.end() ? Cell(found - by_level.begin() + 1) : Cell();
}

void add_monster_row(MapRowBuilder& map, const Object& object, const Monster& monster) {
  const bool is_fixed = map.view.type(object) == ObjectClass::monster;
  map.rows.add(Table::monsters, {{"object", map.id(&object)},
                                 {"creature", is_fixed ? map.name(CreatureId{map.view.subclass(object)}) : Cell()},
                                 {"level", level_of_monster(map.view, object)},
                                 {"count", monster.count != 0 ? Cell(monster.count) : Cell()},
                                 {"disposition", map.name(monster.disposition)},
                                 {"never_flees", bool(monster.never_flees)},
                                 {"never_grows", bool(monster.never_grows)}});
}

void add_body_rows(MapRowBuilder& map, const Object& object) {
  if (const auto* town = object.body.get<Town>()) add_town_row(map, object, *town);
  if (const auto* hero = object.body.get<Hero>()) add_hero_row(map, object, *hero);
  if (const auto* placeholder = object.body.get<Placeholder>()) add_placeholder_row(map, object, placeholder->hero);
  if (const auto* monster = object.body.get<Monster>()) add_monster_row(map, object, *monster);
  if (const Army* army = army_of(object)) {
    for (const Stack& stack : *army) {
      if (stack.creature == CreatureId::none) continue;
      map.rows.add_numbered(
          Table::armies, {{"object", map.id(&object)}, {"creature", map.name(stack.creature)}, {"count", stack.count}});
    }
  }
}

}  // namespace

void add_object_rows(MapRowBuilder& map, bool in_campaign) {
  const ReachColumn reachable(map.view, in_campaign);
  std::vector<std::size_t> counts;
  for (const Object& object : map.view.map().objects) {
    const Cell kind = map.kind(object);
    counts.resize(map.rows.kinds().size());
    ++counts[kind.value];
    if (!is_listed_object(map.view, object)) continue;
    const Position at = map.view.position(object);
    map.rows.add(Table::objects, {{"object", map.id(&object)},
                                  {"kind", kind},
                                  {"x", at.x},
                                  {"y", at.y},
                                  {"z", at.z},
                                  {"owner", map.name_if_any(owner_of(object))},
                                  {"reachable", reachable(object)}});
    if (object.body) add_body_rows(map, object);
  }
  for (std::size_t kind = 0; kind < counts.size(); ++kind) {
    map.rows.add(Table::object_counts, {{"kind", Cell(Cell::Type::kind, kind)}, {"count", counts[kind]}});
  }
}

void add_scenery_rows(MapRowBuilder& map) {
  for (const Object& object : map.view.map().objects) {
    if (is_listed_object(map.view, object)) continue;
    const ObjectTemplate& shape = map.view.template_of(object);
    int blocked = 0;
    for (const std::uint8_t row : shape.blocked()) blocked += std::popcount(row);
    map.rows.add(Table::scenery, {{"object", map.id(&object)},
                                  {"kind", map.kind(object)},
                                  {"x", object.anchor.x},
                                  {"y", object.anchor.y},
                                  {"z", object.anchor.z},
                                  {"sprite", map.rows.text(map.view.text(shape.sprite))},
                                  {"blocked", blocked}});
  }
}

}  // namespace h3m::index::detail

#pragma once

#include <cstdint>

namespace h3m {

/// What an object is. Most classes of scenery have no name here; names/names.hpp knows them all.
enum class ObjectClass : std::int32_t {
  altar_of_sacrifice = 2,
  anchor_point = 3,
  arena = 4,
  artifact = 5,
  pandoras_box = 6,
  black_market = 7,
  boat = 8,
  border_guard = 9,
  keymasters_tent = 10,
  buoy = 11,
  campfire = 12,
  cartographer = 13,
  swan_pond = 14,
  cover_of_darkness = 15,
  creature_bank = 16,
  dwelling = 17,
  dwelling_2 = 18,
  dwelling_3 = 19,
  dwelling_of_four = 20,
  cursed_ground = 21,
  corpse = 22,
  marletto_tower = 23,
  derelict_ship = 24,
  dragon_utopia = 25,
  event = 26,
  eye_of_the_magi = 27,
  faerie_ring = 28,
  flotsam = 29,
  fountain_of_fortune = 30,
  fountain_of_youth = 31,
  garden_of_revelation = 32,
  garrison = 33,
  hero = 34,
  hill_fort = 35,
  grail = 36,
  hut_of_the_magi = 37,
  idol_of_fortune = 38,
  lean_to = 39,
  library_of_enlightenment = 41,
  lighthouse = 42,
  monolith_entrance = 43,
  monolith_exit = 44,
  two_way_monolith = 45,
  magic_plains = 46,
  school_of_magic = 47,
  magic_spring = 48,
  magic_well = 49,
  market_of_time = 50,
  mercenary_camp = 51,
  mermaids = 52,
  mine = 53,
  monster = 54,
  mystical_garden = 55,
  oasis = 56,
  obelisk = 57,
  observatory = 58,
  ocean_bottle = 59,
  pillar_of_fire = 60,
  star_axis = 61,
  prison = 62,
  pyramid = 63,
  rally_flag = 64,
  random_artifact = 65,
  random_treasure = 66,
  random_minor = 67,
  random_major = 68,
  random_relic = 69,
  random_hero = 70,
  random_monster = 71,
  random_monster_1 = 72,
  random_monster_2 = 73,
  random_monster_3 = 74,
  random_monster_4 = 75,
  random_resource = 76,
  random_town = 77,
  refugee_camp = 78,
  resource = 79,
  sanctuary = 80,
  scholar = 81,
  sea_chest = 82,
  seers_hut = 83,
  crypt = 84,
  shipwreck = 85,
  shipwreck_survivor = 86,
  shipyard = 87,
  shrine_1 = 88,
  shrine_2 = 89,
  shrine_3 = 90,
  sign = 91,
  sirens = 92,
  spell_scroll = 93,
  stables = 94,
  tavern = 95,
  temple = 96,
  den_of_thieves = 97,
  town = 98,
  trading_post = 99,
  learning_stone = 100,
  treasure_chest = 101,
  tree_of_knowledge = 102,
  subterranean_gate = 103,
  university = 104,
  wagon = 105,
  war_machine_factory = 106,
  school_of_war = 107,
  warriors_tomb = 108,
  water_wheel = 109,
  watering_hole = 110,
  whirlpool = 111,
  windmill = 112,
  witch_hut = 113,
  hole = 124,
  lake = 126,
  mountain = 134,
  oak_trees = 135,
  pine_trees = 137,
  hota_decoration = 139,
  hota_landscape = 140,
  hota_magical_terrain = 141,
  hota_warehouse = 142,
  hota_building = 144,
  hota_pickup = 145,
  hota_site = 146,
  rock = 147,
  trees = 155,
  reef = 161,
  random_monster_5 = 162,
  random_monster_6 = 163,
  random_monster_7 = 164,
  border_gate = 212,
  freelancers_guild = 213,
  hero_placeholder = 214,
  quest_guard = 215,
  random_dwelling = 216,
  random_dwelling_of_level = 217,
  random_dwelling_of_faction = 218,
  vertical_garrison = 219,
  abandoned_mine = 220,
  snow_trading_post = 221,
  clover_field = 222,
  sod_cursed_ground = 223,
  evil_fog = 224,
  favorable_winds = 225,
  fiery_fields = 226,
  holy_ground = 227,
  lucid_pools = 228,
  magic_clouds = 229,
  sod_magic_plains = 230,
  rocklands = 231,
};

/// The subclasses that change what an object is. All but the first two are HotA's.
namespace subclasses {
inline constexpr std::int32_t abandoned_mine = 7;        ///< Of `mine`.
inline constexpr std::int32_t anti_magic_garrison = 1;   ///< Of both garrisons.
inline constexpr std::int32_t airship = 100;             ///< Of `boat`.
inline constexpr std::int32_t airship_yard = 1;          ///< Of `shipyard`.
inline constexpr std::int32_t hero_camp = 1;             ///< Of `prison`.
inline constexpr std::int32_t shrine_4 = 3;              ///< Of `shrine_1`.
inline constexpr std::int32_t first_arena_place = 1000;  ///< Of `grail`.
inline constexpr std::int32_t quest_gate = 1000;         ///< Of `border_gate`.
inline constexpr std::int32_t grave = 1001;              ///< Of `border_gate`.
inline constexpr std::int32_t trapper_lodge = 12;        ///< Of `hota_building`.
inline constexpr std::int32_t ancient_lamp = 0;          ///< Of `hota_pickup`.
inline constexpr std::int32_t sea_barrel = 1;            ///< Of `hota_pickup`.
inline constexpr std::int32_t jetsam = 2;                ///< Of `hota_pickup`.
inline constexpr std::int32_t vial_of_mana = 3;          ///< Of `hota_pickup`.
inline constexpr std::int32_t seafaring_academy = 0;     ///< Of `hota_site`.
inline constexpr std::int32_t town_gate = 3;             ///< Of `hota_site`.
}  // namespace subclasses

constexpr bool is_town(ObjectClass type) { return type == ObjectClass::town || type == ObjectClass::random_town; }

/// A hero who is in play from the start: neither a prisoner nor a placeholder.
constexpr bool is_hero(ObjectClass type) { return type == ObjectClass::hero || type == ObjectClass::random_hero; }

constexpr bool is_monster(ObjectClass type) {
  return type == ObjectClass::monster ||
         (type >= ObjectClass::random_monster && type <= ObjectClass::random_monster_4) ||
         (type >= ObjectClass::random_monster_5 && type <= ObjectClass::random_monster_7);
}

/// An artifact lying on the map, fixed or random; not a spell scroll.
constexpr bool is_artifact(ObjectClass type) {
  return type == ObjectClass::artifact || (type >= ObjectClass::random_artifact && type <= ObjectClass::random_relic);
}

constexpr bool is_dwelling(ObjectClass type) {
  return (type >= ObjectClass::dwelling && type <= ObjectClass::dwelling_of_four) ||
         (type >= ObjectClass::random_dwelling && type <= ObjectClass::random_dwelling_of_faction);
}

constexpr bool is_mine(ObjectClass type) { return type == ObjectClass::mine || type == ObjectClass::abandoned_mine; }

constexpr bool is_garrison(ObjectClass type) {
  return type == ObjectClass::garrison || type == ObjectClass::vertical_garrison;
}

/// Trees, mountains, magical terrain and the like, which nobody visits.
constexpr bool is_scenery(ObjectClass type) {
  const auto between = [&](int first, int last) { return type >= ObjectClass{first} && type <= ObjectClass{last}; };
  return between(114, 141) || between(143, 143) || between(147, 161) || between(165, 211) || between(222, 231) ||
         between(0, 1) || between(40, 40) || type == ObjectClass::cursed_ground || type == ObjectClass::magic_plains;
}

}  // namespace h3m

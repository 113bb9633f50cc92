#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

/// The game's own numbers. Each type holds any value that a file can, known or not; only the values that code needs
/// are spelled out here, and names/names.hpp has the rest. `none` is all bits set, however wide the field is.
namespace h3m {

enum class Player : std::int32_t { none = -1, red, blue, tan, green, orange, purple, teal, pink };
inline constexpr std::size_t player_count = 8;
inline constexpr std::array<Player, player_count> all_players{
    Player::red, Player::blue, Player::tan, Player::green, Player::orange, Player::purple, Player::teal, Player::pink};

enum class CreatureId : std::int32_t {
  none = -1,
  first_random = 0xFFF1,  ///< From here to `last_random`: a creature of the owner's town, by level. Armies only.
  last_random = 0xFFFE,
};

constexpr bool is_random(CreatureId id) { return id >= CreatureId::first_random && id <= CreatureId::last_random; }

enum class ArtifactId : std::int32_t {
  none = -1,
  spell_book,
  spell_scroll,
  grail,
  catapult,
  ballista,
  ammo_cart,
  first_aid_tent,
  angel_wings = 72,
  tome_of_fire = 86,
  tome_of_air,
  tome_of_water,
  tome_of_earth,
  boots_of_levitation,
  sea_captains_hat = 123,
  spellbinders_hat,
  admirals_hat = 136,
};

/// The places on a hero, in file order. The fifth miscellaneous slot is new in SoD.
enum class Slot : std::int32_t {
  none = -1,
  head,
  shoulders,
  neck,
  right_hand,
  left_hand,
  torso,
  right_ring,
  left_ring,
  feet,
  misc_1,
  misc_2,
  misc_3,
  misc_4,
  ballista,
  ammo_cart,
  first_aid_tent,
  catapult,
  spell_book,
  misc_5,
};

enum class HeroId : std::int32_t {
  none = -1,           ///< On an object: a random hero.
  strongest = 0xFFFD,  ///< Campaign bonuses only.
  generated = 0xFFFE,  ///< Campaign bonuses only: the hero generated in the main town.
};

enum class HeroClass : std::int32_t { none = -1 };

enum class PortraitId : std::int32_t { none = -1 };

enum class SpellId : std::int32_t {
  none = -1,  ///< In a shrine: a random spell.
  summon_boat = 0,
  fly = 6,
  water_walk,
  dimension_door,
  town_portal,
  usual = 0xFE,  ///< The single spell of an AB hero only: whichever the hero normally starts with.
};

enum class SkillId : std::int32_t {
  none = -1,
  leadership = 6,
  wisdom,
  ballistics = 10,
  necromancy = 12,
  artillery = 20,
  first_aid = 27
};

enum class Mastery : std::int32_t { none, basic, advanced, expert };

enum class PrimarySkill : std::int32_t { attack, defense, power, knowledge };

/// A kind of town.
enum class Faction : std::int32_t {
  none = -1,
  castle,
  rampart,
  tower,
  inferno,
  necropolis,
  dungeon,
  stronghold,
  fortress,
  conflux,
  cove,
  factory,
  bulwark
};

/// A bit of a town's building sets. What the four special buildings are depends on the faction.
enum class Building : std::int32_t {
  none = -1,
  town_hall,
  city_hall,
  capitol,
  fort,
  citadel,
  castle,
  tavern,
  blacksmith,
  marketplace,
  resource_silo,
  artifact_merchants,
  mage_guild_1,
  mage_guild_2,
  mage_guild_3,
  mage_guild_4,
  mage_guild_5,
  shipyard,
  grail,
  special_1,
  special_2,
  special_3,
  special_4,
  dwelling_1,
  upgraded_dwelling_1,
  horde_1,
  dwelling_2,
  upgraded_dwelling_2,
  horde_2,
  dwelling_3,
  upgraded_dwelling_3,
  horde_3,
  dwelling_4,
  upgraded_dwelling_4,
  horde_4,
  dwelling_5,
  upgraded_dwelling_5,
  horde_5,
  dwelling_6,
  upgraded_dwelling_6,
  dwelling_7,
  upgraded_dwelling_7,
};

/// A special building of one faction, from HotA 5: four times the faction, plus 0 to 3.
enum class SpecialBuilding : std::int32_t { none = -1 };

enum class Resource : std::int32_t {
  none = -1,
  wood,
  mercury,
  ore,
  sulfur,
  crystal,
  gems,
  gold,
  mithril,              ///< WoG only.
  wood_and_ore = 0xFD,  ///< Campaign bonuses only.
  rare = 0xFE,          ///< Campaign bonuses only: mercury, sulfur, crystal and gems.
};

enum class Difficulty : std::int32_t { easy, normal, hard, expert, impossible };

/// The subclass of a keymaster's tent, a border guard or a border gate.
enum class Key : std::int32_t { light_blue, green, red, dark_blue, brown, purple, white, black };

enum class Terrain : std::uint8_t {
  dirt,
  sand,
  grass,
  snow,
  swamp,
  rough,
  subterranean,
  lava,
  water,
  rock,
  highlands,
  wasteland
};

enum class River : std::uint8_t { none, clear, icy, muddy, lava };

enum class Road : std::uint8_t { none, dirt, gravel, cobblestone };

/// The number by which quests, random dwellings and scripts refer to a town, hero or monster. Not in RoE.
using Identifier = std::uint32_t;

}  // namespace h3m

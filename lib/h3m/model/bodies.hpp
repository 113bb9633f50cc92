#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "h3m/model/events.hpp"
#include "h3m/model/quest.hpp"

/// What objects store beyond their place and template. A member that an edition lacks keeps its default, which is how
/// that edition plays.
namespace h3m {

/// Mines, dwellings, lighthouses and shipyards.
struct Flaggable {
  Player owner = Player::none;
  Reserved<3> reserved{};
  bool operator==(const Flaggable&) const = default;
};

struct AbandonedMine {
  IdSet<Resource> resources;  ///< One of them is drawn at the start.
  Flag custom_guards;         ///< From HotA 5, with the next three.
  CreatureId guard{70};
  std::int32_t fewest_guards = 100;
  std::int32_t most_guards = 200;
  bool operator==(const AbandonedMine&) const = default;
};

/// The faction of a random dwelling: that of a town, or else one of a set.
struct FactionChoice {
  Identifier town = 0;
  IdSet<Faction> factions;  ///< Stored only if `town` is zero.
  bool operator==(const FactionChoice&) const = default;
};

/// Zero-based dwelling levels.
struct LevelChoice {
  std::uint8_t lowest = 0;
  std::uint8_t highest = 6;
  bool operator==(const LevelChoice&) const = default;
};

struct RandomDwelling {
  Flaggable flag;
  FactionChoice faction;
  LevelChoice levels;
  bool operator==(const RandomDwelling&) const = default;
};

/// Its subclass is its level.
struct DwellingOfLevel {
  Flaggable flag;
  FactionChoice faction;
  bool operator==(const DwellingOfLevel&) const = default;
};

/// Its subclass is its faction.
struct DwellingOfFaction {
  Flaggable flag;
  LevelChoice levels;
  bool operator==(const DwellingOfFaction&) const = default;
};

struct Garrison {
  Flaggable flag;
  Army army;
  Flag removable = true;  ///< From AB.
  Reserved<8> reserved{};
  bool operator==(const Garrison&) const = default;
};

struct Town {
  Identifier identifier = 0;
  Player owner = Player::none;
  Maybe<Text> name;
  Maybe<Army> army;
  Formation formation{};
  Flag custom_buildings;
  IdSet<Building> built;           ///< With `custom_buildings` only.
  IdSet<Building> forbidden;       ///< With `custom_buildings` only.
  Flag has_fort;                   ///< Without `custom_buildings` only.
  IdSet<SpellId> required_spells;  ///< From AB.
  IdSet<SpellId> forbidden_spells;
  Flag spell_research = true;                    ///< From HotA 1.
  std::vector<BuildingState> special_buildings;  ///< From HotA 5; indexed by SpecialBuilding.
  std::vector<TownEvent> events;
  Alignment alignment = Alignment::owner_or_random;  ///< From SoD.
  Reserved<3> reserved{};
  bool operator==(const Town&) const = default;
};

/// Heroes, random heroes and prisons.
struct Hero {
  static constexpr std::uint8_t no_patrol = 255;

  Identifier identifier = 0;
  Player owner = Player::none;
  HeroId hero = HeroId::none;
  Maybe<Text> name;
  Maybe<std::int32_t> experience;  ///< Before SoD there is no flag, and zero means absent.
  Maybe<PortraitId> portrait;
  Maybe<std::vector<SecondarySkill>> secondary_skills;
  Maybe<Army> army;
  Formation formation{};
  Maybe<Equipment> equipment;
  std::uint8_t patrol_radius = no_patrol;
  Maybe<Text> biography;                ///< From AB.
  Gender gender = Gender::usual;        ///< From AB.
  Maybe<IdSet<SpellId>> spells;         ///< From AB, which allows one spell at most.
  Maybe<PrimarySkills> primary_skills;  ///< From SoD.
  Reserved<16> reserved{};
  HeroLevel level;
  bool operator==(const Hero&) const = default;
};

struct LargeStack {
  std::int32_t count = 0;
  CreatureId creature = CreatureId::none;
  bool operator==(const LargeStack&) const = default;
};

/// Where a hero from an earlier scenario of a campaign appears.
struct Placeholder {
  Player owner = Player::none;
  HeroId hero = HeroId::none;
  std::uint8_t power_rank = 0;  ///< Stored only if no hero is named.
  Flag custom_army;             ///< From HotA 5, with the rest.
  std::array<LargeStack, 7> army;
  std::vector<Item> artifacts;
  bool operator==(const Placeholder&) const = default;
};

struct MonsterTreasure {
  Text message;
  Resources resources;
  ArtifactId artifact = ArtifactId::none;
  bool operator==(const MonsterTreasure&) const = default;
};

struct Monster {
  Identifier identifier = 0;
  std::uint16_t count = 0;  ///< Zero is random.
  Disposition disposition = Disposition::aggressive;
  Maybe<MonsterTreasure> treasure;
  Flag never_flees;
  Flag never_grows;
  Reserved<2> reserved{};
  std::int32_t aggression = -1;  ///< From HotA 3, with the next four: 1 to 10, for Disposition::exact.
  Flag joins_only_for_money;
  std::int32_t joining_percent = 100;
  StackUpgrade upgraded_stack = StackUpgrade::random;
  std::int32_t stacks = -1;  ///< 1 to 7, or the usual number (-1), one more (0), one fewer (-2), the average (-3).
  Flag sized_by_value;       ///< From HotA 5, with the next.
  std::int32_t combat_value = 0;
  bool operator==(const Monster&) const = default;
};

/// The message and the fight before something is picked up.
struct Guard {
  Text message;
  Maybe<Army> army;
  Reserved<4> reserved{};
  bool operator==(const Guard&) const = default;
};

/// An artifact on the map; its subclass says which.
struct Artifact {
  Maybe<Guard> guard;
  PickupMode pickup_mode = PickupMode::none;  ///< From HotA 5, with the next.
  IdSet<PickupCondition> pickup_conditions = IdSet<PickupCondition>::first(7);
  bool operator==(const Artifact&) const = default;
};

struct Scroll {
  Maybe<Guard> guard;
  SpellId spell{};
  Reserved<3> reserved{};
  bool operator==(const Scroll&) const = default;
};

struct ResourcePile {
  Maybe<Guard> guard;
  std::int32_t amount = 0;  ///< Zero is random. Gold counts in hundreds.
  Reserved<4> reserved{};
  bool operator==(const ResourcePile&) const = default;
};

/// What a Pandora's box and an event on the map have in common.
struct Contents {
  Maybe<Guard> guard;
  std::int32_t experience = 0;
  std::int32_t spell_points = 0;
  std::int8_t morale = 0;
  std::int8_t luck = 0;
  Resources resources;
  PrimarySkills primary_skills;
  std::vector<SecondarySkill> secondary_skills;
  std::vector<Item> artifacts;
  std::vector<SpellId> spells;
  std::vector<Stack> creatures;
  Reserved<8> reserved{};
  PointsChange movement_change = PointsChange::give;  ///< From HotA 5, with the next.
  std::int32_t movement_points = 0;
  IdSet<Difficulty> difficulties = every_difficulty();  ///< From HotA 6.
  Maybe<ScriptLink> script;                             ///< From HotA 9.
  bool operator==(const Contents&) const = default;
};

struct PandorasBox {
  Contents contents;
  Reserved<1> reserved{};  ///< From HotA 5.
  bool operator==(const PandorasBox&) const = default;
};

struct MapEvent {
  Contents contents;
  IdSet<Player> players = IdSet<Player>::first(player_count);
  Flag for_computers;
  Flag only_once = true;
  Reserved<4> reserved{};
  Flag for_humans = true;  ///< From HotA 3.
  bool operator==(const MapEvent&) const = default;
};

struct SeersHut {
  std::vector<SeerQuest> quests;             ///< Exactly one before HotA 3, though it may be of type `none`.
  std::vector<SeerQuest> repeatable_quests;  ///< From HotA 3.
  Maybe<Text> name;                          ///< From HotA 10.
  Reserved<2> reserved{};
  bool operator==(const SeersHut&) const = default;
};

/// Quest guards, and HotA's quest gates.
struct QuestGuard {
  Quest quest;
  bool operator==(const QuestGuard&) const = default;
};

/// Signs and ocean bottles.
struct Sign {
  Text message;  ///< The game has stock messages for an empty one.
  Reserved<4> reserved{};
  bool operator==(const Sign&) const = default;
};

struct Shrine {
  SpellId spell = SpellId::none;
  Reserved<3> reserved{};
  bool operator==(const Shrine&) const = default;
};

struct Scholar {
  Lesson lesson = Lesson::random;
  PrimarySkill primary_skill{};
  SkillId skill{};
  SpellId spell{};
  std::uint8_t junk = 0;  ///< Stored in place of the three above if the lesson is random.
  Reserved<6> reserved{};
  bool operator==(const Scholar&) const = default;
};

/// All skills but Leadership and Necromancy: the editor's default, and fixed in RoE.
IdSet<SkillId> usual_witch_skills();

struct WitchHut {
  IdSet<SkillId> skills = usual_witch_skills();
  bool operator==(const WitchHut&) const = default;
};

struct Grail {
  std::uint8_t radius = 0;
  Reserved<3> reserved{};
  bool operator==(const Grail&) const = default;
};

}  // namespace h3m

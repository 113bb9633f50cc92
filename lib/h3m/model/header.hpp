#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "h3m/model/events.hpp"

namespace h3m {

struct MainTown {
  Flag generates_hero = true;       ///< From AB. RoE generates one unless a hero is visiting.
  Faction faction = Faction::none;  ///< From AB; repeats what the object says.
  Position entrance;
  bool operator==(const MainTown&) const = default;
};

struct ListedHero {
  HeroId hero = HeroId::none;
  Text name;
  bool operator==(const ListedHero&) const = default;
};

/// A player as the scenario screen needs it; what it says of heroes repeats the objects. All but the first two
/// members of an inactive player are junk.
struct PlayerSlot {
  Flag can_be_human;
  Flag can_be_computer;
  AiBehaviour behaviour{};
  Flag custom_factions;  ///< From SoD.
  IdSet<Faction> factions;
  Flag random_faction;
  Maybe<MainTown> main_town;
  Flag has_random_hero;
  HeroId lobby_hero = HeroId::none;
  PortraitId lobby_portrait = PortraitId::none;  ///< Stored only with a lobby hero, like the name.
  Text lobby_name;
  std::uint8_t ranked_placeholders = 0;  ///< From AB. The editor miscounts, and nothing depends on it.
  std::vector<ListedHero> heroes;        ///< From AB.

  [[nodiscard]] bool active() const { return can_be_human || can_be_computer; }
  bool operator==(const PlayerSlot&) const = default;
};

/// `type` decides which members are used.
struct Victory {
  VictoryType type = VictoryType::standard;
  Flag standard_too;
  Flag for_computers;
  ArtifactId artifact = ArtifactId::none;
  CreatureId creature = CreatureId::none;
  Resource resource{};
  std::int32_t amount = 0;  ///< Of creatures, of the resource, or of days to survive.
  Position target;          ///< An entrance, or `any_town`. A hero in a town has the town's.
  HallLevel hall{};
  FortLevel fort{};
  bool operator==(const Victory&) const = default;
};

struct Loss {
  LossType type = LossType::standard;
  Position target;         ///< As in Victory.
  std::uint16_t days = 0;  ///< The game reads it as signed.
  bool operator==(const Loss&) const = default;
};

/// The part of a hero's map-wide settings that the scenario screen needs.
struct CustomHero {
  HeroId hero{};
  PortraitId portrait = PortraitId::none;
  Text name;
  IdSet<Player> hired_by = IdSet<Player>::first(player_count);
  bool operator==(const CustomHero&) const = default;
};

/// How a hero starts, wherever it appears, unless its object says otherwise.
struct HeroSettings {
  Maybe<std::int32_t> experience;
  Maybe<std::vector<SecondarySkill>> secondary_skills;
  Maybe<Equipment> equipment;
  Maybe<Text> biography;
  Gender gender = Gender::usual;
  Maybe<IdSet<SpellId>> spells;
  Maybe<PrimarySkills> primary_skills;
  bool operator==(const HeroSettings&) const = default;
};

struct Rumor {
  Text name;  ///< Seen only in the editor.
  Text text;
  bool operator==(const Rumor&) const = default;
};

/// The HotA release that saved a file, such as 1.7.3.
struct Release {
  std::uint32_t major_number = 0;
  std::uint32_t minor_number = 0;
  std::uint32_t patch_number = 0;
  bool operator==(const Release&) const = default;
};

/// Repeats a script variable that is carried between scenarios.
struct CampaignVariable {
  Text name;
  std::int32_t initial_value = 0;  ///< Junk if the value comes from the previous scenario.
  Flag from_previous_scenario;
  bool operator==(const CampaignVariable&) const = default;
};

/// What only HotA stores. Each comment gives the first sub-version; the counts size other fields.
struct HotaOptions {
  std::uint32_t signature = 0x20;   ///< The first word of the file: 0x1E and 0x1F in the earliest releases.
  Release release;                  ///< 8
  Flag mirror;                      ///< 1
  Flag arena;                       ///< 1
  std::uint32_t terrain_count = 0;  ///< 2
  std::uint32_t faction_count = 0;  ///< 5
  IdSet<Difficulty> difficulties = every_difficulty();  ///< 5
  Flag rehire_defeated_heroes = true;                   ///< 7
  Flag exact_release_only;                              ///< 8
  std::vector<CampaignVariable> campaign_variables;     ///< 9
  std::uint32_t hero_count = 0;
  std::uint32_t special_months = 1;
  std::uint32_t combination_count = 0;  ///< 1
  BitSet banned_combinations;  ///< 1; combination artifacts that may not be assembled, counted in order of their ids.
  std::int32_t round_limit = -1;                   ///< 3; -1 is none.
  std::array<Flag, player_count> hiring_banned{};  ///< 5
  Maybe<Scripts> scripts;                          ///< 9
  std::uint32_t artifact_count = 0;
  std::vector<HeroLevel> hero_levels;  ///< 5; as many as there are hero settings.
  bool operator==(const HotaOptions&) const = default;
};

/// Everything between the edition and the terrain: the editor's "Map Specifications", less the timed events.
struct Header {
  Flag playable = true;
  std::uint32_t size = 0;  ///< Maps are square.
  Flag has_underground;
  Text name;
  Text description;
  Difficulty difficulty = Difficulty::normal;
  std::uint8_t level_limit = 0;  ///< From AB; zero is none.
  std::array<PlayerSlot, player_count> players;
  Victory victory;
  Loss loss;
  std::uint8_t team_count = 0;  ///< Zero if there are no teams.
  std::array<std::uint8_t, player_count> teams{};
  IdSet<HeroId> available_heroes;         ///< For hire: the editor takes out those that are placed.
  std::vector<HeroId> reserved_heroes;    ///< From AB: those that placeholders name.
  std::vector<CustomHero> custom_heroes;  ///< From SoD.
  Reserved<31> reserved{};
  IdSet<ArtifactId> banned_artifacts;  ///< From AB. Bans govern random picks only.
  IdSet<SpellId> banned_spells;        ///< From SoD.
  IdSet<SkillId> banned_skills;        ///< From SoD.
  std::vector<Rumor> rumors;
  std::vector<Maybe<HeroSettings>> hero_settings;  ///< From SoD: one for each hero, indexed by HeroId.
  HotaOptions hota;

  PlayerSlot& player(Player colour) { return players.at(static_cast<std::size_t>(colour)); }
  [[nodiscard]] const PlayerSlot& player(Player colour) const { return players.at(static_cast<std::size_t>(colour)); }
  bool operator==(const Header&) const = default;
};

}  // namespace h3m

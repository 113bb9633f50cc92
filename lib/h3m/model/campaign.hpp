#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "h3m/model/map.hpp"

namespace h3m {

inline constexpr std::uint32_t newest_campaign_sub_version = 3;

struct CutScene {
  std::uint8_t video = 0;
  std::uint8_t music = 0;
  Text text;
  bool operator==(const CutScene&) const = default;
};

/// One of the starting bonuses on offer. `type` decides which members are used.
struct Bonus {
  BonusType type = BonusType::resource;
  HeroId hero = HeroId::strongest;  ///< Who gets it; not for a building or a resource.
  SpellId spell{};
  Stack creatures;
  Building building{};
  ArtifactId artifact{};
  PrimarySkills primary_skills;
  SecondarySkill secondary_skill;
  ResourceAmount resource;
  bool operator==(const Bonus&) const = default;
};

struct Crossover {
  Player player{};
  std::uint8_t scenario = 0;  ///< Zero-based: where the heroes come from.
  bool operator==(const Crossover&) const = default;
};

struct StartingHero {
  Player player{};
  HeroId hero = HeroId::none;  ///< `none` is a random one.
  bool operator==(const StartingHero&) const = default;
};

/// One region of the campaign's map, used or not.
struct Scenario {
  Text file_name;                 ///< Empty for an unused region.
  std::uint32_t stored_size = 0;  ///< The length of the map's section, as the header claims. Some tools leave it stale.
  /// The true length when the file was read. If the section is written at another length, that becomes the stored size.
  std::uint32_t section_size = 0;
  BitSet prerequisites;  ///< Indices of the scenarios to win first.
  Player colour{};
  Difficulty difficulty{};
  Text description;
  std::array<Maybe<CutScene>, 3> prologue;  ///< Only HotA stores more than the first.
  std::array<Maybe<CutScene>, 3> epilogue;
  IdSet<HeroTrait> kept_traits;
  std::uint32_t creature_count = 0;  ///< From sub-version 3, like `artifact_count`.
  IdSet<CreatureId> kept_creatures;
  std::uint32_t artifact_count = 0;
  IdSet<ArtifactId> kept_artifacts;
  StartOption start_option = StartOption::none;
  Player player{};  ///< With a choice of bonuses: the colour played.
  std::vector<Bonus> bonuses;
  std::vector<Crossover> crossovers;
  std::vector<StartingHero> heroes;

  [[nodiscard]] bool has_map() const { return !file_name.empty() && stored_size != 0; }
  bool operator==(const Scenario&) const = default;
};

/// The first section of a .h3c file: all but its maps.
struct CampaignHeader {
  CampaignFormat format = CampaignFormat::sod;
  std::uint32_t sub_version = 0;  ///< HotA only, like the next five.
  Release release;                ///< From sub-version 2, like the next.
  Flag exact_release_only;
  Flag stock_background = true;
  std::int32_t custom_background = 0;  ///< Junk with a stock background, like the next.
  std::uint32_t custom_region_count = 0;
  std::uint8_t background = 1;  ///< Which of the game's campaign maps; it implies the number of regions.
  Text name;
  Text description;
  Flag chooses_difficulty;  ///< Not in RoE.
  std::uint8_t music = 0;
  std::vector<Scenario> scenarios;
  Bytes tail;  ///< Whatever follows the scenarios inside a compressed header.

  /// The edition by which the ids in the header are named.
  [[nodiscard]] Edition edition() const {
    return format == CampaignFormat::hota ? editions::hota(newest_hota_sub_version) : editions::sod;
  }
  bool operator==(const CampaignHeader&) const = default;
};

/// A whole .h3c file.
struct Campaign {
  CampaignHeader header;
  Container header_container{1};
  std::vector<Map> maps;  ///< One for each scenario that has a map, in order.
  Bytes stray;            ///< Whatever follows the last map.
  Container wrapper;      ///< Gzip around the whole file, which only careless download sites add.
  bool operator==(const Campaign&) const = default;
};

}  // namespace h3m

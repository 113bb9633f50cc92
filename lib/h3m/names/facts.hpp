#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "h3m/model/vocabulary.hpp"

/// What the game knows about its ids, as far as maps depend on it. Each row has the first edition with that thing.
namespace h3m {

struct CreatureFacts {
  std::int32_t id;
  std::string_view name;
  Edition since;
  Faction faction;  ///< `none` for a neutral.
  int level;        ///< 1 to 7 (8 in WoG); 0 if it has none or it is not known.
  int upgrade;      ///< 0 for a basic creature.
  bool war_machine = false;
};

enum class ArtifactRank { unknown, special, treasure, minor, major, relic, combination };

struct ArtifactFacts {
  std::int32_t id;
  std::string_view name;
  Edition since;
  ArtifactRank rank = ArtifactRank::unknown;
  /// The first slot that fits: `right_ring` and `misc_1` stand for their like. `none` for the Grail, or if unknown.
  Slot slot = Slot::none;
};

struct HeroFacts {
  std::int32_t id;
  std::string_view name;
  Edition since;
  std::int32_t hero_class;  ///< A HeroClass; half of it is the faction. -1 if it is not known.
  std::int32_t portrait;
};

enum class School { air, earth, fire, water, all };

struct SpellFacts {
  std::int32_t id;
  std::string_view name;
  Edition since;
  int level;
  School school;
};

// Each is null if the edition's family has no such id.
const CreatureFacts* facts_of(CreatureId id, Edition edition);
const ArtifactFacts* facts_of(ArtifactId id, Edition edition);
const HeroFacts* facts_of(HeroId id, Edition edition);
const SpellFacts* facts_of(SpellId id, Edition edition);

/// The parts of a combination artifact; empty for any other.
std::vector<ArtifactId> parts_of(ArtifactId id, Edition edition);

/// The creatures that a dwelling on the map sells; empty if that is not known.
std::vector<CreatureId> dwelling_creatures(ObjectClass type, std::int32_t subclass, Edition edition);

/// Ids from 0 up to this number exist in the edition. For factions, heroes, hero classes, portraits, creatures,
/// artifacts, spells, skills, resources, terrains, rivers, roads and players; else nothing.
std::optional<std::int32_t> id_count(Vocabulary vocabulary, Edition edition);

/// The first edition that has this class; nothing if none does.
std::optional<Edition> first_edition(ObjectClass type);

/// The first edition in the family of `edition` that has this subclass. Nothing if it is unknown, or if the class has
/// no list of subclasses (see `has_listed_subclasses`). WoG's many own subclasses are not listed.
std::optional<Edition> first_edition(ObjectClass type, std::int32_t subclass, Edition edition);

/// Whether the subclass picks from a known list, as for mines and monsters, rather than just a look.
bool has_listed_subclasses(ObjectClass type);

}  // namespace h3m

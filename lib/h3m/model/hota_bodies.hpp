#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "h3m/model/id_set.hpp"
#include "h3m/model/options.hpp"
#include "h3m/model/possessions.hpp"

/// The bodies of objects that only HotA lets authors set up. Members that the `outcome` does not use are stored all the
/// same, and often hold left-over memory of the editor.
namespace h3m {

inline constexpr std::int32_t random_outcome = -1;

/// From HotA 3.
struct CreatureBank {
  std::int32_t guard_set = random_outcome;
  StackUpgrade upgraded_stack = StackUpgrade::random;
  std::vector<ArtifactId> artifacts;  ///< `none` is a random one.
  bool operator==(const CreatureBank&) const = default;
};

struct BlackMarket {
  std::array<Item, 7> artifacts;  ///< `none` is a random one.
  bool operator==(const BlackMarket&) const = default;
};

/// Universities and seafaring academies.
struct University {
  std::int32_t outcome = random_outcome;  ///< 0 for the chosen skills.
  IdSet<SkillId> skills;
  bool operator==(const University&) const = default;
};

/// Chests, corpses, tombs, survivors, flotsam, jetsam, vials of mana and trees of knowledge.
struct Find {
  std::int32_t outcome = random_outcome;
  ArtifactId artifact = ArtifactId::none;
  bool operator==(const Find&) const = default;
};

struct Pyramid {
  std::int32_t outcome = random_outcome;  ///< 0 for the chosen spell.
  SpellId spell = SpellId::none;
  bool operator==(const Pyramid&) const = default;
};

/// Campfires, lean-tos, wagons, graves, sea barrels and ancient lamps.
struct Stash {
  std::int32_t outcome = random_outcome;  ///< 0 for the chosen contents, 1 for nothing.
  ArtifactId artifact = ArtifactId::none;
  ResourceAmount first;  ///< In a lamp, the amount is the number of recruits.
  ResourceAmount second;
  bool operator==(const Stash&) const = default;
};

/// From HotA 9.
struct TrapperLodge {
  std::int32_t outcome = random_outcome;  ///< 0 for gold, 1 for creatures.
  std::int32_t gold = 0;
  std::int32_t count = 0;
  CreatureId creature = CreatureId::none;
  bool operator==(const TrapperLodge&) const = default;
};

}  // namespace h3m

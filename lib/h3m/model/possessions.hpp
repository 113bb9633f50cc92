#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "h3m/model/ids.hpp"
#include "h3m/model/values.hpp"

/// What heroes and players can have, be given or be asked for.
namespace h3m {

/// An amount of each resource from wood to gold. Negative amounts take away.
struct Resources {
  std::array<std::int32_t, 7> amounts{};

  std::int32_t& operator[](Resource resource) { return amounts.at(static_cast<std::size_t>(resource)); }
  std::int32_t operator[](Resource resource) const { return amounts.at(static_cast<std::size_t>(resource)); }
  bool operator==(const Resources&) const = default;
};

struct ResourceAmount {
  Resource resource = Resource::wood;
  std::int32_t amount = 0;
  bool operator==(const ResourceAmount&) const = default;
};

/// The game reads these as signed, so 128 and above lower a skill.
struct PrimarySkills {
  std::uint8_t attack = 0;
  std::uint8_t defense = 0;
  std::uint8_t power = 0;
  std::uint8_t knowledge = 0;
  bool operator==(const PrimarySkills&) const = default;
};

struct SecondarySkill {
  SkillId skill{};
  Mastery mastery = Mastery::basic;
  bool operator==(const SecondarySkill&) const = default;
};

struct Stack {
  CreatureId creature = CreatureId::none;
  std::uint16_t count = 0;  ///< The game reads it as signed.
  bool operator==(const Stack&) const = default;
};

using Army = std::array<Stack, 7>;

/// An artifact that is carried, given or asked for.
struct Item {
  ArtifactId artifact = ArtifactId::none;
  SpellId spell = SpellId::none;  ///< Of a spell scroll, from HotA 5.
  /// From HotA 5, for all but scrolls: the bits in which the unused spell differs from what the editor writes.
  Reserved<2> reserved{};
  bool operator==(const Item&) const = default;
};

struct Equipment {
  std::array<Item, 19> worn;
  std::vector<Item> backpack;

  Item& operator[](Slot slot) { return worn.at(static_cast<std::size_t>(slot)); }
  const Item& operator[](Slot slot) const { return worn.at(static_cast<std::size_t>(slot)); }
  bool operator==(const Equipment&) const = default;
};

/// From HotA 5.
struct HeroLevel {
  Flag gets_due_skills = true;
  Flag gains_no_experience;
  std::int32_t level = 1;
  bool operator==(const HeroLevel&) const = default;
};

}  // namespace h3m

#pragma once

#include <cstdint>
#include <vector>

#include "h3m/model/id_set.hpp"
#include "h3m/model/possessions.hpp"
#include "h3m/model/script.hpp"

namespace h3m {

/// What a seer or a quest guard asks for. `type` decides which members are used. In RoE a seer can ask only for one
/// artifact, without a deadline or texts.
struct Quest {
  static constexpr std::int32_t no_deadline = -1;

  QuestType type = QuestType::none;
  ExtendedQuest extended{};
  std::int32_t level = 0;
  PrimarySkills primary_skills;
  Identifier target = 0;  ///< The hero or monster to defeat.
  std::vector<Item> artifacts;
  std::vector<Stack> creatures;
  Resources resources;
  HeroId hero = HeroId::none;
  Player player = Player::none;
  std::uint32_t hero_class_count = 0;
  IdSet<HeroClass> hero_classes;
  std::uint32_t first_day = 0;  ///< Zero-based.
  IdSet<Difficulty> difficulties;
  ScriptLink script;

  std::int32_t deadline = no_deadline;  ///< The zero-based day on which the quest has expired.
  Text proposal;
  Text reminder;
  Text completion;
  Text expiry;  ///< From HotA 10.

  /// The game takes a type that it does not know for no quest.
  [[nodiscard]] bool exists() const { return type > QuestType::none && type <= QuestType::extended; }
  bool operator==(const Quest&) const = default;
};

/// What a seer gives. `type` decides which members are used.
struct Reward {
  RewardType type = RewardType::none;
  std::int32_t amount = 0;  ///< Of experience, spell points, morale, luck, a resource or a primary skill.
  Resource resource{};
  PrimarySkill primary_skill{};
  SecondarySkill secondary_skill;
  Item artifact;
  SpellId spell = SpellId::none;
  Stack creatures;
  bool operator==(const Reward&) const = default;
};

struct SeerQuest {
  Quest quest;
  Reward reward;
  bool operator==(const SeerQuest&) const = default;
};

}  // namespace h3m

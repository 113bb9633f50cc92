#pragma once

#include "h3m/format/detail/io.hpp"

namespace h3m::detail {

inline constexpr SetBytes player_bits{1};
inline constexpr SetBytes spell_bits{9};
inline constexpr SetBytes skill_bits{4};
inline constexpr SetBytes building_bits{6};
inline constexpr SetBytes difficulty_bits{4};

inline constexpr std::array<Field, 7> resource_fields{"wood", "mercury", "ore", "sulfur", "crystal", "gems", "gold"};

void describe(auto& io, Resources& resources) {
  for (std::size_t index = 0; index < resource_fields.size(); ++index)
    io.field(resource_fields[index], resources.amounts[index]);
}

void describe(auto& io, ResourceAmount& gift) {
  io.field("resource", gift.resource);
  io.field({"amount", means::amount}, gift.amount);
}

void describe(auto& io, PrimarySkills& skills) {
  io.field("attack", skills.attack);
  io.field("defense", skills.defense);
  io.field("power", skills.power);
  io.field("knowledge", skills.knowledge);
}

void describe(auto& io, SecondarySkill& skill) {
  io.field("skill", skill.skill);
  io.field("mastery", skill.mastery);
}

void describe(auto& io, Stack& stack) {
  io.field("creature", stack.creature);
  io.field({"count", means::count, use_if(stack.creature != CreatureId::none)}, stack.count);
}

void describe(auto& io, Item& item) {
  io.field("artifact", item.artifact);
  if (!io.since_hota(5)) return;
  if (item.artifact == ArtifactId::spell_scroll) {
    io.field("spell", item.spell, Width::u16);
  } else {
    io.backend().masked(item.reserved, item.artifact == ArtifactId::none ? 0xFF : 0);
  }
}

void describe(auto& io, Equipment& equipment) {
  const std::int64_t slots = io.since_sod() ? 19 : 18;
  io.list("worn", equipment.worn, Width::implied, {{slots, slots}, Vocabulary::slot},
          [&](Field slot, Item& item) { io.field(slot, item); });
  io.field("backpack", equipment.backpack, Width::u16);
}

void describe(auto& io, HeroLevel& level) {
  io.field({"gets_due_skills", means::usually<1>}, level.gets_due_skills);
  io.field("gains_no_experience", level.gains_no_experience);
  io.field({"level", means::usually<1>}, level.level);
}

}  // namespace h3m::detail

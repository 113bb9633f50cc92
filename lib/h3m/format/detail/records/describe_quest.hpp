#pragma once

#include "h3m/format/detail/records/describe_possessions.hpp"
#include "h3m/format/detail/records/describe_script.hpp"

namespace h3m::detail {

/// RoE stores only the artifact that the seer wants.
void describe_roe_quest(auto& io, Quest& quest) {
  const bool wants_one = quest.type == QuestType::artifacts && quest.artifacts.size() == 1;
  io.require(io.fills() || wants_one || quest.type == QuestType::none, "artifact", "a RoE seer asks for one artifact");
  ArtifactId artifact = wants_one ? quest.artifacts.front().artifact : ArtifactId::none;
  io.field("artifact", artifact);
  if (!io.fills()) return;
  quest.type = artifact == ArtifactId::none ? QuestType::none : QuestType::artifacts;
  quest.artifacts.assign(quest.exists() ? 1 : 0, {artifact});
}

void describe_extended_quest(auto& io, Quest& quest) {
  io.field("extended", quest.extended, Width::u32);
  switch (quest.extended) {
    case ExtendedQuest::hero_class:
      io.counted_set({"hero_class_count", means::table_size}, quest.hero_class_count, "hero_classes",
                     quest.hero_classes);
      break;
    case ExtendedQuest::date: io.field({"first_day", means::first_day}, quest.first_day); break;
    case ExtendedQuest::difficulty: io.field("difficulties", quest.difficulties, difficulty_bits); break;
    case ExtendedQuest::script: io.field({"script", means::script_id}, quest.script); break;
    default: refuse_type(io);
  }
}

void describe(auto& io, Quest& quest) {
  io.field({"type", means::type}, quest.type);
  switch (quest.type) {
    using enum QuestType;
    case level: io.field({"level", means::usually<1>}, quest.level); break;
    case primary_skills: io.field("primary_skills", quest.primary_skills); break;
    case defeat_hero:
    case defeat_monster: io.field({"target", means::target, Use::link}, quest.target); break;
    case artifacts: io.field("artifacts", quest.artifacts, Width::u8); break;
    case creatures: io.field("creatures", quest.creatures, Width::u8); break;
    case resources: io.field("resources", quest.resources); break;
    case be_hero: io.field("hero", quest.hero); break;
    case be_player: io.field("player", quest.player); break;
    case extended: describe_extended_quest(io, quest); break;
    default: return;
  }
  io.field({"deadline", means::deadline}, quest.deadline);
  io.field("proposal", quest.proposal);
  io.field("reminder", quest.reminder);
  io.field("completion", quest.completion);
}

void describe(auto& io, Reward& reward) {
  io.field({"type", means::type}, reward.type);
  switch (reward.type) {
    using enum RewardType;
    case experience:
    case spell_points: io.field({"amount", means::amount}, reward.amount); break;
    case morale:
    case luck: io.template narrow<std::int8_t>({"amount", means::amount}, reward.amount); break;
    case resource:
      io.field("resource", reward.resource);
      io.field({"amount", means::amount}, reward.amount);
      break;
    case primary_skill:
      io.field("primary_skill", reward.primary_skill);
      io.template narrow<std::uint8_t>({"amount", means::amount}, reward.amount);
      break;
    case secondary_skill: describe(io, reward.secondary_skill); break;
    case artifact: describe(io, reward.artifact); break;
    case spell: io.field("spell", reward.spell); break;
    case creatures: describe(io, reward.creatures); break;
    default: break;
  }
}

void describe(auto& io, SeerQuest& offer) {
  if (io.since_ab()) {
    io.field({"quest", means::quest}, offer.quest);
  } else {
    io.group({"quest", means::quest}, true, [&] { describe_roe_quest(io, offer.quest); });
  }
  if (io.since_hota(10) && offer.quest.exists()) io.field("expiry", offer.quest.expiry);
  io.field("reward", offer.reward);
}

void describe(auto& io, SeersHut& hut) {
  if (io.since_hota(3)) {
    io.field({"quests", means::quests}, hut.quests, Width::u32);
    io.field("repeatable_quests", hut.repeatable_quests, Width::u32);
  } else {
    io.table({"quests", means::quests}, hut.quests, 1, std::nullopt);
  }
  if (io.since_hota(10)) io.field("name", hut.name);
  io.reserved(hut.reserved);
}

void describe(auto& io, QuestGuard& guard) {
  io.field({"quest", means::quest}, guard.quest);
  if (io.since_hota(10)) io.field("expiry", guard.quest.expiry);
}

}  // namespace h3m::detail

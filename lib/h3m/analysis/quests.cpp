#include "h3m/analysis/quests.hpp"

#include <fmt/format.h>

#include "h3m/analysis/detail/objects_by_body.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m {
namespace {

std::string item_in_words(const MapView& view, const Item& item) {
  if (item.artifact != ArtifactId::spell_scroll || item.spell == SpellId::none) return view.name(item.artifact);
  return fmt::format("Spell Scroll ({})", view.name(item.spell));
}

template <class Id>
std::string amount_in_words(const MapView& view, std::int64_t amount, Id what) {
  return with_separators(amount) + " " + view.name(what);
}

template <class Id>
std::string any_of_in_words(const MapView& view, const IdSet<Id>& set) {
  std::vector<std::string> names;
  for (const Id id : set.members()) names.push_back(view.name(id));
  return names.empty() ? "nothing" : listed(names, "or");
}

/// What a quest asks a hero to bring or to have.
std::string requirements_in_words(const MapView& view, const Quest& quest) {
  std::vector<std::string> required;
  const auto add = [&](std::int64_t amount, auto what) {
    if (amount != 0) required.push_back(amount_in_words(view, amount, what));
  };
  if (quest.type == QuestType::artifacts) {
    for (const Item& item : quest.artifacts) required.push_back(item_in_words(view, item));
  } else if (quest.type == QuestType::creatures) {
    for (const Stack& stack : quest.creatures) add(stack.count, stack.creature);
  } else if (quest.type == QuestType::resources) {
    for (std::int32_t index = 0; const std::int32_t amount : quest.resources.amounts) add(amount, Resource{index++});
  } else {
    add(quest.primary_skills.attack, PrimarySkill::attack);
    add(quest.primary_skills.defense, PrimarySkill::defense);
    add(quest.primary_skills.power, PrimarySkill::power);
    add(quest.primary_skills.knowledge, PrimarySkill::knowledge);
  }
  return required.empty() ? "nothing" : listed(required);
}

std::string target_in_words(const MapView& view, const Quest& quest) {
  const bool wants_hero = quest.type == QuestType::defeat_hero;
  for (const Object& target : view.with_identifier(quest.target)) {
    if (target.body.kind() == (wants_hero ? body_kind<Hero> : body_kind<Monster>)) {
      return fmt::format("{} at {}", view.name(target), to_string(view.position(target)));
    }
  }
  return fmt::format("a {} that is not on the map", wants_hero ? "hero" : "monster");
}

std::string extended_demand_in_words(const MapView& view, const Quest& quest) {
  switch (quest.extended) {
    case ExtendedQuest::hero_class: return "be of the class " + any_of_in_words(view, quest.hero_classes);
    case ExtendedQuest::date: return fmt::format("come on day {} or later", quest.first_day + std::int64_t{1});
    case ExtendedQuest::difficulty: return "play on " + any_of_in_words(view, quest.difficulties);
    case ExtendedQuest::script: break;
  }
  return fmt::format("satisfy quest script {}", quest.script.script);
}

}  // namespace

Quests::Quests(const MapView& view) {
  for (const Object& object : objects_with<QuestGuard, SeersHut>(view)) {
    if (const auto* guard = object.body.get<QuestGuard>()) all.push_back({object, guard->quest});
    if (const auto* hut = object.body.get<SeersHut>()) {
      for (const SeerQuest& offer : hut->quests) all.push_back({object, offer.quest, &offer.reward});
      for (const SeerQuest& offer : hut->repeatable_quests) all.push_back({object, offer.quest, &offer.reward, true});
    }
  }
}

std::string demand_in_words(const MapView& view, const Quest& quest) {
  switch (quest.type) {
    using enum QuestType;
    case level: return fmt::format("reach level {}", quest.level);
    case primary_skills: return "have " + requirements_in_words(view, quest);
    case defeat_hero:
    case defeat_monster: return "defeat " + target_in_words(view, quest);
    case artifacts:
    case creatures:
    case resources: return "bring " + requirements_in_words(view, quest);
    case be_hero: return "be " + view.name(quest.hero);
    case be_player: return "be " + view.name(quest.player);
    case extended: return extended_demand_in_words(view, quest);
    default: return "nothing";
  }
}

std::string reward_in_words(const MapView& view, const Reward& reward) {
  switch (reward.type) {
    using enum RewardType;
    case experience:
    case spell_points:
    case morale:
    case luck: return amount_in_words(view, reward.amount, reward.type);
    case resource: return amount_in_words(view, reward.amount, reward.resource);
    case primary_skill: return amount_in_words(view, reward.amount, reward.primary_skill);
    case secondary_skill:
      return view.name(reward.secondary_skill.mastery) + " " + view.name(reward.secondary_skill.skill);
    case artifact: return item_in_words(view, reward.artifact);
    case spell: return view.name(reward.spell);
    case creatures: return amount_in_words(view, reward.creatures.count, reward.creatures.creature);
    default: return "nothing";
  }
}

}  // namespace h3m

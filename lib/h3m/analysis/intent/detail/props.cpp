#include "h3m/analysis/intent/detail/props.hpp"

#include <algorithm>

#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/quests.hpp"

namespace h3m {

bool gives_nothing(const TimedEvent& event) { return event.resources == Resources{} && !event.script; }

bool gives_nothing(const TownEvent& event) {
  const TownEventExtras& extras = event.event.extras;
  return gives_nothing(event.event) && event.buildings.empty() && event.creatures == TownEvent{}.creatures &&
         extras.second_level_7_creatures == 0 && extras.special_buildings.empty();
}

bool gives_nothing(const MapEvent& event) {
  Contents effects = event.contents;
  const bool has_fight = effects.guard && effects.guard->army && *effects.guard->army != Army{};
  effects.guard = {};
  effects.difficulties = every_difficulty();
  return !has_fight && effects == Contents{};
}

bool gives_nothing(const Reward& reward) { return reward.type == RewardType::none; }

bool is_seer_without_reward(const Object& object) {
  const auto* hut = object.body.get<SeersHut>();
  const auto is_unpaid = [](const SeerQuest& offer) { return gives_nothing(offer.reward); };
  return hut != nullptr && std::ranges::all_of(hut->quests, is_unpaid) &&
         std::ranges::all_of(hut->repeatable_quests, is_unpaid);
}

bool is_a_target(const MapView& view, const Object& object) {
  if (&object == victory_target(view) || &object == loss_target(view)) return true;
  const Identifier* identifier = identifier_field(object);
  return identifier != nullptr && std::ranges::any_of(view.derived<Quests>().all, [&](const PlacedQuest& placed) {
           const Quest& quest = placed.quest;
           return (quest.type == QuestType::defeat_hero || quest.type == QuestType::defeat_monster) &&
                  quest.target == *identifier;
         });
}

}  // namespace h3m

#pragma once

#include <optional>

#include "h3m/model/edition.hpp"
#include "h3m/model/ids.hpp"
#include "h3m/model/object_class.hpp"
#include "h3m/model/options.hpp"

namespace h3m {

/// The type of an id or option, as a value: for code that handles all of them alike.
enum class Vocabulary {
  format,
  object_class,
  player,
  creature,
  artifact,
  slot,
  hero,
  hero_class,
  portrait,
  spell,
  skill,
  mastery,
  primary_skill,
  faction,
  building,
  special_building,
  resource,
  difficulty,
  key,
  terrain,
  river,
  road,
  ai_behaviour,
  victory_type,
  loss_type,
  hall_level,
  fort_level,
  formation,
  gender,
  disposition,
  stack_upgrade,
  alignment,
  building_state,
  quest_type,
  extended_quest,
  reward_type,
  lesson,
  points_change,
  pickup_mode,
  pickup_condition,
  editor_group,
  script_kind,
  script_player,
  action_type,
  test_type,
  expression_type,
  transfer,
  variable_change,
  question_style,
  campaign_format,
  start_option,
  bonus_type,
  hero_trait
};

constexpr Vocabulary vocabulary_of(Format) { return Vocabulary::format; }
constexpr Vocabulary vocabulary_of(ObjectClass) { return Vocabulary::object_class; }
constexpr Vocabulary vocabulary_of(Player) { return Vocabulary::player; }
constexpr Vocabulary vocabulary_of(CreatureId) { return Vocabulary::creature; }
constexpr Vocabulary vocabulary_of(ArtifactId) { return Vocabulary::artifact; }
constexpr Vocabulary vocabulary_of(Slot) { return Vocabulary::slot; }
constexpr Vocabulary vocabulary_of(HeroId) { return Vocabulary::hero; }
constexpr Vocabulary vocabulary_of(HeroClass) { return Vocabulary::hero_class; }
constexpr Vocabulary vocabulary_of(PortraitId) { return Vocabulary::portrait; }
constexpr Vocabulary vocabulary_of(SpellId) { return Vocabulary::spell; }
constexpr Vocabulary vocabulary_of(SkillId) { return Vocabulary::skill; }
constexpr Vocabulary vocabulary_of(Mastery) { return Vocabulary::mastery; }
constexpr Vocabulary vocabulary_of(PrimarySkill) { return Vocabulary::primary_skill; }
constexpr Vocabulary vocabulary_of(Faction) { return Vocabulary::faction; }
constexpr Vocabulary vocabulary_of(Building) { return Vocabulary::building; }
constexpr Vocabulary vocabulary_of(SpecialBuilding) { return Vocabulary::special_building; }
constexpr Vocabulary vocabulary_of(Resource) { return Vocabulary::resource; }
constexpr Vocabulary vocabulary_of(Difficulty) { return Vocabulary::difficulty; }
constexpr Vocabulary vocabulary_of(Key) { return Vocabulary::key; }
constexpr Vocabulary vocabulary_of(Terrain) { return Vocabulary::terrain; }
constexpr Vocabulary vocabulary_of(River) { return Vocabulary::river; }
constexpr Vocabulary vocabulary_of(Road) { return Vocabulary::road; }
constexpr Vocabulary vocabulary_of(AiBehaviour) { return Vocabulary::ai_behaviour; }
constexpr Vocabulary vocabulary_of(VictoryType) { return Vocabulary::victory_type; }
constexpr Vocabulary vocabulary_of(LossType) { return Vocabulary::loss_type; }
constexpr Vocabulary vocabulary_of(HallLevel) { return Vocabulary::hall_level; }
constexpr Vocabulary vocabulary_of(FortLevel) { return Vocabulary::fort_level; }
constexpr Vocabulary vocabulary_of(Formation) { return Vocabulary::formation; }
constexpr Vocabulary vocabulary_of(Gender) { return Vocabulary::gender; }
constexpr Vocabulary vocabulary_of(Disposition) { return Vocabulary::disposition; }
constexpr Vocabulary vocabulary_of(StackUpgrade) { return Vocabulary::stack_upgrade; }
constexpr Vocabulary vocabulary_of(Alignment) { return Vocabulary::alignment; }
constexpr Vocabulary vocabulary_of(BuildingState) { return Vocabulary::building_state; }
constexpr Vocabulary vocabulary_of(QuestType) { return Vocabulary::quest_type; }
constexpr Vocabulary vocabulary_of(ExtendedQuest) { return Vocabulary::extended_quest; }
constexpr Vocabulary vocabulary_of(RewardType) { return Vocabulary::reward_type; }
constexpr Vocabulary vocabulary_of(Lesson) { return Vocabulary::lesson; }
constexpr Vocabulary vocabulary_of(PointsChange) { return Vocabulary::points_change; }
constexpr Vocabulary vocabulary_of(PickupMode) { return Vocabulary::pickup_mode; }
constexpr Vocabulary vocabulary_of(PickupCondition) { return Vocabulary::pickup_condition; }
constexpr Vocabulary vocabulary_of(EditorGroup) { return Vocabulary::editor_group; }
constexpr Vocabulary vocabulary_of(ScriptKind) { return Vocabulary::script_kind; }
constexpr Vocabulary vocabulary_of(ScriptPlayer) { return Vocabulary::script_player; }
constexpr Vocabulary vocabulary_of(ActionType) { return Vocabulary::action_type; }
constexpr Vocabulary vocabulary_of(TestType) { return Vocabulary::test_type; }
constexpr Vocabulary vocabulary_of(ExpressionType) { return Vocabulary::expression_type; }
constexpr Vocabulary vocabulary_of(Transfer) { return Vocabulary::transfer; }
constexpr Vocabulary vocabulary_of(VariableChange) { return Vocabulary::variable_change; }
constexpr Vocabulary vocabulary_of(QuestionStyle) { return Vocabulary::question_style; }
constexpr Vocabulary vocabulary_of(CampaignFormat) { return Vocabulary::campaign_format; }
constexpr Vocabulary vocabulary_of(StartOption) { return Vocabulary::start_option; }
constexpr Vocabulary vocabulary_of(BonusType) { return Vocabulary::bonus_type; }
constexpr Vocabulary vocabulary_of(HeroTrait) { return Vocabulary::hero_trait; }

/// For the classes whose subclass is an id: its type.
constexpr std::optional<Vocabulary> subclass_vocabulary(ObjectClass type) {
  switch (type) {
    case ObjectClass::monster: return Vocabulary::creature;
    case ObjectClass::artifact: return Vocabulary::artifact;
    case ObjectClass::hero: return Vocabulary::hero_class;
    case ObjectClass::resource: return Vocabulary::resource;
    case ObjectClass::town:
    case ObjectClass::random_dwelling_of_faction: return Vocabulary::faction;
    case ObjectClass::keymasters_tent:
    case ObjectClass::border_guard:
    case ObjectClass::border_gate: return Vocabulary::key;
    default: return std::nullopt;
  }
}

}  // namespace h3m

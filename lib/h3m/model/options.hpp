#pragma once

#include <cstdint>

/// The short lists of options in maps, scripts and campaigns. Like ids, each can hold values that are not listed.
namespace h3m {

enum class AiBehaviour : std::int32_t { random, warrior, builder, explorer };

enum class VictoryType : std::int32_t {
  standard = -1,
  acquire_artifact,
  accumulate_creatures,
  accumulate_resource,
  upgrade_town,
  build_grail,
  defeat_hero,
  capture_town,
  defeat_monster,
  flag_dwellings,
  flag_mines,
  transport_artifact,
  defeat_all_monsters,
  survive
};

enum class LossType : std::int32_t { standard = -1, lose_town, lose_hero, time_limit };

enum class HallLevel : std::int32_t { town_hall, city_hall, capitol };

enum class FortLevel : std::int32_t { fort, citadel, castle };

enum class Formation : std::int32_t { spread, grouped };

enum class Gender : std::int32_t { usual = -1, male, female };

/// How readily a monster joins. `exact` is HotA's: see Monster::aggression.
enum class Disposition : std::int32_t { compliant, friendly, aggressive, hostile, savage, exact };

/// Whether part of the guards is upgraded.
enum class StackUpgrade : std::int32_t { random = -1, never, always };

/// The faction of a random town. The `not_` values are HotA's.
enum class Alignment : std::int32_t {
  owner_or_random = -1,
  as_red,
  as_blue,
  as_tan,
  as_green,
  as_orange,
  as_purple,
  as_teal,
  as_pink,
  not_red,
  not_blue,
  not_tan,
  not_green,
  not_orange,
  not_purple,
  not_teal,
  not_pink
};

enum class BuildingState : std::int32_t { usual, built, forbidden };

/// `extended` is HotA's: see ExtendedQuest.
enum class QuestType : std::int32_t {
  none,
  level,
  primary_skills,
  defeat_hero,
  defeat_monster,
  artifacts,
  creatures,
  resources,
  be_hero,
  be_player,
  extended
};

enum class ExtendedQuest : std::int32_t { hero_class, date, difficulty, script };

enum class RewardType : std::int32_t {
  none,
  experience,
  spell_points,
  morale,
  luck,
  resource,
  primary_skill,
  secondary_skill,
  artifact,
  spell,
  creatures
};

/// What a scholar teaches.
enum class Lesson : std::int32_t { random = -1, primary_skill, secondary_skill, spell };

/// What happens to a hero's movement or spell points.
enum class PointsChange : std::int32_t { give, take, set_to_zero, set, refill };

enum class PickupMode : std::int32_t { none, random, chosen };

enum class PickupCondition : std::int32_t {
  fight,
  wisdom,
  leadership,
  gold,
  gold_and_3_resources,
  gold_and_5_resources,
  free
};

/// The page of the editor's palette that offers an object.
enum class EditorGroup : std::int32_t { terrain, town, monster, hero, artifact, treasure };

/// Who runs a script: boxes and events, timed events, town events, or quests.
enum class ScriptKind : std::int32_t { hero, player, town, quest };

enum class ScriptPlayer : std::int32_t { anybody = -2, current, red, blue, tan, green, orange, purple, teal, pink };

enum class ActionType : std::int32_t {
  choose = 1,
  set_variable_by_condition,
  change_variable,
  resources,
  finish,
  reward_message,
  quest,
  creatures,
  artifact,
  erect_building,
  quest_hint,
  question,
  if_else,
  add_recruits,
  spell,
  experience,
  spell_points,
  movement_points,
  primary_skill,
  secondary_skill,
  luck,
  morale,
  battle,
  run_script,
  war_machine,
  spell_book,
  disable_event,
  loop,
  message
};

enum class TestType : std::int32_t {
  constant,
  all,
  any,
  less,
  greater,
  equal,
  negation,
  has_artifact,
  at_least,
  at_most,
  unequal,
  current_player_is,
  hero_belongs_to,
  hero_class_is,
  monster_defeated_by,
  hero_defeated_by,
  has_skill,
  player_lost,
  player_holds_town,
  player_is_human,
  player_began_with,
  town_is_neutral,
  hero_is
};

enum class ExpressionType : std::int32_t {
  constant,
  variable,
  negation,
  sum,
  difference,
  resource_stock,
  product,
  quotient,
  remainder,
  creature_count,
  game_difficulty,
  named_difficulty,
  current_day,
  hero_experience,
  hero_level,
  primary_skill,
  random,
  artifact_count
};

enum class Transfer : std::int32_t { give, take, set };

enum class VariableChange : std::int32_t { add, subtract, set };

enum class QuestionStyle : std::int32_t { yes_no, pick_one, pick_one_or_cancel, yes_no_with_pictures };

/// The values are the first word of the file.
enum class CampaignFormat : std::int32_t { roe = 4, ab, sod, chronicles, hota = 10 };

/// What the player chooses before a scenario.
enum class StartOption : std::int32_t { none, bonus, crossover, hero };

enum class BonusType : std::int32_t {
  spell,
  creatures,
  building,
  artifact,
  spell_scroll,
  primary_skills,
  secondary_skill,
  resource
};

/// What heroes may keep from one scenario to the next.
enum class HeroTrait : std::int32_t { experience, primary_skills, secondary_skills, spells, artifacts };

}  // namespace h3m

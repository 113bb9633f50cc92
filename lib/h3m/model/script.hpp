#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "h3m/model/ids.hpp"
#include "h3m/model/options.hpp"
#include "h3m/model/values.hpp"

/// The event scripts of HotA 9 and later. Each node has a `type`, which decides the members that are used;
/// format/detail/records/describe_script.hpp lists them type by type. A `marker` has had one value in every known map.
namespace h3m {

/// Makes a script run instead of an event's ordinary effect, or decide a quest.
struct ScriptLink {
  std::int32_t script = 0;
  Flag synchronises_objects;
  bool operator==(const ScriptLink&) const = default;
};

namespace script {

struct Value;

struct Expression {
  std::uint8_t marker = 1;
  ExpressionType type = ExpressionType::constant;
  std::int32_t constant = 0;
  std::int32_t variable = 0;
  ScriptPlayer player = ScriptPlayer::current;
  Resource resource{};
  CreatureId creature{};
  Difficulty difficulty{};
  PrimarySkill primary_skill{};
  ArtifactId artifact{};
  SpellId spell = SpellId::none;
  std::vector<Expression> operands;
  std::vector<Value> bounds;  ///< Of a random number.
  bool operator==(const Expression&) const;
};

/// A constant, or else an expression.
struct Value {
  Maybe<Expression> expression;
  std::int32_t constant = 0;
  bool operator==(const Value&) const = default;
};

struct Test {
  std::uint8_t marker = 1;  ///< Not stored for the operands of `all` and `any`.
  TestType type = TestType::constant;
  Flag constant;
  ScriptPlayer player = ScriptPlayer::current;
  Identifier object = 0;
  ArtifactId artifact{};
  SpellId spell = SpellId::none;
  HeroId hero{};
  HeroClass hero_class{};
  SkillId skill{};
  Mastery mastery{};
  Faction faction{};
  std::vector<Test> operands;
  std::vector<Value> values;  ///< The two sides of a comparison.
  bool operator==(const Test&) const;
};

struct Picture {
  std::int32_t kind = 0;  ///< Quest hints number the kinds differently from messages.
  std::int32_t subject = 0;
  Flag from_variable;
  std::int32_t amount = 0;  ///< The id of a variable if `from_variable` is set.
  bool operator==(const Picture&) const = default;
};

struct Action;

struct Block {
  std::int32_t marker = 1;
  Reserved<1> reserved{};
  std::vector<Action> actions;
  bool operator==(const Block&) const;
};

/// One "if" or "else if" of a `choose` action.
struct Branch {
  Test condition;
  Block block;
  std::uint8_t marker = 1;
  std::int32_t more = 0;  ///< Zero in the last branch, and only there.
  bool operator==(const Branch&) const = default;
};

struct Opponent {
  Value count;
  CreatureId creature = CreatureId::none;
  bool operator==(const Opponent&) const = default;
};

struct Action {
  ActionType type = ActionType::finish;
  Flag announced;
  Flag in_quest_log;
  Flag prints_or;
  std::int32_t variable = 0;
  VariableChange variable_change{};
  Transfer transfer{};
  PointsChange points_change{};
  QuestionStyle style{};
  CreatureId creature{};
  ArtifactId artifact{};
  SpellId spell = SpellId::none;
  PrimarySkill primary_skill{};
  SkillId skill{};
  Mastery mastery{};
  Faction faction = Faction::none;
  ScriptKind script_kind{};
  std::int32_t number = 0;  ///< Luck, morale, a building, a dwelling level or the id of a script.
  Reserved<8> junk{};
  Expression expression;  ///< What a variable is changed by.
  Test condition;
  std::vector<Value> values;
  std::vector<Text> texts;
  std::vector<Block> blocks;
  std::vector<Picture> pictures;
  std::vector<Picture> choices;  ///< The two pictures of a question that asks to pick one.
  std::vector<Branch> branches;
  std::vector<Action> otherwise;  ///< The final "else" after the branches.
  std::vector<Opponent> opponents;
  bool operator==(const Action&) const;
};

struct Script {
  std::int32_t id = 0;  ///< Unique among the scripts of its kind.
  Block block;
  Text name;
  bool operator==(const Script&) const = default;
};

struct Variable {
  std::int32_t id = 0;
  Text name;
  Flag kept_for_next_scenario;
  Flag from_previous_scenario;
  std::int32_t initial_value = 0;  ///< Not stored if the value comes from the previous scenario.
  bool operator==(const Variable&) const = default;
};

}  // namespace script

/// All scripts of a map. The arrays are indexed by ScriptKind.
struct Scripts {
  std::array<std::vector<script::Script>, 4> scripts;
  std::int32_t next_variable_id = 0;
  std::array<std::int32_t, 4> next_script_ids{};
  std::vector<script::Variable> variables;
  std::array<std::vector<std::int32_t>, 4> script_order;  ///< Ids in the order in which the editor lists them.
  std::vector<std::int32_t> variable_order;

  [[nodiscard]] const std::vector<script::Script>& of(ScriptKind kind) const {
    return scripts.at(static_cast<std::size_t>(kind));
  }
  bool operator==(const Scripts&) const = default;
};

}  // namespace h3m

#pragma once

#include "h3m/format/detail/io.hpp"

namespace h3m::detail {

/// A script has no stored length, so nothing after an unknown type can be read.
void refuse_type(auto& io) {
  io.require(false, "type", "it is of a type that no known HotA release has", Fault::malformed);
}

void describe(auto& io, ScriptLink& link) {
  io.field({"script", means::script_id}, link.script);
  io.field("synchronises_objects", link.synchronises_objects);
}

void describe(auto& io, script::Expression& expression) {
  io.field({"marker", Use::storage}, expression.marker);
  io.field({"type", means::type}, expression.type, Width::u32);
  switch (expression.type) {
    using enum ExpressionType;
    case constant: io.field({"constant", means::constant}, expression.constant); break;
    case variable: io.field({"variable", means::variable_id}, expression.variable); break;
    case negation: io.table("operands", expression.operands, 1, std::nullopt); break;
    case sum:
    case difference:
    case product:
    case quotient:
    case remainder: io.table("operands", expression.operands, 2, std::nullopt); break;
    case resource_stock:
      io.field("player", expression.player, Width::u8);
      io.field("resource", expression.resource, Width::u32);
      break;
    case creature_count: io.field("creature", expression.creature, Width::u32); break;
    case named_difficulty: io.field("difficulty", expression.difficulty, Width::u32); break;
    case primary_skill: io.field("primary_skill", expression.primary_skill, Width::u32); break;
    case random: io.table("bounds", expression.bounds, 2, std::nullopt); break;
    case artifact_count:
      io.field("artifact", expression.artifact, Width::u32);
      io.field("spell", expression.spell, Width::u32);
      break;
    case game_difficulty:
    case current_day:
    case hero_experience:
    case hero_level: break;
    default: refuse_type(io);
  }
}

void describe(auto& io, script::Value& value) {
  io.field({"expression", means::expression}, value.expression);
  if (!value.expression) io.field({"constant", means::constant}, value.constant);
}

/// Marks the operands of `all` and `any`, which lack the leading byte of a condition.
struct Unmarked {};

void describe(auto& io, script::Test& test, Unmarked) {
  const auto player = [&] { io.field("player", test.player, Width::u32); };
  io.field({"type", means::type}, test.type, Width::u32);
  switch (test.type) {
    using enum TestType;
    case constant: io.field({"constant", means::constant}, test.constant); break;
    case all:
    case any: io.field("operands", test.operands, Width::u32, Unmarked{}); break;
    case negation: io.table("operands", test.operands, 1, std::nullopt); break;
    case less:
    case greater:
    case equal:
    case at_least:
    case at_most:
    case unequal: io.table("values", test.values, 2, std::nullopt); break;
    case has_artifact:
      io.field("artifact", test.artifact, Width::u32);
      io.field("spell", test.spell, Width::u32);
      break;
    case current_player_is:
    case player_lost:
    case player_is_human: player(); break;
    case hero_is: io.field("hero", test.hero, Width::u32); break;
    case hero_belongs_to:
      io.field("hero", test.hero, Width::u32);
      player();
      break;
    case hero_class_is: io.field("hero_class", test.hero_class, Width::u32); break;
    case monster_defeated_by:
    case hero_defeated_by:
    case player_holds_town:
      player();
      io.field({"object", Use::link}, test.object);
      break;
    case has_skill:
      io.field("skill", test.skill, Width::u32);
      io.field("mastery", test.mastery, Width::u32);
      break;
    case player_began_with:
      player();
      io.field("faction", test.faction, Width::u32);
      break;
    case town_is_neutral: break;
    default: refuse_type(io);
  }
}

void describe(auto& io, script::Test& test) {
  io.field({"marker", Use::storage}, test.marker);
  describe(io, test, Unmarked{});
}

void describe(auto& io, script::Picture& picture) {
  io.field("kind", picture.kind);
  io.field("subject", picture.subject);
  io.field("from_variable", picture.from_variable);
  io.field(picture.from_variable ? Field{"variable", means::variable_id} : Field{"amount"}, picture.amount);
}

void describe(auto& io, script::Block& block) {
  io.field({"marker", Use::storage}, block.marker);
  io.reserved(block.reserved);
  io.field({"actions", means::actions}, block.actions, Width::u32);
}

void describe(auto& io, script::Branch& branch) {
  io.field("condition", branch.condition);
  io.field("then", branch.block);
  io.field({"marker", Use::storage}, branch.marker);
  io.field({"more", Use::storage}, branch.more);
}

void describe(auto& io, script::Opponent& opponent) {
  io.field({"count", means::count}, opponent.count);
  io.field("creature", opponent.creature, Width::u32);
}

/// The texts, blocks or values of an action, each under its own name.
template <class T>
void describe_operands(auto& io, std::vector<T>& operands, std::initializer_list<Field> fields) {
  io.expect(operands, fields.size());
  for (auto operand = operands.begin(); const Field& at : fields) io.field(at, *operand++);
}

void describe_question(auto& io, script::Action& action) {
  io.field("style", action.style);
  describe_operands(io, action.texts, {"question"});
  switch (action.style) {
    case QuestionStyle::yes_no:
    case QuestionStyle::yes_no_with_pictures:
      describe_operands(io, action.blocks, {"yes", "no"});
      io.field("pictures", action.pictures, Width::u32);
      return;
    case QuestionStyle::pick_one: describe_operands(io, action.blocks, {"first", "second"}); break;
    case QuestionStyle::pick_one_or_cancel: describe_operands(io, action.blocks, {"first", "second", "cancel"}); break;
    default: refuse_type(io);
  }
  io.table("choices", action.choices, 2, std::nullopt);
  io.field("prints_or", action.prints_or);
  io.field({"pictures", Use::storage}, action.pictures, Width::u32);
}

/// The actions that give or take something. All end with the same flag.
void describe_gift(auto& io, script::Action& action) {
  const auto junk = [&](std::size_t size) { io.reserved(std::span(action.junk).first(size), "junk"); };
  switch (action.type) {
    using enum ActionType;
    case resources:
      io.field("transfer", action.transfer);
      describe_operands(io, action.values, {"wood", "mercury", "ore", "sulfur", "crystal", "gems", "gold"});
      break;
    case creatures:
      io.field("transfer", action.transfer);
      io.field("creature", action.creature, Width::u32);
      describe_operands(io, action.values, {{"count", means::count}});
      break;
    case artifact:
      io.field("transfer", action.transfer);
      io.field("artifact", action.artifact, Width::u32);
      io.field("spell", action.spell, Width::u32);
      break;
    case erect_building:
      io.field("building", action.number);
      io.field("faction", action.faction, Width::u16);
      junk(2);
      break;
    case add_recruits:
      io.field({"level", means::usually<1>}, action.number);
      describe_operands(io, action.values, {{"count", means::count}});
      junk(4);
      break;
    case spell: io.field("spell", action.spell, Width::u32); break;
    case experience: describe_operands(io, action.values, {{"amount", means::amount}}); break;
    case spell_points:
    case movement_points:
      describe_operands(io, action.values, {{"amount", means::amount}});
      io.field("change", action.points_change, Width::u32);
      break;
    case primary_skill:
      describe_operands(io, action.values, {{"amount", means::amount}});
      io.field("primary_skill", action.primary_skill, Width::u32);
      break;
    case secondary_skill:
      io.field("mastery", action.mastery, Width::u32);
      io.field("skill", action.skill, Width::u32);
      break;
    case luck:
    case morale: io.field({"amount", means::amount}, action.number); break;
    case war_machine:
      io.field("transfer", action.transfer);
      io.field("artifact", action.artifact, Width::u32);
      junk(4);
      break;
    case spell_book:
      io.field("transfer", action.transfer);
      junk(8);
      break;
    default: refuse_type(io);
  }
  io.field("announced", action.announced);
}

void describe(auto& io, script::Action& action) {
  io.field({"type", means::type}, action.type, Width::u32);
  switch (action.type) {
    using enum ActionType;
    case choose:
      io.chain({"branches", means::branches}, action.branches,
               [](const script::Branch& branch) { return branch.more != 0; });
      io.field("otherwise", action.otherwise, Width::u32);
      break;
    case if_else:
      io.field("condition", action.condition);
      describe_operands(io, action.blocks, {"then", "otherwise"});
      break;
    case loop:
      describe_operands(io, action.blocks, {{"block", means::block}});
      describe_operands(io, action.values, {"from", "to"});
      io.field({"variable", means::variable_id}, action.variable);
      break;
    case set_variable_by_condition:
      io.field({"variable", means::variable_id}, action.variable);
      io.field("condition", action.condition);
      describe_operands(io, action.values, {"if_true", "if_false"});
      break;
    case change_variable:
      io.field({"variable", means::variable_id}, action.variable);
      io.field("change", action.variable_change);
      io.field({"expression", means::expression}, action.expression);
      break;
    case run_script:
      io.field("kind", action.script_kind, Width::u32);
      io.field({"script", means::script_id}, action.number);
      break;
    case message:
      describe_operands(io, action.texts, {"message"});
      io.field("pictures", action.pictures, Width::u32);
      break;
    case reward_message:
      describe_operands(io, action.texts, {"message"});
      describe_operands(io, action.blocks, {{"block", means::block}});
      break;
    case question: describe_question(io, action); break;
    case quest:
      io.field("condition", action.condition);
      describe_operands(io, action.texts, {"proposal", "reminder", "completion", "hint"});
      describe_operands(io, action.blocks, {{"block", means::block}});
      io.field("in_quest_log", action.in_quest_log);
      break;
    case quest_hint:
      describe_operands(io, action.texts, {"hint"});
      io.field("pictures", action.pictures, Width::u32);
      io.field("in_quest_log", action.in_quest_log);
      break;
    case battle: io.table("opponents", action.opponents, 7, std::nullopt); break;
    case finish:
    case disable_event: break;
    default: describe_gift(io, action);
  }
}

void describe(auto& io, script::Script& script) {
  io.field("id", script.id);
  io.field({"block", means::block}, script.block);
  io.field({"name", Use::label}, script.name);
}

void describe(auto& io, script::Variable& variable) {
  io.field("id", variable.id);
  io.field({"name", Use::label}, variable.name);
  io.field("kept_for_next_scenario", variable.kept_for_next_scenario);
  io.field("from_previous_scenario", variable.from_previous_scenario);
  if (!variable.from_previous_scenario) io.field("initial_value", variable.initial_value);
}

void describe(auto& io, Scripts& scripts) {
  io.table({"scripts", means::scripts}, scripts.scripts, 4, Vocabulary::script_kind, Width::u32);
  io.field({"next_variable_id", means::table_size, Use::storage}, scripts.next_variable_id);
  io.table({"next_script_ids", means::table_size, Use::storage}, scripts.next_script_ids, 4, Vocabulary::script_kind);
  io.field({"variables", means::variables}, scripts.variables, Width::u32);
  io.table({"script_order", Use::storage}, scripts.script_order, 4, Vocabulary::script_kind, Width::u32);
  io.field({"variable_order", Use::storage}, scripts.variable_order, Width::u32);
}

}  // namespace h3m::detail

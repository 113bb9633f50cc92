#include "support/lint.hpp"

namespace h3m::test {
namespace {

/// A HotA map with variable 3 and with hero script 7, "Ferry", which does one thing inside an "if".
MapBuilder scripted_map(const script::Action& action = {}) {
  return two_player_map(editions::hota(9)).edit([&](Map& draft) {
    Scripts& scripts = draft.header.hota.scripts.enable();
    const script::Action nested{.type = ActionType::if_else, .blocks = {{.actions = {action}}, {}}};
    scripts.scripts[0] = {{.id = 7, .block = {.actions = {nested}}, .name = "Ferry"}};
    scripts.variables = {{.id = 3}};
  });
}

script::Action experience_from(std::int32_t variable) {
  const script::Expression read{.type = ExpressionType::variable, .variable = variable};
  return {.type = ActionType::experience,
          .values = {{script::Expression{.type = ExpressionType::sum, .operands = {{}, read}}}}};
}

TEST(ScriptMissing, EachKindOfEventHasItsOwnList) {
  const Piece box = piece(ObjectClass::pandoras_box).set<PandorasBox>([](PandorasBox& body) {
    body.contents.script = ScriptLink{7};
  });
  MapBuilder map = scripted_map().with(box, {5, 5});
  EXPECT_THAT(lint(map, "script-missing"), IsEmpty());
  map.with(quest_guard({.type = QuestType::extended, .extended = ExtendedQuest::script, .script = {7}}), {9, 5});
  map.edit([](Map& draft) { draft.events = {{.script = ScriptLink{7}}}; });
  EXPECT_THAT(lint(map, "script-missing"),
              ElementsAre(Finding("script-missing", At(9, 5)), Finding("script-missing", Says("timed event"))));
}

TEST(ScriptMissing, AScriptMayRunAnother) {
  EXPECT_THAT(lint(scripted_map({.type = ActionType::run_script, .number = 7}), "script-missing"), IsEmpty());
  EXPECT_THAT(lint(scripted_map({.type = ActionType::run_script, .number = 8}), "script-missing"),
              ElementsAre(Finding("script-missing", Says("\"Ferry\" runs script 8"))));
}

TEST(ScriptVariableMissing, IsFoundInsideAnExpression) {
  EXPECT_THAT(lint(scripted_map(experience_from(3)), "script-variable-missing"), IsEmpty());
  EXPECT_THAT(lint(scripted_map(experience_from(4)), "script-variable-missing"),
              ElementsAre(Finding("script-variable-missing", Says("variable 4"))));
}

TEST(ScriptObjectMissing, TheObjectMustBeOfTheRightKind) {
  const script::Test defeated{.type = TestType::monster_defeated_by, .object = 55};
  const script::Action action{.type = ActionType::if_else,
                              .condition = {.type = TestType::negation, .operands = {defeated}},
                              .blocks = {{}, {}}};
  EXPECT_THAT(lint(scripted_map(action).with(monster(hydra).identified(55), {5, 5}), "script-object-missing"),
              IsEmpty());
  EXPECT_THAT(lint(scripted_map(action).with(hero(Player::red, orrin).identified(55), {5, 5}), "script-object-missing"),
              ElementsAre(Finding("script-object-missing", Says("a monster"))));
}

}  // namespace
}  // namespace h3m::test

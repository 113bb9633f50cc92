#include "examples/example.hpp"

namespace h3m::test {
namespace {

/// A HotA map with variable 3, and with script 7, "Ferry", which a Pandora's Box runs.
MapBuilder map_with_script(const script::Action& action, std::int32_t script_of_box = 7) {
  const auto link = [&](PandorasBox& body) { body.contents.script = ScriptLink{script_of_box}; };
  return two_player_map(editions::hota(9))
      .with(piece(ObjectClass::pandoras_box).set<PandorasBox>(link), {9, 9})
      .edit([&](Map& map) {
        Scripts& scripts = map.header.hota.scripts.enable();
        scripts.scripts[0] = {{.id = 7, .block = {.actions = {action}}, .name = "Ferry"}};
        scripts.variables = {{.id = 3}};
      });
}

script::Action give_experience_from(std::int32_t variable) {
  return {.type = ActionType::experience,
          .values = {{script::Expression{.type = ExpressionType::variable, .variable = variable}}}};
}

EXAMPLE(script_missing, "A Pandora's Box runs a script that was deleted.", "It runs the script \"Ferry\".") {
  return map_with_script(give_experience_from(3), repaired ? 7 : 8);
}

EXAMPLE(script_object_missing, "A script asks whether a monster is defeated, but that monster was deleted.",
        "The monster is on the map.") {
  const script::Test defeated{.type = TestType::monster_defeated_by, .object = 55};
  MapBuilder map = map_with_script({.type = ActionType::if_else, .condition = defeated, .blocks = {{}, {}}});
  return repaired ? map.with(monster(hydra).identified(55), {20, 9}) : map;
}

EXAMPLE(script_variable_missing, "A script reads a variable that was deleted.", "It reads a variable that exists.") {
  return map_with_script(give_experience_from(repaired ? 3 : 4));
}

}  // namespace
}  // namespace h3m::test

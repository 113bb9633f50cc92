#include <gmock/gmock.h>

#include <set>
#include <string>
#include <vector>

#include "h3m/diff/detail/tree/script_code.hpp"
#include "h3m/diff/listing.hpp"
#include "h3m/diff/report.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

using script::Action;
using testing::HasSubstr;

Map map_with_script(std::vector<Action> actions) {
  return edited(two_player_map(editions::hota(9)), [&](Map& map) {
    Scripts& scripts = map.header.hota.scripts.enable();
    scripts.variables = {{.id = 1, .name = "keys"}, {.id = 2, .name = "coins"}};
    scripts.scripts[0] = {{.id = 4, .block = {.actions = actions}, .name = "Gate"}};
  });
}

/// Gives hydras to a hero with enough keys.
Map gate_script(int keys, const std::string& refusal = "Go away") {
  script::Value held;
  held.expression.enable() = {.type = ExpressionType::variable, .variable = 1};
  const Action reward{.type = ActionType::creatures, .creature = hydra, .values = {{.constant = 3}}};
  const Action message{
      .type = ActionType::message, .texts = {refusal}, .pictures = {{8, static_cast<int>(hydra), {}, 3}}};
  return saved(map_with_script({{.type = ActionType::if_else,
                                 .condition = {.type = TestType::at_least, .values = {held, {.constant = keys}}},
                                 .blocks = {{.actions = {reward}}, {.actions = {message}}}}}));
}

std::string report_on(const Map& before, const Map& after) { return diff::to_text(diff::compare(before, after)); }

TEST(ScriptChanges, ANewScriptIsIndentedCodeWithNames) {
  EXPECT_THAT(report_on(two_player_map(editions::hota(9)), gate_script(2)),
              HasSubstr("+ Script \"Gate\" added\n"
                        "    + if keys >= 2:\n"
                        "    +   give 3 Hydra\n"
                        "    + else:\n"
                        "    +   show \"Go away\"\n"
                        "    +     picture: Hydra (3)\n"));
}

TEST(ScriptChanges, AnEditIsALineDiff) {
  EXPECT_EQ(report_on(gate_script(2), gate_script(5)),
            "Gameplay (1)\n"
            "~ Script \"Gate\" changed\n"
            "    - if keys >= 2:\n"
            "    + if keys >= 5:\n"
            "        give 3 Hydra\n"
            "      else:\n");
}

TEST(ScriptChanges, ProgramsStillGetEachFieldAndItsKind) {
  const std::vector<diff::Change> changes = diff::compare(gate_script(2), gate_script(5, "No"));
  ASSERT_EQ(changes.size(), 2U);
  EXPECT_EQ(changes[0].field, "block.actions[0].condition.values[1].constant");
  EXPECT_EQ(changes[1].kind, diff::Kind::text);
  EXPECT_THAT(diff::to_text(changes),
              HasSubstr("Text (1)\n~ Script \"Gate\": 1 change, shown with its gameplay changes\n"));
}

TEST(ScriptChanges, AnEditAtTheEndOfALongMessageIsNotCutOff) {
  std::string start;
  for (int count = 0; count < 60; ++count) start += "and on ";
  EXPECT_THAT(report_on(gate_script(2, start + "north"), gate_script(2, start + "south")),
              HasSubstr("[-north-]{+south+}"));
}

TEST(ScriptChanges, TheListingHasTheSameCode) {
  EXPECT_THAT(diff::to_listing({.content = gate_script(2, "Two\nlines")}),
              HasSubstr("Script \"Gate\": if keys >= 2:\n"
                        "Script \"Gate\":   give 3 Hydra\n"
                        "Script \"Gate\": else:\n"
                        "Script \"Gate\":   show \"Two\\nlines\"\n"));
}

TEST(ScriptChanges, NoTwoTypesOfNodeReadTheSame) {
  std::vector<Action> actions;
  for (int type = 2; type <= static_cast<int>(ActionType::message); ++type)
    actions.push_back({.type = static_cast<ActionType>(type)});
  for (int type = 1; type <= static_cast<int>(TestType::hero_is); ++type) {
    // The type of the object tells these two apart.
    if (static_cast<TestType>(type) == TestType::hero_defeated_by) continue;
    actions.push_back({.type = ActionType::if_else, .condition = {.type = static_cast<TestType>(type)}});
  }
  for (int type = 1; type <= static_cast<int>(ExpressionType::artifact_count); ++type)
    actions.push_back({.type = ActionType::change_variable, .expression = {.type = static_cast<ExpressionType>(type)}});
  const Map map = map_with_script({});
  const MapView view(map);
  std::set<std::string> codes;
  for (const Action& action : actions) {
    const std::string code = diff::detail::code_of({.block = {.actions = {action}}}, {{}, map.edition, &view});
    EXPECT_TRUE(codes.insert(code).second) << code;
  }
}

}  // namespace
}  // namespace h3m::test

#include "h3m/sql_rules/sql_rules.hpp"

#include "lint/sign_rules.hpp"
#include "support/locations.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

constexpr const char* plain_header = "-- id: mine\n-- severity: warning\n-- summary: Something is off.\n";

lint::RuleSet rules_from(const std::string& text, std::chrono::milliseconds limit = lint::usual_sql_time_limit) {
  lint::RuleSet rules;
  add_sql_rules(rules, std::vector<lint::SqlRuleFile>{{"mine.sql", text}}, limit);
  return rules;
}

Findings rows_of(const std::string& query, const Map& map) {
  return lint::Linter(rules_from(plain_header + query)).check(file_of(map)).at(0).findings;
}

Findings lint_with_example(const std::string& id, const Map& map) {
  lint::RuleSet rules;
  add_sql_rules(rules, lint::read_sql_rules(std::vector{source_folder() / "rules/sql"}));
  const lint::Result result =
      lint::Linter(rules, {}, {.select = {id}, .min_severity = Severity::note}).check(file_of(map)).at(0);
  EXPECT_TRUE(result.rule_failures.empty());
  return result.findings;
}

TEST(SqlRules, ColumnsBecomeTheFinding) {
  const Map map = two_player_map().with(monster(hydra, 5), {9, 8});
  EXPECT_THAT(rows_of("SELECT creature || '!' AS message, x, y, z, 'Why' AS detail FROM monsters", map),
              ElementsAre(Finding("mine", At(9, 8), Says("Hydra!"), Says("Why"))));
  EXPECT_THAT(rows_of("SELECT object_id, count FROM monsters;", map),
              ElementsAre(Finding("mine", At(9, 8), Says("Something is off"), Says("count: 5"))));
  EXPECT_THAT(rows_of("SELECT x, y FROM scenery", map), IsEmpty());
}

TEST(SqlRules, KnowLetterCaseInEveryAlphabetAndRegularExpressions) {
  const Map map = map_with_signs({"Далёкий Остров"});
  EXPECT_THAT(rows_of(R"(SELECT upper(text) AS message FROM texts
                         WHERE text LIKE '%остров' AND text = 'далёкий остров' COLLATE NOCASE AND text REGEXP '^\w+ О')",
                      map),
              ElementsAre(Says("ДАЛЁКИЙ ОСТРОВ")));
}

TEST(SqlRules, TheViewOfStartsIsFilled) {
  EXPECT_THAT(rows_of("SELECT player AS message FROM starts", two_player_map()),
              ElementsAre(Says("Blue"), Says("Red")));
}

TEST(SqlRules, TheNamesOfColumnsMayBeInAnyCase) {
  const Findings findings = rows_of("SELECT 'Odd' AS Message, 3 AS X, 4 AS Y", two_player_map());
  ASSERT_THAT(findings, ElementsAre(Finding("mine", At(3, 4), Says("Odd"))));
  EXPECT_THAT(findings[0].details, IsEmpty());
}

TEST(SqlRules, AQueryMayHaveTheSpacesOfAWebPage) {
  EXPECT_THAT(rows_of("SELECT\u00A0name AS message\n\u00A0\u00A0FROM maps", two_player_map()),
              ElementsAre(Says("Test Map")));
}

TEST(SqlRules, InACampaignHeroesMayBringTheirWayAlong) {
  const InputFile file = file_of(puzzle({"R.#.$"}));
  const lint::RuleSet rules = rules_from(std::string(plain_header) + "SELECT x, y FROM objects WHERE NOT reachable");
  EXPECT_THAT(lint::Linter(rules).check(file).at(0).findings, ElementsAre(At(4, 0)));
  EXPECT_THAT(lint::Linter(rules, {}, {.campaign = true}).check(file).at(0).findings, IsEmpty());
}

TEST(SqlRules, SeeOnlyTheMapInHand) {
  const lint::Linter linter(rules_from(std::string(plain_header) + "SELECT x, y FROM objects WHERE class = 'Sign'"));
  EXPECT_EQ(linter.check(file_of(map_with_signs({"A", "B"}))).at(0).findings.size(), 2);
  EXPECT_EQ(linter.check(file_of(map_with_signs({"C"}))).at(0).findings.size(), 1);
}

TEST(SqlRules, TheHeaderMayHaveMoreFieldsAndFreeComments) {
  const lint::RuleSet rules = rules_from(
      std::string(plain_header) +
      "-- Author: somebody\n\n--\u00A0advice: One\n--   two.\n-- targets: hota, VCMI\n-- default: off\nSELECT 1");
  const lint::Rule& rule = *rules.find("mine");
  EXPECT_EQ(rule.advice, "One two.");
  EXPECT_EQ(rule.targets, (std::vector{Engine::hota, Engine::vcmi}));
  EXPECT_FALSE(rule.on_by_default);
}

TEST(SqlRules, MistakesGiveTheFileAndLine) {
  const std::string header = plain_header;
  const std::pair<std::string, const char*> cases[] = {
      {"SELECT 1", "mine.sql:1: the header needs a line \"-- id: ...\""},
      {"-- id: a\n-- severty: note\nSELECT 1", "mine.sql:2: unknown key \"severty\"; did you mean \"severity\"?"},
      {"-- id: a\n-- severity: eror\n-- summary: b\nSELECT 1", "mine.sql:2: \"eror\" is not"},
      {"-- severity: note\n-- id: A b\n-- summary: b\nSELECT 1", "mine.sql:2: \"A b\" cannot name a rule"},
      {header + "SELECT x, y,\n  creatur\nFROM monsters", "mine.sql:5: "},
      {header + "SELECT 1;\nSELECT 2", "mine.sql:5: only one statement"},
      {header + "SELECT x FROM towns", "mine.sql:4: a position needs both"},
      {header + "SELECT :size", "mine.sql:4: a rule cannot have parameters"},
      {header + "DELETE FROM stored_maps", "read-only"},
      {header + "ATTACH ':memory:' AS other", "cannot attach"},
      {header + "SELECT load_extension('none')", "load_extension"}};
  for (const auto& mistake : cases)
    EXPECT_THAT(error_of([&] { rules_from(mistake.first); }), HasSubstr(mistake.second));
}

TEST(SqlRules, AnEndlessQueryIsStopped) {
  const std::string query = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n";
  const lint::Linter linter(rules_from(plain_header + query, std::chrono::milliseconds(20)));
  EXPECT_THAT(linter.check(file_of(two_player_map())).at(0).rule_failures.at(0).message,
              HasSubstr("mine.sql:4: the query ran for longer"));
}

TEST(ExampleRules, NoDimensionDoor) {
  MapBuilder map = two_player_map();
  EXPECT_THAT(lint_with_example("no-dimension-door", map), ElementsAre(Says("not banned")));
  map.edit([](Map& draft) { draft.header.banned_spells.insert(SpellId::dimension_door); });
  map.with(piece(ObjectClass::spell_scroll, 0, Scroll{.spell = SpellId::fly}), {5, 9});
  EXPECT_THAT(lint_with_example("no-dimension-door", map), IsEmpty());
  map.with(piece(ObjectClass::spell_scroll, 0, Scroll{.spell = SpellId::dimension_door}), {9, 9});
  map.with(artifact(ArtifactId::tome_of_air), {12, 9}).with(artifact(ArtifactId::spellbinders_hat), {15, 9});
  EXPECT_THAT(lint_with_example("no-dimension-door", map),
              testing::UnorderedElementsAre(At(9, 9), At(12, 9), At(15, 9)));
}

TEST(ExampleRules, EqualMines) {
  MapBuilder map = two_player_map().with(mine(Resource::gold), {6, 24});
  EXPECT_THAT(lint_with_example("equal-mines", map), ElementsAre(Says("Blue has 0 of Gold Mine")));
  EXPECT_THAT(lint_with_example("equal-mines", map.with(mine(Resource::gold), {28, 24})), IsEmpty());
}

TEST(ExampleRules, EqualStarts) {
  MapBuilder map = two_player_map().with(hero(Player::red, orrin), {9, 9});
  EXPECT_THAT(lint_with_example("equal-starts", map), ElementsAre(Says("Blue starts")));
  EXPECT_THAT(lint_with_example("equal-starts", map.with(hero(Player::blue, valeska), {15, 9})), IsEmpty());
}

TEST(ExampleRules, NoFreeArmies) {
  const auto compliant = [](Monster& body) { body.disposition = Disposition::compliant; };
  const Map map = two_player_map()
                      .with(monster(archangel).set<Monster>(compliant), {9, 9})
                      .with(monster(pikeman).set<Monster>(compliant), {15, 9})
                      .with(monster(hydra), {20, 9});
  EXPECT_THAT(lint_with_example("no-free-armies", map), ElementsAre(At(9, 9)));
}

TEST(ExampleRules, RelicUnguarded) {
  MapBuilder map = two_player_map().with(artifact(ArtifactId::angel_wings), {9, 9});
  EXPECT_THAT(lint_with_example("relic-unguarded", map), ElementsAre(At(9, 9)));
  EXPECT_THAT(lint_with_example("relic-unguarded", map.with(monster(hydra), {9, 12})), IsEmpty());
}

TEST(ExampleRules, RoadBlocked) {
  Map map = two_player_map().with(boulder(), {9, 9}).with(boulder(), {9, 10});
  map.tile({9, 9}).road = map.tile({10, 9}).road = Road::dirt;
  EXPECT_THAT(lint_with_example("road-blocked", map), ElementsAre(At(9, 9)));
}

}  // namespace
}  // namespace h3m::test

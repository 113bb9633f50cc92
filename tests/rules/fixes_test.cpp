#include <map>

#include "h3m/diff/compare.hpp"
#include "h3m/rules/builtin.hpp"
#include "support/lint.hpp"

namespace h3m::test {
namespace {

/// A map for each rule that has a plain fix.
std::map<std::string, Map> maps_to_fix() {
  return {
      {"container-unusual", two_player_map().edit([](Map& draft) { draft.container = Container(2); })},
      {"identifier-duplicate",
       two_player_map().with(monster(hydra).identified(7), {9, 9}).with(monster(pikeman).identified(7), {15, 9})},
      {"tile-sprite-invalid", two_player_map().edit([](Map& draft) { draft.tile({3, 4}).terrain_frame = 200; })},

  };
}

TEST(PlainFixes, NoneChangesGameplay) {
  const std::map<std::string, Map> maps = maps_to_fix();
  const lint::RuleSet rules = lint::builtin_rules();
  for (const lint::Rule& rule : rules.all()) {
    if (rule.fix.empty()) continue;
    ASSERT_TRUE(maps.contains(rule.id)) << rule.id << " has a fix, and needs a map here";
    const Map& map = maps.at(rule.id);
    const Map repaired = fixed(map, rule.id.c_str());
    EXPECT_FALSE(repaired == map) << rule.id;
    EXPECT_THAT(diff::compare(map, repaired, {.kinds = {diff::Kind::gameplay}}), IsEmpty()) << rule.id;
  }
}

}  // namespace
}  // namespace h3m::test

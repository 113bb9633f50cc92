#include "h3m/diff/report.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "h3m/diff/detail/report/outline.hpp"
#include "support/process.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

using diff::Change;
using diff::Op;
using diff::Subtopic;
using testing::HasSubstr;
using testing::Not;

std::string default_report(const Map& before, const Map& after) { return diff::to_text(diff::compare(before, after)); }

Position nth_place(int index) { return {index % 30 * 2, 2 + index / 30 * 2, 0}; }

/// Monsters of two kinds, each with a count of its own.
Map herd_of(int monsters) {
  MapBuilder map(editions::sod, 72);
  for (int index = 0; index < monsters; ++index)
    map.with(monster(index % 2 == 0 ? hydra : CreatureId{1}, static_cast<std::uint16_t>(index + 1)), nth_place(index));
  return map;
}

Map with_each_monster(const Map& map, void (*edit)(Monster&)) {
  return edited(map, [&](Map& copy) {
    for (Object& object : copy.objects) edit(*object.body.get<Monster>());
  });
}

TEST(Report, OneEditInManyPlacesIsOneEntry) {
  const Map brave = with_each_monster(herd_of(48), [](Monster& one) { one.never_flees = true; });
  EXPECT_THAT(lines_of(default_report(herd_of(48), brave)),
              testing::ElementsAre("Gameplay (48)", "~ 48 monsters: never flees no -> yes",
                                   testing::EndsWith(" and 38 more"), "", "1 entry is shortened; see -v."));
  EXPECT_GT(lines_of(diff::to_text(diff::compare(herd_of(48), brave), {.in_full = true})).size(), 48U);
}

TEST(Report, ObjectsOfOneNameThatComeAreOneEntry) {
  MapBuilder mines(editions::sod, 72);
  for (int index = 0; index < 3; ++index) mines.with(mine(Resource::ore), {index, 0});
  EXPECT_EQ(default_report(MapBuilder(editions::sod, 72), mines),
            "Gameplay (3)\n+ Ore Pit x3 added\n    at (0, 0, 0), (1, 0, 0), (2, 0, 0)\n");
}

TEST(Report, ALongOneOpensWithASummaryAndFoldsByField) {
  const Map doubled = with_each_monster(herd_of(400), [](Monster& one) { one.count *= 2; });
  const std::string report = default_report(herd_of(400), doubled);
  EXPECT_THAT(report, testing::StartsWith("Summary\n"
                                          "  Changed: 400 monsters\n"
                                          "  Most often: 400 monsters: count changed (400 up)\n"
                                          "  Where: 400 changes within (0, 2)-(58, 28) on the surface\n"));
  EXPECT_THAT(report, testing::ContainsRegex("# Monsters \\(400\\): [0-9]+ only counted; see -v --only monsters\n"
                                             "~ 400 monsters: count changed"));
}

TEST(Report, TheSummaryNamesAWordThatWasReplacedInManyTexts) {
  const auto signs = [](const std::string& name) -> Map {
    MapBuilder map(editions::sod, 72);
    for (int index = 0; index < 50; ++index)
      map.with(sign(std::to_string(index) + " miles to the tower of " + name), nth_place(index));
    return map;
  };
  EXPECT_THAT(default_report(signs("Ares"), signs("Aris")),
              HasSubstr("  Texts: 50 changed, in 50 signs; \"Ares\" became \"Aris\" 50 times\n"));
}

TEST(Report, WhatNothingElseGroupsFoldsByArea) {
  const std::string report = default_report(herd_of(0), herd_of(400));
  EXPECT_THAT(report,
              HasSubstr("+ 400 monsters added (200 Monster Halberdier, 200 Monster Hydra)\n"
                        "    within (0, 2)-(14, 14) on the surface: 28 Monster Halberdier, 28 Monster Hydra\n"));
}

TEST(Report, SettingsAndTownsComeBeforeMonstersAndKeepTheirLines) {
  const Map before = MapBuilder(editions::sod, 72).with(town(Player::none), {40, 60});
  Map after = MapBuilder(editions::sod, 72).with(town(Player::none), {40, 60}).with(monster(hydra), {0, 0});
  for (int index = 0; index < 400; ++index) {
    after.objects.push_back(after.objects[1]);
    after.objects.back().anchor = nth_place(index);
    after.objects.back().body.get<Monster>()->count = static_cast<std::uint16_t>(index);
  }
  body_at<Town>(after, {40, 60}).formation = Formation::grouped;
  after.header.level_limit = 9;
  after.header.victory.type = VictoryType::flag_mines;
  EXPECT_THAT(default_report(before, after),
              testing::ContainsRegex(
                  "Map: level limit.*Victory condition: type.*\\(40, 60, 0\\): formation.*401 monsters added"));
}

TEST(Report, WhatTheEditorDoesForAPlacedHeroIsFoldedIntoIt) {
  constexpr HeroId orrin{0};
  constexpr HeroId valeska{1};
  const Map before = two_player_map();
  const Map after = edited(two_player_map().with(hero(Player::red, orrin), {15, 15}), [&](Map& map) {
    map.header.available_heroes.erase(orrin);
    map.header.available_heroes.erase(valeska);
  });
  const std::string report = default_report(before, after);
  EXPECT_THAT(report,
              HasSubstr("+ Hero Orrin (15, 15, 0) added: owner Red, hero Orrin\n~ Map: available heroes - Valeska\n"));
  EXPECT_THAT(report, Not(HasSubstr("Player Red")));
  EXPECT_THAT(
      report,
      HasSubstr(
          "The editor made 3 more changes by itself (see -v): the players' heroes, lobby hero (after editing heroes); "
          "available heroes (after placing Orrin).\n"));
  EXPECT_THAT(diff::to_text(diff::compare(before, after), {.in_full = true}),
              HasSubstr("available heroes - Orrin (done by the editor after placing Orrin)"));
}

TEST(Report, AFieldThatTheEditorWorksOutIsShownIfNothingExplainsIt) {
  const Map after = edited(two_player_map(), [](Map& map) {
    map.header.level_limit = 9;
    map.header.players[0].heroes.push_back({.name = "Stray"});
  });
  EXPECT_THAT(default_report(two_player_map(), after), HasSubstr("Stray"));
}

/// Changes of every sort, in any number of scenarios.
std::vector<Change> random_changes(unsigned seed) {
  std::mt19937 random(seed);
  const auto below = [&](unsigned end) { return static_cast<int>(random() % end); };
  const unsigned scenarios = seed % 3 == 0 ? 1 + seed : 1;
  const unsigned variety = 1 + below(40);
  std::vector<Change> changes(1 + random() % 900);
  for (Change& change : changes) {
    change.op = static_cast<Op>(below(4));
    change.kind = static_cast<diff::Kind>(below(4));
    change.content = static_cast<diff::Content>(below(4));
    change.scenario = static_cast<std::size_t>(below(scenarios));
    change.subtopic = static_cast<Subtopic>(below(std::min(variety, 20U)));
    change.subject = "Thing " + std::to_string(below(variety));
    if (below(4) != 0) change.position = Position{below(variety), below(2), below(2)};
    if (change.op == Op::modify) change.field = change.label = "field_" + std::to_string(below(variety));
    for (diff::Value* value : {&change.before, &change.after}) {
      for (int lines = below(12); lines >= 0; --lines) value->words += "line " + std::to_string(below(variety)) + "\n";
      value->data = value->words;
    }
  }
  std::ranges::stable_sort(changes, {}, [](const Change& one) { return std::pair(one.subject, one.position); });
  return changes;
}

TEST(Report, NeverOutgrowsItsLinesAndCountsWhatItLeavesOut) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    const std::vector<Change> changes = random_changes(seed);
    const std::vector<std::string> lines = lines_of(diff::to_text(changes));
    EXPECT_LE(lines.size(), diff::detail::report_lines) << seed;
    std::size_t told = 0;
    for (const diff::detail::Item& item : diff::detail::outline_of(changes, {}, false).items)
      told += item.shown + item.only_counted;
    EXPECT_EQ(told, changes.size()) << seed;
  }
}

}  // namespace
}  // namespace h3m::test

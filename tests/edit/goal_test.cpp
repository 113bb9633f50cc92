#include <gmock/gmock.h>

#include "h3m/analysis/quests.hpp"
#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/edit/convert.hpp"
#include "h3m/names/facts.hpp"
#include "support/lint.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

constexpr ArtifactId golden_goose{160};
constexpr ArtifactId cornucopia{140};
constexpr CreatureId oceanid{154};

MapBuilder with_goal(MapBuilder map, const Victory& goal) {
  return map.edit([&](Map& edited) { edited.header.victory = goal; });
}

Victory to_acquire(ArtifactId wanted) { return {.type = VictoryType::acquire_artifact, .artifact = wanted}; }

MapBuilder with_erm(MapBuilder map) {
  return map.edit([](Map& edited) { edited.events.push_back({.message = "ZVSE\n!#IF:M^Hello^;"}); });
}

testing::Matcher<const Conversion&> Reports(const std::string& words) {
  return testing::Field(&Conversion::losses,
                        Contains(testing::Field(&ConversionLoss::what, testing::HasSubstr(words))));
}

TEST(ConvertGoal, AnArtifactThatIsAskedForGetsOneStandInEverywhere) {
  const Map map = with_goal(two_player_map(editions::hota(3)), to_acquire(golden_goose))
                      .with(artifact(golden_goose), {9, 9})
                      .with(quest_guard(quest_for(golden_goose)), {12, 9});
  const Conversion result = convert(map, editions::sod);
  const MapView view(result.map);
  const ArtifactId stand_in = view.header().victory.artifact;
  ASSERT_NE(facts_of(stand_in, editions::roe), nullptr);
  EXPECT_THAT(result, Reports(name_of(stand_in) + " takes its place"));
  EXPECT_EQ(ArtifactId{view.subclass(view.of(ObjectClass::artifact)[0])}, stand_in);
  EXPECT_THAT(view.derived<Quests>().all.at(0).quest.artifacts, ElementsAre(Item{stand_in}));
  EXPECT_TRUE(view.header().banned_artifacts.contains(stand_in));

  const Map taken = MapBuilder(map).with(artifact(stand_in), {15, 9});
  EXPECT_NE(convert(taken, editions::sod).map.header.victory.artifact, stand_in);
}

TEST(ConvertGoal, WithEveryStandInTakenVictoryIsStandard) {
  MapBuilder map = with_goal(two_player_map(editions::hota(3)), to_acquire(golden_goose));
  for (int id = 7; id < 127; ++id) map.with(artifact(ArtifactId{id}), {id % 30, id / 30});
  const Conversion result = convert(map.with(artifact(golden_goose), {9, 9}), editions::sod);
  EXPECT_EQ(result.map.header.victory.type, VictoryType::standard);
  EXPECT_THAT(result, Reports("victory is standard"));
}

TEST(ConvertGoal, AnArtifactToAssembleGivesWayToItsParts) {
  const std::vector<ArtifactId> parts = parts_of(cornucopia, editions::sod);
  MapBuilder map = with_goal(two_player_map(), to_acquire(cornucopia)).with(quest_guard(quest_for(cornucopia)), {3, 3});
  for (int index = 0; index < 4; ++index) {
    map.with(artifact(parts.at(index)), {9 + index, 9});
    if (index != 2) map.with(artifact(parts.at(index)), {9 + index, 12});
  }
  const Map result = convert(map, editions::ab).map;
  EXPECT_EQ(result.header.victory.artifact, parts[2]);
  EXPECT_EQ(MapView(result).derived<Quests>().all.at(0).quest.artifacts.size(), 4U);
  EXPECT_THAT(lint(result), IsEmpty());
}

TEST(ConvertGoal, TheCreatureToGatherKeepsItsSources) {
  const Victory goal{.type = VictoryType::accumulate_creatures, .creature = oceanid, .amount = 50};
  const Map map = with_goal(MapBuilder(editions::hota(3)).with_player(Player::red, {9, 9}, Faction::cove), goal)
                      .with(piece(ObjectClass::dwelling, 92), {15, 9})
                      .with(monster(oceanid, 5), {18, 9});
  const Map result = convert(map, editions::roe).map;
  const MapView view(result);
  const CreatureId stand_in = result.header.victory.creature;
  const CreatureFacts* facts = facts_of(stand_in, editions::roe);
  ASSERT_NE(facts, nullptr);
  EXPECT_EQ(facts->level, 1);
  EXPECT_EQ(CreatureId{view.subclass(view.monsters()[0])}, stand_in);
  EXPECT_EQ(Faction{view.subclass(view.towns()[0])}, facts->faction);
  EXPECT_THAT(
      dwelling_creatures(ObjectClass::dwelling, view.subclass(view.of(ObjectClass::dwelling)[0]), editions::roe),
      ElementsAre(stand_in));
  EXPECT_THAT(lint(result), IsEmpty());
}

TEST(ConvertGoal, HotasOwnGoalsAreReplacedAndReported) {
  const MapBuilder map =
      two_player_map(editions::hota(3)).with(monster(pikeman, 99), {9, 9}).with(monster(hydra), {12, 9});
  const Conversion hunt = convert(with_goal(map, {.type = VictoryType::defeat_all_monsters}), editions::sod);
  EXPECT_EQ(hunt.map.header.victory.type, VictoryType::defeat_monster);
  EXPECT_EQ(hunt.map.header.victory.target, (Position{12, 9, 0}));
  EXPECT_THAT(hunt, Reports("to defeat Monster Hydra"));

  const Conversion siege = convert(with_goal(map, {.type = VictoryType::survive, .amount = 30}), editions::sod);
  EXPECT_EQ(siege.map.header.victory.type, VictoryType::standard);
  EXPECT_THAT(siege, Reports("\"survive\": not in SoD"));
}

const Drawing two_valleys{"...XXX...", ".R.XXX.B.", "...XXX..."};

TEST(ConvertGoal, MonolithsTakeThePlaceOfAWayThatAScriptOpened) {
  const Conversion result = convert(with_erm(puzzle(two_valleys, {}, editions::wog)), editions::sod);
  const MapView view(result.map);
  EXPECT_EQ(view.of(ObjectClass::two_way_monolith).size(), 2U);
  EXPECT_THAT(result, Reports("Red must get there to win"));
  for (const Object& place : view.towns())
    EXPECT_TRUE(view.derived<Reachability>().is_reachable(place, mask_of(Player::red)));
}

TEST(ConvertGoal, AMapThatCouldNotBeWonBeforeIsLeftAsItIs) {
  const Map map = puzzle(two_valleys, {}, editions::hota(3)).with(monster(oceanid), {0, 0});
  const Map result = convert(map, editions::sod).map;
  EXPECT_EQ(result.objects.size(), map.objects.size());
}

}  // namespace
}  // namespace h3m::test

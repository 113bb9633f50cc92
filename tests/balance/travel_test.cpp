// The days of travel. A day is 15 straight steps on grass.

#include <gmock/gmock.h>

#include <optional>

#include "balance/measured.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

MapBuilder with_sawmill(const Drawing& drawing, Legend legend = {}, Edition edition = editions::sod) {
  legend.insert({'w', mine(Resource::wood)});
  return puzzle(drawing, legend, edition);
}

std::optional<double> days_to_wood(const Drawing& drawing, const Legend& legend = {}, Edition edition = editions::sod) {
  return red_start(with_sawmill(drawing, legend, edition)).days_to_wood;
}

/// 30 steps from a town of that faction to a sawmill.
MapBuilder long_walk(Terrain terrain, Faction faction = Faction::castle) {
  return with_sawmill({"T.............................w"}, {{'T', town(Player::red, faction).shaped({"E"})}},
                      editions::hota(9))
      .with_terrain(terrain, {0, 0, 0}, {30, 0, 0});
}

TEST(TravelDays, EachTerrainHasItsCost) {
  using enum Terrain;
  for (const Terrain plain : {dirt, grass, lava, subterranean, highlands})
    EXPECT_EQ(red_start(long_walk(plain)).days_to_wood, 2.0);
  for (const Terrain hard : {rough, wasteland}) EXPECT_EQ(red_start(long_walk(hard)).days_to_wood, 2.5);
  for (const Terrain deep : {sand, snow}) EXPECT_EQ(red_start(long_walk(deep)).days_to_wood, 3.0);
  EXPECT_EQ(red_start(long_walk(swamp)).days_to_wood, 3.5);
}

TEST(TravelDays, NativeTerrainHasNoPenaltyUnlessTheTownIsRandom) {
  EXPECT_EQ(red_start(long_walk(Terrain::swamp, Faction::fortress)).days_to_wood, 2.0);
  EXPECT_EQ(red_start(long_walk(Terrain::wasteland, Faction::factory)).days_to_wood, 2.0);
  EXPECT_EQ(red_start(long_walk(Terrain::snow, Faction::fortress)).days_to_wood, 3.0);
  EXPECT_EQ(red_start(long_walk(Terrain::swamp, Faction::none)).days_to_wood, 3.5);
}

TEST(TravelDays, ARoadCountsFromOneRoadTileToTheNext) {
  const auto on = [](Road road, int stride) {
    const auto pave = [&](Map& map) {
      for (int x = 0; x <= 30; x += stride) map.tile({x, 0, 0}).road = road;
    };
    return red_start(long_walk(Terrain::swamp).edit(pave)).days_to_wood;
  };
  EXPECT_EQ(on(Road::dirt, 1), 1.5);
  EXPECT_EQ(on(Road::gravel, 1), 1.3);
  EXPECT_EQ(on(Road::cobblestone, 1), 1.0);
  EXPECT_EQ(on(Road::cobblestone, 2), 3.5);
}

TEST(TravelDays, ADiagonalStepCostsMore) {
  // 29 diagonal steps, and one around the entrance, which is closed to the north.
  const Map map = MapBuilder()
                      .with(town(Player::red).shaped({"E"}), {0, 0})
                      .with(mine(Resource::wood), {30, 29})
                      .edit([](Map& built) { built.header.player(Player::red).can_be_human = true; });
  EXPECT_EQ(red_start(map).days_to_wood, 2.8);
}

TEST(TravelDays, AnEntranceIsClosedToTheNorth) {
  EXPECT_EQ(days_to_wood({"R..", "XwX"}), std::nullopt);
  EXPECT_EQ(days_to_wood({"XXw", "XRX"}), std::nullopt) << "nor can a hero leave a town that way";
  EXPECT_EQ(days_to_wood({"XXw", "R.."}), 0.2);
}

TEST(TravelDays, GuardsTakeNoTimeButACorpseClosesTheWay) {
  EXPECT_EQ(days_to_wood({"R.M..w"}, {{'M', monster(hydra)}}), 0.3);
  EXPECT_EQ(days_to_wood({"R.c..w"}, {{'c', piece(ObjectClass::corpse)}}), std::nullopt);
}

TEST(TravelDays, APrisonIsInTheWayUnlessSomebodyCanOpenIt) {
  const Legend wide{{'P', prison(orrin).shaped({"#E"})}};
  EXPECT_EQ(days_to_wood({"R..P..w"}, wide), std::nullopt);
  EXPECT_EQ(days_to_wood({"w..P..R"}, wide), 0.4);
}

TEST(TravelDays, PortalsTakeNoTime) {
  const Legend portals{{'o', piece(ObjectClass::two_way_monolith)},
                       {'i', piece(ObjectClass::monolith_entrance)},
                       {'e', piece(ObjectClass::monolith_exit)},
                       {'g', piece(ObjectClass::subterranean_gate)}};
  EXPECT_EQ(days_to_wood({"R..oXXXXXXXXXXXo..w"}, portals), 0.4);
  EXPECT_EQ(days_to_wood({"R..g|XXXg..w"}, portals), 0.4);
  EXPECT_EQ(days_to_wood({"R..iXXXXXXXXXXXe..w"}, portals), 0.4);
  EXPECT_EQ(days_to_wood({"R..eXXXXXXXXXXXi..w"}, portals), std::nullopt);
}

TEST(TravelDays, BoardingAndLandingEachEndADay) {
  const Legend harbour{{'b', boat()}, {'y', piece(ObjectClass::shipyard)}};
  EXPECT_EQ(days_to_wood({"R.b~~~...w"}, harbour), 2.2);
  EXPECT_EQ(days_to_wood({"Ry~~~~...w"}, harbour), 2.2);
  EXPECT_EQ(days_to_wood({"R.b~~~~~~~~~~~~~~~~~...w"}, harbour), 3.2);
  EXPECT_EQ(days_to_wood({"R.~~~b...w"}, harbour), std::nullopt);
}

TEST(TravelDays, FavourableWindsSpeedABoat) {
  const Map map = with_sawmill({"R.b~~~~~~~~~~~~~~~~~...w"}, {{'b', boat()}}).edit([](Map& built) {
    for (int x = 2; x < 20; ++x) built.tile({x, 0, 0}).flags |= Tile::favourable_winds;
  });
  EXPECT_EQ(red_start(map).days_to_wood, 2.2);
}

TEST(TravelDays, ABoatCutsNoCornerOfLand) {
  EXPECT_EQ(days_to_wood({"R.b~X", "XXXX~...w"}, {{'b', boat()}}), std::nullopt);
  EXPECT_EQ(days_to_wood({"R.b~%", "XXX%~...w"}, {{'b', boat()}}), 2.2);
}

TEST(TravelDays, AnEmptyBoatAtSeaBlocksAChannel) {
  EXPECT_EQ(days_to_wood({"R.b~b~...w"}, {{'b', boat()}}), std::nullopt);
}

TEST(TravelDays, AGateOpensWhenItsTentHasBeenReached) {
  const Legend keys{{'k', tent(Key::red)}, {'K', border_gate(Key::red)}};
  EXPECT_EQ(days_to_wood({"kR.K..w"}, keys), 0.3);
  EXPECT_EQ(days_to_wood({"k..............R.K..w"}, keys), 1.2);
  EXPECT_EQ(days_to_wood({"R.K.kw"}, keys), std::nullopt);
}

TEST(TravelDays, AQuestGuardLetsThroughThoseWhoCanSatisfyIt) {
  const auto behind = [](const Quest& quest) {
    return days_to_wood({"BR.Q..w"}, {{'Q', quest_guard(quest)}}, editions::hota(9));
  };
  EXPECT_EQ(behind({.type = QuestType::level, .level = 5}), 0.3);
  EXPECT_EQ(behind({.type = QuestType::be_player, .player = Player::red}), 0.3);
  EXPECT_EQ(behind({.type = QuestType::be_player, .player = Player::blue}), std::nullopt);
  EXPECT_EQ(behind({.type = QuestType::extended, .extended = ExtendedQuest::date, .first_day = 28}), 28.2);
}

TEST(TravelDays, AnOwnMineIsThereAtOnceAndThatOfAnAllyNever) {
  EXPECT_EQ(days_to_wood({"R.....w"}, {{'w', mine(Resource::wood, Player::red)}}), 0.0);
  MapBuilder map = with_sawmill({"R..b..wB"}, {{'b', mine(Resource::wood, Player::blue)}});
  EXPECT_EQ(red_start(map).days_to_wood, 0.2);
  EXPECT_EQ(red_start(map).days_to_opponent, 0.5);
  map.edit([](Map& built) {
    built.header.team_count = 1;
    built.header.teams = {};
  });
  EXPECT_EQ(red_start(map).days_to_wood, 0.4);
  EXPECT_EQ(red_start(map).days_to_opponent, std::nullopt);
}

TEST(TravelDays, EachDestinationIsTheNearestOfItsKind) {
  const detail::Start start =
      red_start(with_sawmill({"R..g..o..w..N..B..N..o"}, {{'g', mine(Resource::gold)},
                                                          {'o', mine(Resource::ore)},
                                                          {'N', town(Player::none, Faction::none).shaped({"E"})}}));
  EXPECT_EQ(start.days_to_ore, 0.4);
  EXPECT_EQ(start.days_to_wood, 0.6);
  EXPECT_EQ(start.days_to_town, 0.8);
  EXPECT_EQ(start.days_to_opponent, 1.0);
}

}  // namespace
}  // namespace h3m::test

#include <gmock/gmock.h>

#include <functional>
#include <optional>
#include <random>
#include <set>
#include <tuple>

#include "balance/measured.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

int open_land(const Drawing& drawing, const Legend& legend) { return red_start(puzzle(drawing, legend)).open_land; }

constexpr Army one_hydra{{{hydra, 1}}};

TEST(OpenLand, EndsAtTheTilesAroundAMonster) {
  EXPECT_EQ(open_land({"R.$..M..."}, {{'M', monster(hydra)}}), 4);
  EXPECT_EQ(open_land({"R........", "XXXXXMXXX"}, {{'M', monster(hydra)}}), 4);
  EXPECT_EQ(open_land({"R........", "~~~~~M~~~"}, {{'M', afloat(monster(hydra))}}), 9);
}

TEST(OpenLand, AMonsterThatAlwaysJoinsIsNoFight) {
  const Piece joiner = monster(hydra).set<Monster>([](Monster& body) { body.disposition = Disposition::compliant; });
  EXPECT_EQ(open_land({"R....M..."}, {{'M', joiner}}), 9);
}

TEST(OpenLand, EndsAtTheTroopsOfOthers) {
  const auto garrison = [](Player owner, const Army& army) {
    return Legend{{'G', piece(ObjectClass::garrison, 0, Garrison{{owner}, army})}};
  };
  EXPECT_EQ(open_land({"R..G.."}, garrison(Player::none, one_hydra)), 3);
  EXPECT_EQ(open_land({"R..G.."}, garrison(Player::red, one_hydra)), 6);
  EXPECT_EQ(open_land({"R..G.."}, garrison(Player::none, {})), 6);
  EXPECT_EQ(open_land({"R..B.."}, {}), 3);
}

TEST(OpenLand, EndsAtAnAmbushForThisPlayer) {
  const auto ambush = [](Player player) {
    MapEvent event{.players = {player}};
    event.contents.guard = Guard{.army = one_hydra};
    return Legend{{'E', piece(ObjectClass::event, 0, event)}};
  };
  EXPECT_EQ(open_land({"R..E.."}, ambush(Player::red)), 3);
  EXPECT_EQ(open_land({"R..E.."}, ambush(Player::blue)), 6);
}

TEST(OpenLand, GoesThroughPortalsAndGatesWithAFreeTent) {
  const Legend legend{{'o', piece(ObjectClass::two_way_monolith)},
                      {'k', tent(Key::red)},
                      {'K', border_gate(Key::red)},
                      {'M', monster(hydra)}};
  EXPECT_EQ(open_land({"R.oXo.."}, legend), 6);
  EXPECT_EQ(open_land({"R.oXoM."}, legend), 3);
  EXPECT_EQ(open_land({"k...RK..."}, legend), 9);
  EXPECT_EQ(open_land({"kM..RK..."}, legend), 3);
}

TEST(Zones, AThingEquallyNearToTwoPlayersIsNobodys) {
  const Legend legend{{'m', mine(Resource::gold)}};
  const Measured tie(puzzle({"R.m......m.m........B"}, legend));
  EXPECT_EQ(tie.red().mines, 1);
  EXPECT_EQ(tie.blue().mines, 0);
  EXPECT_EQ(tie.blue().shared_mines, 1.0);
  EXPECT_EQ(tie.balance.nearest_players({7, 0, 0}), mask_of(Player::red));
  EXPECT_EQ(tie.balance.nearest_players({8, 0, 0}), mask_of(Player::red) | mask_of(Player::blue));
  EXPECT_EQ(tie.balance.nearest_players({13, 0, 0}), mask_of(Player::blue));
}

TEST(Zones, CountRandomAndAbandonedThingsAndWhatIsOwnedFarAway) {
  const Measured measured(puzzle({"RNadD..............rBXm"}, {{'N', town(Player::none, Faction::none).shaped({"E"})},
                                                               {'a', piece(ObjectClass::abandoned_mine)},
                                                               {'d', piece(ObjectClass::dwelling)},
                                                               {'D', piece(ObjectClass::random_dwelling)},
                                                               {'r', mine(Resource::gems, Player::red)},
                                                               {'m', mine(Resource::gems)}}));
  EXPECT_EQ(std::tuple(measured.red().mines, measured.red().towns, measured.red().dwellings), std::tuple(2, 2, 2));
  EXPECT_EQ(std::tuple(measured.blue().mines, measured.blue().towns, measured.blue().dwellings), std::tuple(0, 1, 0));
}

TEST(Starts, APlayerWithoutATownSetsOutFromAHero) {
  const Measured measured(puzzle({"H.....B"}, {{'H', hero(Player::red, orrin).shaped({"E"})}}).edit([](Map& map) {
    map.header.player(Player::pink).can_be_human = true;
  }));
  ASSERT_EQ(measured.balance.starts().size(), 2U) << "Pink has nothing, and so no start";
  EXPECT_EQ(measured.red().towns, 0);
  EXPECT_EQ(measured.red().days_to_opponent, 0.4);
}

TEST(Starts, AComputersHeroOnPatrolIsNoStart) {
  const Piece sentry = hero(Player::blue, orrin).shaped({"E"}).set<Hero>([](Hero& body) { body.patrol_radius = 0; });
  EXPECT_EQ(red_start(puzzle({"R..H...........B"}, {{'H', sentry}})).days_to_opponent, 1.0);
  EXPECT_EQ(red_start(puzzle({"R..H............"}, {{'H', sentry}})).days_to_opponent, 0.2);
}

using Mirror = std::function<Position(Position)>;

/// Random land and objects in the top left quarter of the surface, with their mirror image for Blue. Each building has
/// the same shape on both sides, as in the editor.
Map mirrored_map(unsigned seed, const Mirror& mirror, bool with_buildings) {
  std::mt19937 random(seed);
  MapBuilder builder(editions::sod, 36, 2);
  builder.with_terrain(Terrain::grass, {0, 0, 1}, {35, 35, 1});
  std::set<Position> used;
  const auto free_tile = [&] {
    for (;;) {
      const Position at{static_cast<int>(random() % 18), static_cast<int>(random() % 18), 0};
      if ((at.x > 7 || at.y > 7) && used.insert(at).second) return at;
    }
  };
  const auto scatter = [&](const Piece& piece, int count) {
    for (int index = 0; index < count; ++index) {
      const Position at = free_tile();
      builder.with(piece, at).with(piece, mirror(at));
    }
  };
  for (int index = 0; index < 150; ++index) {
    const Position at{static_cast<int>(random() % 18), static_cast<int>(random() % 18), 0};
    const Tile tile{.terrain = static_cast<Terrain>(random() % 8), .road = static_cast<Road>(random() % 4)};
    builder.edit([&](Map& map) { map.tile(at) = map.tile(mirror(at)) = tile; });
  }
  scatter(boulder(), 25);
  scatter(monster(hydra), 6);
  if (with_buildings) {
    for (const Resource resource : {Resource::wood, Resource::ore, Resource::gold}) scatter(mine(resource), 2);
    scatter(piece(ObjectClass::dwelling), 3);
    scatter(town(Player::none).shaped({"E"}), 1);
    scatter(piece(ObjectClass::two_way_monolith), 1);
    builder.with_player(Player::red, {4, 4, 0}).with_player(Player::blue, mirror({4, 4, 0}));
  } else {
    builder.with(hero(Player::red, orrin), {4, 4, 0}).with(hero(Player::blue, valeska), mirror({4, 4, 0}));
    builder.edit([](Map& map) {
      for (const Player player : {Player::red, Player::blue}) map.header.player(player).can_be_human = true;
    });
  }
  return builder;
}

auto figures_of(const detail::Start& start) {
  return std::tuple(start.open_land, start.days_to_wood, start.days_to_ore, start.days_to_town, start.days_to_opponent,
                    start.mines, start.towns, start.dwellings, start.worst_off);
}

void expect_equal_rows(const Mirror& mirror, bool with_buildings) {
  for (unsigned seed = 0; seed < 20; ++seed) {
    const Measured measured(mirrored_map(seed, mirror, with_buildings));
    EXPECT_EQ(figures_of(measured.red()), figures_of(measured.blue())) << "seed " << seed;
    EXPECT_NE(measured.red().days_to_opponent, std::nullopt);
    EXPECT_FALSE(measured.balance.verdict().differ);
  }
}

Position upside_down(Position at) { return {at.x, 35 - at.y, at.z}; }

TEST(MirroredMap, LeftAndRightGiveEqualRows) {
  expect_equal_rows([](Position at) { return Position{35 - at.x, at.y, at.z}; }, true);
}

TEST(MirroredMap, BothLevelsGiveEqualRows) {
  expect_equal_rows([](Position at) { return Position{at.x, at.y, 1}; }, true);
}

TEST(MirroredMap, TopAndBottomGiveEqualRowsWithoutBuildings) { expect_equal_rows(upside_down, false); }

TEST(MirroredMap, TopAndBottomAreAboutEqualThoughAllDoorsFaceSouth) {
  for (unsigned seed = 0; seed < 20; ++seed) {
    const Measured measured(mirrored_map(seed, upside_down, true));
    EXPECT_NEAR(measured.red().days_to_wood.value(), measured.blue().days_to_wood.value(), 0.7) << "seed " << seed;
    EXPECT_FALSE(measured.balance.verdict().differ) << "seed " << seed;
  }
}

}  // namespace
}  // namespace h3m::test

#include "h3m/index/detail/store/map_database.hpp"

#include <gmock/gmock.h>

#include "index/answers.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

TEST(MapDatabase, AMapTakesThePlaceOfTheLast) {
  index::MapDatabase database;
  index::Statement mines =
      database.sql().prepare("SELECT path, kind FROM objects JOIN maps USING (map_id) WHERE class = 'Mine'");
  const Map gold = two_player_map().with(mine(Resource::gold), {5, 5});
  const Map ore = two_player_map().with(mine(Resource::ore), {5, 5});
  database.load(MapView(gold), "a.h3m");
  EXPECT_THAT(rows_of(mines), ElementsAre("a.h3m|Gold Mine"));
  database.load(MapView(ore), "b.h3m");
  EXPECT_THAT(rows_of(mines), ElementsAre("b.h3m|Ore Pit"));
}

TEST(MapDatabase, TheOrderOfRowsDoesNotDependOnEarlierMaps) {
  constexpr auto sql = "SELECT kind FROM object_counts";
  const Map ore = two_player_map().with(mine(Resource::ore), {5, 5});
  const Map both = two_player_map().with(mine(Resource::gold), {9, 5}).with(mine(Resource::ore), {5, 5});
  index::MapDatabase database;
  index::Statement kinds = database.sql().prepare(sql);
  database.load(MapView(ore), "a.h3m");
  database.load(MapView(both), "b.h3m");
  EXPECT_EQ(rows_of(kinds), ask(both, sql));
}

TEST(MapDatabase, HasSceneryAndTiles) {
  const Map map = two_player_map().with(boulder(), {3, 4}).with_terrain(Terrain::water, {0, 0}, {1, 0});
  EXPECT_THAT(ask(map, "SELECT x, y, z, blocked FROM scenery"), ElementsAre("3|4|0|1"));
  EXPECT_THAT(ask(map, "SELECT x, y FROM tiles WHERE terrain = 'Water'"), ElementsAre("0|0", "1|0"));
  EXPECT_THAT(ask(map, "SELECT blocked, entrance, road FROM tiles WHERE (x, y, z) = (3, 4, 0)"),
              ElementsAre("1|0|NULL"));
  EXPECT_THAT(ask(map, "SELECT count(*) FROM tiles"), ElementsAre("1296"));
  EXPECT_THAT(ask(map, "SELECT * FROM findings"), IsEmpty());
}

}  // namespace
}  // namespace h3m::test

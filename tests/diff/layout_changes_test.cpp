#include <optional>

#include "support/locations.hpp"
#include "support/stories.hpp"
#include "support/varied_map.hpp"

namespace h3m::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;

Map map_with_caves() {
  MapBuilder map(edited(varied_map(3), [](Map& flat) {
    flat.header.has_underground = true;
    flat.tiles.resize(2 * flat.tiles.size(), {.terrain = Terrain::subterranean});
  }));
  for (int number = 0; number < 7; ++number) map.with(mine(Resource{number}), {4 * number, number * number % 11, 1});
  return map;
}

TEST(LayoutChanges, AGrownMapShowsTheShiftAndWhatIsNew) {
  const Map before = varied_map(3);
  const Map after = MapBuilder(on_canvas(before, 72, {27, 3})).with(sign("New land"), {5, 5});
  EXPECT_THAT(review_of(before, after),
              ElementsAre("gameplay: Map: everything moved 27 tiles east and 3 tiles south",
                          "gameplay: Map: size 36 -> 72", R"(gameplay: Sign (5, 5, 0) added: message "New land")",
                          "gameplay: Terrain: 3,888 tiles added, Water, within (0, 0)-(71, 71) on the surface"));
  EXPECT_EQ(std::get<Position>(diff::compare(before, after).front().after.data), (Position{27, 3}));
  EXPECT_THAT(review_of(after, before),
              ElementsAre(EndsWith("everything moved 27 tiles west and 3 tiles north"), EndsWith("size 72 -> 36"),
                          HasSubstr("Sign (5, 5, 0) removed"), HasSubstr("3,888 tiles cut off")));
}

TEST(LayoutChanges, AMoveOnAShiftedMapHasThePositionsOfEachMap) {
  const Map before = MapBuilder(varied_map(3)).with(tent(Key::red), {1, 29});
  const Map after = edited(on_canvas(before, 72, {10, 0}), [](Map& map) { move_objects(map, {11, 29}, {12, 29}); });
  EXPECT_THAT(review_of(before, after), Contains(EndsWith("moved (1, 29, 0) -> (12, 29, 0)")));
}

TEST(LayoutChanges, SwappedLevelsAreOneChange) {
  EXPECT_THAT(review_of(map_with_caves(), with_levels_swapped(map_with_caves())),
              ElementsAre("gameplay: Map: the surface and the underground changed places"));
}

TEST(LayoutChanges, OneLevelCanMoveAlone) {
  const Map after = edited(map_with_caves(), [](Map& map) {
    for (Object& object : map.objects) object.anchor.y += 5 * object.anchor.z;
  });
  EXPECT_THAT(review_of(map_with_caves(), after),
              ElementsAre("gameplay: Map: the underground moved 5 tiles south", HasSubstr("180 tiles added"),
                          HasSubstr("180 tiles cut off")));
}

TEST(LayoutChanges, TerrainAloneShowsAShift) {
  const Map before =
      MapBuilder().with_terrain(Terrain::snow, {3, 3}, {12, 9}).with_terrain(Terrain::lava, {20, 11}, {23, 30});
  EXPECT_THAT(review_of(before, on_canvas(before, 72, {9, 2})),
              Contains(HasSubstr("moved 9 tiles east and 2 tiles south")));
}

TEST(LayoutChanges, AMovedLakeOrAnotherMapIsNoShift) {
  const auto with_lake = [](int x) -> Map {
    return two_player_map().with_terrain(Terrain::water, {x, 3}, {x + 9, 14});
  };
  EXPECT_THAT(review_of(with_lake(3), with_lake(8)), Not(Contains(HasSubstr("Map: "))));
  for (std::uint32_t seed = 0; seed < 20; ++seed)
    EXPECT_THAT(review_of(varied_map(seed), varied_map(seed + 1)), Not(Contains(HasSubstr("everything moved"))))
        << seed;
}

TEST(LayoutChanges, RealMapsAreFoundOnALargerCanvasAndNeverInAnotherMap) {
  SKIP_WITHOUT_CORPUS();
  const auto is_offset = testing::Field(&diff::Change::field, HasSubstr("offset"));
  const auto rows = corpus_table("maps.tsv");
  std::optional<Map> previous;
  for (std::size_t index = 0; index < rows.size(); index += 6) {
    const int objects = std::stoi(rows[index].at("objects"));
    if (objects < 12 || objects > 8000 || std::stoi(rows[index].at("size")) > 200) continue;
    SCOPED_TRACE(rows[index].at("file"));
    Map map = std::get<Map>(load_document((corpus_folder() / rows[index].at("file")).string()).content);
    Map grown = on_canvas(map, map.size() + 36, {static_cast<int>(1 + index % 27), static_cast<int>(index % 5)});
    if (map.levels() == 2) grown = with_levels_swapped(grown);
    const std::vector<diff::Change> changes = diff::compare(map, {}, grown, {});
    EXPECT_THAT(changes, testing::AllOf(Contains(is_offset), testing::SizeIs(2 + map.levels())));
    if (previous) {
      EXPECT_THAT(diff::compare(*previous, {}, map, {}, {{diff::Kind::gameplay}}), Not(Contains(is_offset)));
    }
    previous = std::move(map);
  }
}

}  // namespace
}  // namespace h3m::test

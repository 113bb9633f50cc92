#include "h3m/picture/minimap.hpp"

#include <gmock/gmock.h>

#include "h3m/error.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "picture/pixels.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr Rgba open_grass{0, 65, 0};
constexpr Rgba shaded_grass{0, 48, 0};
constexpr Rgba white{255, 255, 255};

Image surface_of(const Map& map) { return Minimap(map, 1).levels().front(); }

TEST(Minimap, ObstaclesAreShadedButMonstersAndTreasureAreNot) {
  const Image image = surface_of(two_player_map()
                                     .with(boulder(), {1, 1})
                                     .with(monster(hydra), {2, 1})
                                     .with(artifact(spyglass), {3, 1})
                                     .with_terrain(Terrain::snow, {4, 1}, {4, 1}));
  EXPECT_THAT(image.pixels().subspan(36, 5),
              ElementsAre(open_grass, shaded_grass, open_grass, open_grass, Rgba{181, 199, 198}));
}

TEST(Minimap, WhatCanBeOwnedHasItsOwnersColour) {
  const Image image = surface_of(two_player_map().with(mine(Resource::gold), {9, 9}).with(prison(orrin), {12, 9}));
  EXPECT_EQ(image.at(4, 30), (Rgba{255, 0, 0})) << "the gate";
  EXPECT_EQ(image.at(28, 29), player_colour(Player::blue)) << "a corner of the town";
  EXPECT_EQ(image.at(9, 9), player_colour(Player::none));
  EXPECT_EQ(image.at(12, 9), open_grass);
}

TEST(Minimap, ObjectsPastTheEdgeAndUnknownTerrainDoNoHarm) {
  const Image image = surface_of(two_player_map().with(boulder().shaped({"###"}), {37, 0}).edit([](Map& map) {
    map.tile({5, 5, 0}).terrain = Terrain{200};
    map.objects.push_back(map.objects.back());
    map.objects.back().anchor.z = 9;
  }));
  EXPECT_EQ(image.at(35, 0), shaded_grass);
  EXPECT_EQ(image.at(0, 1), open_grass);
  EXPECT_NE(image.at(5, 5), open_grass);
}

TEST(Minimap, TintsAndMarksLandOnTheirTileAndLevel) {
  Minimap minimap(two_player_map(editions::sod, 2), 4);
  minimap.tint({2, 3, 1}, white);
  minimap.tint({36, 0, 0}, white);
  minimap.mark({10, 10, 0}, white);
  minimap.mark({10, 10, 2}, white);
  const Image both = minimap.side_by_side();
  EXPECT_EQ(both.width(), (36 + 2 + 36) * 4);
  EXPECT_EQ(both.at((38 + 2) * 4 + 3, 3 * 4 + 3), white);
  EXPECT_EQ(both.at(2 * 4, 3 * 4), open_grass);
  EXPECT_EQ(both.at(10 * 4 - 2, 10 * 4), white);
  EXPECT_EQ(both.at(10 * 4, 10 * 4), open_grass) << "a mark leaves its tile visible";
}

TEST(Minimap, TheScaleIsBounded) {
  const Map map = two_player_map();
  EXPECT_THROW(Minimap(map, 0), Error);
  EXPECT_THROW(Minimap(map, 17), Error);
  EXPECT_EQ(Minimap::scale_to_fit(map, 150), 4);
  EXPECT_EQ(Minimap::scale_to_fit(map, 10), 1);
}

TEST(Minimap, ShrinkingAveragesPixels) {
  Image image(3, 2, {10, 0, 0});
  image.at(0, 0) = {50, 0, 0};
  EXPECT_THAT(reds(shrunk(image, 2)), ElementsAre(20, 10));
  EXPECT_THROW(shrunk(image, 0), Error);
}

class MinimapCommand : public testing::Test {
 protected:
  MinimapCommand() { scratch_.write("maps/a.h3m", write_map(map_)); }

  const Scratch scratch_;
  const Map map_ = two_player_map(editions::sod, 2);
};

TEST_F(MinimapCommand, OneFileHoldsBothLevelsOrTheChosenOne) {
  ASSERT_EQ(scratch_.run({"h3m", "minimap", "maps/a.h3m", "--scale", "2", "-o", "a.png"}).status, 0);
  EXPECT_TRUE(decode_png(scratch_.read("a.png")) == Minimap(map_, 2).side_by_side());
  const Outcome piped = scratch_.run({"h3m", "minimap", "maps/a.h3m", "--level", "underground", "-o", "-"});
  EXPECT_TRUE(decode_png(piped.out) == Minimap(map_, 4).levels().back());
}

TEST_F(MinimapCommand, ACollectionKeepsItsFoldersAndABadFileStopsNothing) {
  scratch_.write("maps/bad.h3m", "not a map");
  scratch_.write("maps/old/saga.h3c", write_campaign(campaign_of({two_player_map()})));
  scratch_.write("other/a.h3m", write_map(two_player_map()));
  const Outcome outcome = scratch_.run({"h3m", "minimap", "./maps", "other/a.h3m", "-o", "out"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("maps/bad.h3m: error:"));
  EXPECT_THAT(
      lines_of(scratch_.run({"sh", "-c", "find out -type f | LC_ALL=C sort"}).out),
      ElementsAre("out/a-surface.png", "out/a-underground.png", "out/a~2-surface.png", "out/old/saga/1-surface.png"));
}

TEST_F(MinimapCommand, PicturesInAFolderAreReplacedOnlyOnRequest) {
  scratch_.write("out/a.png", "mine");
  EXPECT_EQ(scratch_.run({"h3m", "minimap", "maps", "--side-by-side", "-o", "out"}).status, 2);
  EXPECT_EQ(scratch_.read("out/a.png"), "mine");
  EXPECT_EQ(scratch_.run({"h3m", "minimap", "maps", "--side-by-side", "-o", "out", "--force"}).status, 0);
  EXPECT_EQ(decode_png(scratch_.read("out/a.png")).height(), 36 * 4);
}

TEST_F(MinimapCommand, WithoutAnOutputItDrawsInHalfBlocks) {
  const Outcome outcome = scratch_.run({"env", "COLORTERM=truecolor", "h3m", "minimap", "maps", "--color", "always"});
  const std::vector<std::string> lines = lines_of(outcome.out);
  ASSERT_EQ(lines.size(), 1U + 36 / 2);
  EXPECT_EQ(lines[0], "maps/a.h3m: surface and underground");
  EXPECT_THAT(lines[1], testing::StartsWith("\x1b[38;2;0;65;0m\x1b[48;2;0;65;0m▀▀"));
  EXPECT_THAT(scratch_.run({"h3m", "minimap", "maps"}).out, testing::Not(HasSubstr("\x1b")));
}

}  // namespace
}  // namespace h3m::test

#include <gmock/gmock.h>

#include "h3m/format/map_file.hpp"
#include "h3m/game/detail/drawing/map_drawing.hpp"
#include "h3m/picture/minimap.hpp"
#include "picture/pixels.hpp"
#include "support/game_files.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

// In `game_palette`, an index from 5 on is that much red.
constexpr int grass_red = 200;
constexpr int shadow_index = 4;

/// A frame of whole tiles, in which `index_at(x, y)` gives each pixel.
template <class IndexAt>
std::string painted_frame(int columns, int rows, IndexAt index_at) {
  std::string pixels;
  for (int y = 0; y < 32 * rows; ++y) {
    for (int x = 0; x < 32 * columns; ++x) pixels += static_cast<char>(index_at(x, y));
  }
  return def_frame(0, std::size_t{32} * columns, std::size_t{32} * rows, pixels);
}

std::string plain_sprite(int columns, int rows, int index) {
  return def_sprite({painted_frame(columns, rows, [&](int, int) { return index; })});
}

/// Its top left pixel is 10, and the rest is `rest`.
std::string corner_sprite(int rest) {
  return def_sprite({painted_frame(1, 1, [&](int x, int y) { return x + y == 0 ? 10 : rest; })});
}

MapBuilder meadow() {
  return MapBuilder().edit([](Map& map) {
    for (Tile& tile : map.tiles) tile.terrain_frame = tile.flags = 0;
  });
}

class Drawing : public testing::Test {
 protected:
  Image draw(const Map& map) {
    detail::SpriteSet sprites([&](std::string_view name) -> std::optional<Bytes> {
      const auto file = files.find(std::string(name));
      return file == files.end() ? std::nullopt : std::optional(Bytes(file->second.begin(), file->second.end()));
    });
    detail::MapDrawing drawing(map, sprites);
    Image image = drawing.draw({0, 0, 0}, {7, 7, 0}, 32);
    missing = sprites.missing();
    return image;
  }

  static int red_in_tile(const Image& image, int x, int y) { return image.at(32 * x + 16, 32 * y + 16).red; }

  std::map<std::string, std::string> files{{"grastl.def", plain_sprite(1, 1, grass_red)}};
  std::map<std::string, std::string> missing;
};

TEST_F(Drawing, ATileMirrorsItsTerrain) {
  files["grastl.def"] = corner_sprite(grass_red);
  const Image image = draw(meadow().edit([](Map& map) {
    for (const int flags : {1, 2, 3}) map.tiles[flags].flags = static_cast<std::uint8_t>(flags);
  }));
  for (const auto& [x, y] : {std::pair(0, 0), {32 + 31, 0}, {64, 31}, {96 + 31, 31}}) EXPECT_EQ(image.at(x, y).red, 10);
  EXPECT_EQ(image.at(32, 0).red, grass_red);
}

TEST_F(Drawing, ARoadLiesHalfATileLowerAndOverARiver) {
  files["dirtrd.def"] = plain_sprite(1, 1, 50);
  files["clrrvr.def"] = plain_sprite(1, 1, 60);
  const Image image = draw(meadow().edit([](Map& map) {
    map.tiles[0].road = Road::dirt;
    map.tiles[0].river = River::clear;
  }));
  EXPECT_EQ(image.at(5, 15).red, 60);
  EXPECT_EQ(image.at(5, 16).red, 50);
  EXPECT_EQ(image.at(5, 47).red, 50);
  EXPECT_EQ(image.at(5, 48).red, grass_red);
}

TEST_F(Drawing, WhatStandsFurtherSouthIsInFrontWhateverTheFileOrder) {
  files["near.def"] = plain_sprite(1, 2, 50);
  files["far.def"] = plain_sprite(1, 2, 60);
  const Image image =
      draw(meadow().with(boulder().drawn_as("NEAR.def"), {3, 4}).with(boulder().drawn_as("far.def"), {3, 3}));
  EXPECT_EQ(red_in_tile(image, 3, 2), 60);
  EXPECT_EQ(red_in_tile(image, 3, 3), 50);
  EXPECT_EQ(red_in_tile(image, 3, 5), grass_red);
}

TEST_F(Drawing, AShadowFallsOnFlatObjectsButNotOnBodies) {
  files["body.def"] = plain_sprite(1, 1, 50);
  files["flat.def"] = plain_sprite(1, 1, 100);
  files["shadow.def"] = plain_sprite(3, 1, shadow_index);
  Piece flat = boulder().drawn_as("flat.def");
  flat.kind.flat = true;
  const Image image = draw(meadow()
                               .with(boulder().drawn_as("body.def"), {1, 1})
                               .with(boulder().drawn_as("shadow.def"), {3, 1})
                               .with(flat, {2, 1}));
  EXPECT_EQ(red_in_tile(image, 1, 1), 50);
  EXPECT_EQ(red_in_tile(image, 2, 1), 50);
  EXPECT_EQ(red_in_tile(image, 3, 1), grass_red / 2);
}

TEST_F(Drawing, OnlyTheMarkerColourTakesTheOwnersColour) {
  files["plain.def"] = files["flag.def"] = plain_sprite(1, 1, 5);
  files["flag.def"].replace(16 + 3 * 5, 3, u8s({255, 254, 1}));
  const Piece blue = mine(Resource::gold, Player::blue).shaped({"E"});
  const Map map = meadow().with(blue.drawn_as("flag.def"), {1, 1}).with(blue.drawn_as("plain.def"), {2, 1});
  EXPECT_EQ(draw(map).at(40, 40), player_colour(Player::blue));
  EXPECT_EQ(red_in_tile(draw(map), 2, 1), 5);

  files["game.pal"] = std::string(1048, '\0').replace(24 + 4 * 65, 3, u8s({1, 2, 3}));
  EXPECT_EQ(draw(map).at(40, 40), (Rgba{1, 2, 3}));
}

TEST_F(Drawing, AMissingOrDamagedSpriteLeavesAMarker) {
  files["cut.def"] = plain_sprite(1, 1, 50).substr(0, 900);
  const Image image =
      draw(meadow().with(boulder().drawn_as("gone.def"), {1, 1}).with(boulder().drawn_as("cut.def"), {3, 1}));
  EXPECT_LT(red_in_tile(image, 1, 1), grass_red);
  EXPECT_EQ(red_in_tile(image, 2, 1), grass_red);
  EXPECT_EQ(red_in_tile(image, 3, 1), red_in_tile(image, 1, 1));
  EXPECT_THAT(missing, testing::ElementsAre(testing::Pair("cut.def", HasSubstr("DEF")), testing::Pair("gone.def", "")));
}

TEST_F(Drawing, AHeroInATownStandsInTheGate) {
  files["hero.def"] = plain_sprite(1, 1, 50);
  const Map map = meadow().with(town(Player::red), {4, 4}).with(hero(Player::red, orrin).drawn_as("hero.def"), {4, 4});
  // A hero's entrance is one tile to the left of his anchor.
  EXPECT_NE(red_in_tile(draw(map), 5, 4), 50);
  EXPECT_EQ(red_in_tile(draw(detail::with_heroes_in_gates(map)), 5, 4), 50);
}

class DrawCommand : public testing::Test {
 protected:
  DrawCommand() {
    scratch.write(
        "a.h3m",
        write_map(meadow().with(boulder().drawn_as("rock.def"), {2, 1}).with(boulder().drawn_as("gone.def"), {9, 9})));
    scratch.write("game/Data/H3sprite.lod", lod_archive({{"GRASTL.def", plain_sprite(1, 1, grass_red), true},
                                                         {"rock.def", plain_sprite(1, 1, 50)}}));
  }

  Outcome draw(std::vector<std::string> options) const {
    options.insert(options.begin(), {"h3m", "draw", "a.h3m", "--game", "game", "-o", "a.png"});
    return scratch.run(options);
  }

  Rgba rock_pixel(const std::vector<std::string>& more = {}) const {
    std::vector<std::string> options{"--within", "2,1,3,1", "--scale", "3"};
    options.insert(options.end(), more.begin(), more.end());
    EXPECT_EQ(draw(options).status, 0);
    const Image image = decode_png(scratch.read("a.png"));
    EXPECT_EQ(std::pair(image.width(), image.height()), std::pair(6, 3));
    EXPECT_EQ(image.at(3, 0), (Rgba{grass_red, 0, 0}));
    return image.at(2, 2);
  }

  Scratch scratch;
};

TEST_F(DrawCommand, DrawsTheSurfaceAndCountsWhatIsMissing) {
  const Outcome outcome = draw({});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("1 sprite is missing, so 1 object"));
  const Image image = decode_png(scratch.read("a.png"));
  EXPECT_EQ(image.width(), 36 * 32);
  EXPECT_EQ(image.at(70, 40).red, 50);
  EXPECT_THAT(draw({"-v", "--scale", "1"}).err, HasSubstr("gone.def"));
}

TEST_F(DrawCommand, AModWinsOverTheGameAndALooseFileOverBoth) {
  EXPECT_EQ(rock_pixel().red, 50);
  scratch.write("game/Data/HotA.lod", scrambled_lod_archive({{"rock.def", plain_sprite(1, 1, 60), true}}));
  EXPECT_EQ(rock_pixel().red, 60);
  scratch.write("game/Data/Rock.DEF", plain_sprite(1, 1, 70));
  EXPECT_EQ(rock_pixel().red, 70);
}

TEST_F(DrawCommand, PassabilityTintsWallsOnly) { EXPECT_GT(rock_pixel({"--overlay", "passability"}).red, 100); }

TEST_F(DrawCommand, RefusesTilesThatTheMapLacks) {
  EXPECT_THAT(draw({"--level", "underground"}).err, HasSubstr("a.h3m: the map has no underground"));
  EXPECT_THAT(draw({"--within", "40,0,50,5"}).err, HasSubstr("a.h3m: the area lies outside the map"));
  EXPECT_FALSE(exists(scratch / "a.png"));
}

}  // namespace
}  // namespace h3m::test

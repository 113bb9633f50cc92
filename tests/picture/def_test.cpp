#include "h3m/game/def.hpp"

#include <gmock/gmock.h>

#include "h3m/error.hpp"
#include "picture/pixels.hpp"
#include "support/game_files.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

Image first_frame(const std::string& file) {
  return decode_def_frame(as_bytes(file), read_def_frames(as_bytes(file)).at(0));
}

Image only_frame(const std::string& frame) { return first_frame(def_sprite({frame})); }

TEST(Def, FramesAreListedWithTheirGroupAndName) {
  const std::string frame = def_frame(0, 1, 1, u8s({9}));
  const std::vector<DefFrame> frames = read_def_frames(as_bytes(def_sprite({frame, frame})));
  ASSERT_EQ(frames.size(), 2U);
  EXPECT_EQ(frames[1].group, 2U);
  EXPECT_EQ(frames[1].index, 1U);
  EXPECT_EQ(frames[1].name, "frame1.pcx");
}

TEST(Def, Coding0IsOneIndexAPixel) {
  EXPECT_THAT(reds(only_frame(def_frame(0, 2, 2, u8s({10, 11, 12, 13})))), ElementsAre(10, 11, 12, 13));
}

TEST(Def, Coding1HasRunsOfTwoBytesAndRowsInAnyOrder) {
  const std::string data = u32s({10, 8}) + u8s({20, 2}) + u8s({0xFF, 1, 10, 11, 7, 0});
  EXPECT_THAT(reds(only_frame(def_frame(1, 3, 2, data))), ElementsAre(10, 11, 7, 20, 20, 20));
}

TEST(Def, Coding2HasRunsOfOneByte) {
  const std::string data = u8s({4, 0, 8, 0}) + u8s({7 << 5 | 1, 10, 11, 5 << 5}) + u8s({6 << 5 | 2});
  EXPECT_THAT(reds(only_frame(def_frame(2, 3, 2, data))), ElementsAre(10, 11, 5, 6, 6, 6));
}

TEST(Def, Coding3HasAnOffsetForEvery32Pixels) {
  const std::string data = u8s({8, 0, 9, 0, 9, 0, 8, 0}) + u8s({5 << 5 | 31, 6 << 5 | 31});
  const Image image = only_frame(def_frame(3, 64, 2, data));
  EXPECT_THAT((std::vector<int>{image.at(31, 0).red, image.at(32, 0).red, image.at(0, 1).red, image.at(63, 1).red}),
              ElementsAre(5, 6, 6, 5));
}

TEST(Def, TheBackgroundIsTransparentAndShadowsAreTranslucent) {
  const Image image = only_frame(def_frame(0, 3, 1, u8s({0, 1, 4})));
  EXPECT_THAT(image.pixels(), ElementsAre(transparent, Rgba{0, 0, 0, 64}, Rgba{0, 0, 0, 128}));
}

TEST(Def, AShadowIndexThatHoldsAnOrdinaryColourKeepsIt) {
  const std::size_t colour_2_at = 16 + 2 * 3;
  const std::string file = def_sprite({def_frame(0, 1, 1, u8s({2}))}).replace(colour_2_at, 3, u8s({7, 3, 1}));
  EXPECT_EQ(first_frame(file).at(0, 0), (Rgba{7, 3, 1}));
}

TEST(Def, AnObjectOnTheMapHasItsShadowWhateverThePaletteSays) {
  const std::size_t colour_1_at = 16 + 3;
  std::string file = def_sprite({def_frame(0, 1, 1, u8s({1}))}).replace(colour_1_at, 3, u8s({255, 0, 0}));
  EXPECT_EQ(first_frame(file).at(0, 0), (Rgba{0, 0, 0, 64}));
  file[0] = 0x47;  // A button.
  EXPECT_EQ(first_frame(file).at(0, 0), (Rgba{255, 0, 0}));
}

TEST(Def, TheStoredRectangleIsPlacedAndClipped) {
  const auto placed = [](std::size_t left, std::size_t top) {
    return reds(only_frame(u32s({2, 0, 3, 2, 2, 1, left, top}) + u8s({10, 11})));
  };
  EXPECT_THAT(placed(1, 1), ElementsAre(0, 0, 0, 0, 10, 11));
  EXPECT_THAT(placed(2, 0), ElementsAre(0, 0, 10, 0, 0, 0));
  EXPECT_THAT(placed(0xFFFFFFFF, 0), ElementsAre(11, 0, 0, 0, 0, 0));
  EXPECT_THAT(placed(0x7FFFFFFF, 0x7FFFFFFF), testing::Each(0));
}

TEST(Def, ARunCannotLeaveItsRow) {
  EXPECT_THAT(reds(only_frame(def_frame(1, 1, 1, u32s({4}) + u8s({9, 255})))), ElementsAre(9));
}

TEST(Def, SizesOffsetsAndCountsAreNotTrusted) {
  const auto fails_with = [](const std::string& cause) { return ThrowsMessage<Error>(HasSubstr(cause)); };
  EXPECT_THAT([] { only_frame(def_frame(4, 1, 1, "x")); }, fails_with("unknown coding 4"));
  EXPECT_THAT([] { only_frame(def_frame(0, 60'000, 60'000, "x")); }, fails_with("too large"));
  EXPECT_THAT([] { only_frame(u32s({1, 0, 1, 1, 0xFFFFFFFF, 1, 0, 0})); }, fails_with("claims to hold"));
  EXPECT_THAT([] { only_frame(def_frame(1, 1, 1, u32s({0xFFFFFFFF}))); }, fails_with("cut short or damaged"));
  EXPECT_THAT([] { first_frame(def_sprite({}).replace(12, 4, u32s({0xFFFFFFFF}))); }, fails_with("cut short"));
  EXPECT_THAT([] { first_frame(def_sprite(std::vector(100, def_frame(0, 4096, 4096, "")))); },
              fails_with("100 frames"));
  EXPECT_THAT([] { first_frame("D32F" + def_sprite({})); }, fails_with("Horn of the Abyss"));
}

TEST(Def, EveryCutIsAnError) {
  const std::string file = def_sprite({def_frame(1, 2, 1, u32s({4}) + u8s({0xFF, 1, 10, 11}))});
  for (std::size_t size = 0; size < file.size(); ++size) EXPECT_THROW(first_frame(file.substr(0, size)), Error) << size;
}

}  // namespace
}  // namespace h3m::test

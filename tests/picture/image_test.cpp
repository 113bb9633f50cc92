#include "h3m/picture/image.hpp"

#include <gmock/gmock.h>

#include "h3m/error.hpp"
#include "h3m/picture/detail/half_blocks.hpp"
#include "h3m/picture/png.hpp"
#include "picture/pixels.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;

std::string png_text(const Image& image) { return std::string(as_chars(to_png(image))); }

TEST(Image, PaintBlendsAndIsClipped) {
  Image image(3, 1, {100, 0, 0});
  image.paint(-5, -5, 7, 20, {200, 0, 0, 128});
  EXPECT_THAT(reds(image), ElementsAre(150, 150, 100));
  EXPECT_EQ(image.at(0, 0).alpha, 255);
}

TEST(Image, ImpossibleSizesAreRefused) {
  EXPECT_THROW(Image(-1, 1), Error);
  EXPECT_THROW(Image(100'000, 100'000), Error);
}

TEST(Image, SideBySideLeavesATransparentGap) {
  const Image row = side_by_side(std::vector{Image(1, 2, {1, 0, 0}), Image(2, 1, {2, 0, 0})}, 1);
  EXPECT_THAT(reds(row), ElementsAre(1, 0, 2, 2, 1, 0, 0, 0));
  EXPECT_EQ(row.at(1, 0), transparent);
}

TEST(Png, EveryPixelSurvivesWithAndWithoutAPalette) {
  for (const int colours : {1, 2, 5, 17, 256, 257}) {
    Image image(colours, 3);
    for (int x = 0; x < colours; ++x) {
      const auto level = static_cast<std::uint8_t>(x);
      image.paint(x, 0, 1, 3, {level, static_cast<std::uint8_t>(x >> 8), 9, static_cast<std::uint8_t>(level | 128)});
    }
    EXPECT_TRUE(decode_png(png_text(image)) == image) << colours << " colours";
  }
}

TEST(Png, AnEmptyImageIsRefused) { EXPECT_THROW(to_png(Image()), Error); }

TEST(Png, ADataUriHoldsTheFileInBase64) {
  const Scratch scratch;
  for (int width = 1; width <= 30; width += 5) {  // For each length of padding.
    const Image image(width, width, {1, 2, 3});
    const Outcome base64 = scratch.run({"base64", "-w0"}, png_text(image));
    EXPECT_EQ(to_data_uri(image), "data:image/png;base64," + base64.out);
  }
}

TEST(HalfBlocks, ACharacterShowsTwoPixelsAndColoursAreNotRepeated) {
  Image image(2, 3, {1, 2, 3});
  image.paint(0, 1, 2, 1, {4, 5, 6});
  EXPECT_EQ(to_half_blocks(image, TerminalColours::true_colour),
            "\x1b[38;2;1;2;3m\x1b[48;2;4;5;6m▀▀\x1b[0m\n"
            "\x1b[38;2;1;2;3m▀▀\x1b[0m\n");
}

TEST(HalfBlocks, TransparentPixelsShowTheTerminal) {
  Image image(2, 2);
  image.at(1, 1) = {255, 0, 0};
  EXPECT_EQ(to_half_blocks(image, TerminalColours::palette_256), " \x1b[38;5;196m▄\x1b[0m\n");
}

TEST(HalfBlocks, WithoutColourShadesStandForBrightness) {
  Image image(2, 2, {0, 0, 0});
  image.paint(1, 0, 1, 2, {255, 255, 255});
  EXPECT_EQ(to_half_blocks(image, TerminalColours::none), " █\n");
}

}  // namespace
}  // namespace h3m::test

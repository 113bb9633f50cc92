#include "h3m/game/pcx.hpp"

#include <gmock/gmock.h>

#include "h3m/error.hpp"
#include "picture/pixels.hpp"
#include "support/game_files.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

Image pcx(const std::string& file) { return decode_pcx(as_bytes(file)); }

std::string zsoft_header(int width, int height, int bits, int planes, int line_size) {
  std::string header = u8s({0x0A, 5, 1, bits, 0, 0, 0, 0, width - 1, 0, height - 1, 0, 72, 0, 72, 0});
  header += game_palette().substr(0, 48) + u8s({0, planes, line_size});
  header.resize(128, '\0');
  return header;
}

std::string zsoft_palette() { return u8s({0x0C}) + game_palette(); }

TEST(GamePcx, IndicesAreLookedUpInThePaletteAfterThem) {
  const Image image = pcx(game_pcx(3, 2, u8s({10, 11, 12, 13, 14, 0})));
  EXPECT_EQ(image.width(), 3);
  EXPECT_THAT(reds(image), ElementsAre(10, 11, 12, 13, 14, 0));
  EXPECT_EQ(image.at(2, 1), (Rgba{0, 255, 255})) << "a PCX does not say whether index 0 is transparent";
}

TEST(GamePcx, TrueColourIsStoredBlueFirst) {
  EXPECT_EQ(pcx(u32s({3, 1, 1}) + u8s({1, 2, 3})).at(0, 0), (Rgba{3, 2, 1}));
}

TEST(GamePcx, ASizeThatStartsLikeZsoftsSignatureIsStillTheGames) {
  EXPECT_EQ(pcx(game_pcx(5, 2, std::string(10, 9))).width(), 5);
}

TEST(GamePcx, SizesAreNotTrusted) {
  EXPECT_THAT([] { pcx(u32s({0x40000000, 0x8000, 0x8000})); }, ThrowsMessage<Error>(HasSubstr("too large")));
  EXPECT_THAT([] { pcx(u32s({0, 0x10000, 0x10000})); }, ThrowsMessage<Error>(HasSubstr("not a PCX")));
  EXPECT_THAT([] { pcx(u32s({0, 0, 7})); }, ThrowsMessage<Error>(HasSubstr("empty")));
  EXPECT_THAT([] { pcx(u32s({100, 10, 10})); }, ThrowsMessage<Error>(HasSubstr("needs 112 bytes and has 12")));
}

TEST(ZsoftPcx, RunsMayCrossLinesAndPaddingIsDropped) {
  const std::string rows = u8s({10, 0xC5, 200, 11, 0});
  EXPECT_THAT(reds(pcx(zsoft_header(3, 2, 8, 1, 4) + rows + u8s({0}) + zsoft_palette())),
              ElementsAre(10, 200, 200, 200, 200, 11));
}

TEST(ZsoftPcx, ThePaletteIsFoundWithJunkBeforeOrAfterIt) {
  const std::string start = zsoft_header(2, 1, 8, 1, 2) + u8s({10, 11});
  EXPECT_THAT(reds(pcx(start + "junk" + zsoft_palette())), ElementsAre(10, 11));
  EXPECT_THAT(reds(pcx(start + zsoft_palette() + "junk")), ElementsAre(10, 11));
}

TEST(ZsoftPcx, ThreePlanesAreRedGreenAndBlue) {
  EXPECT_EQ(pcx(zsoft_header(2, 1, 8, 3, 2) + u8s({1, 2, 3, 4, 5, 6})).at(1, 0), (Rgba{2, 4, 6}));
}

TEST(ZsoftPcx, FewColoursComeFromTheHeader) {
  EXPECT_THAT(reds(pcx(zsoft_header(2, 1, 4, 1, 1) + u8s({0x5A}))), ElementsAre(5, 10));
  EXPECT_THAT(reds(pcx(zsoft_header(2, 1, 1, 4, 1) + u8s({0x80, 0x40, 0x80, 0x40}))), ElementsAre(5, 10));
  EXPECT_THAT(reds(pcx(zsoft_header(2, 1, 1, 1, 1) + u8s({0x40}))), ElementsAre(0, 255));
}

TEST(ZsoftPcx, ImpossibleLayoutsAreRefused) {
  EXPECT_THAT([] { pcx(zsoft_header(9, 1, 8, 1, 2)); }, ThrowsMessage<Error>(HasSubstr("lines of 2 bytes for 9")));
  EXPECT_THAT([] { pcx(zsoft_header(1, 1, 16, 2, 2)); }, ThrowsMessage<Error>(HasSubstr("2 planes of 16 bits")));
}

TEST(Pcx, EveryCutIsAnError) {
  for (const std::string& file :
       {game_pcx(2, 1, u8s({10, 11})), zsoft_header(2, 1, 8, 1, 2) + u8s({0xC2, 11}) + zsoft_palette()}) {
    for (std::size_t size = 0; size < file.size(); ++size) EXPECT_THROW(pcx(file.substr(0, size)), Error) << size;
  }
}

}  // namespace
}  // namespace h3m::test

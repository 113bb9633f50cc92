#include "h3m/source/game_sprites.hpp"
#include "support/game_files.hpp"
#include "support/lint.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

class SpriteMissing : public testing::Test {
 protected:
  SpriteMissing() { game_.write("Data/H3sprite.lod", lod_archive({{"AVLrock.def", ""}})); }

  static MapBuilder map_with(std::string_view sprite, Edition edition = editions::sod) {
    return MapBuilder(edition).with(boulder().drawn_as(sprite), {5, 6});
  }

  [[nodiscard]] Findings against_game(const Map& map, std::optional<Encoding> encoding = std::nullopt) const {
    const GameSprites sprites(std::vector{game_.path()});
    return lint(map, "sprite-missing", {.encoding = encoding, .sprites = &sprites});
  }

  const Scratch game_;
};

TEST_F(SpriteMissing, ASpriteIsReportedOnceAtItsFirstObject) {
  const Map map =
      map_with("Elm.def").with(boulder().drawn_as("ELM.DEF"), {9, 9}).with(boulder().drawn_as("avlROCK.def"), {1, 1});
  EXPECT_THAT(against_game(map),
              ElementsAre(Finding("sprite-missing", At(5, 6), Says("\"Elm.def\""), Says("2 objects"))));
}

TEST_F(SpriteMissing, ALooseFileOfAModWillDo) {
  game_.write("Mods/Trees/дуб.def", "");
  EXPECT_THAT(against_game(map_with("\xE4\xF3\xE1.def"), Encoding::windows_1251), IsEmpty());
}

TEST_F(SpriteMissing, ATemplateThatNoObjectUsesDoesNotCount) {
  EXPECT_THAT(against_game(map_with("Elm.def").edit([](Map& map) { map.objects.clear(); })), IsEmpty());
}

TEST_F(SpriteMissing, WithoutAGameThereIsNothingToSay) {
  EXPECT_THAT(lint(map_with("Elm.def"), "sprite-missing"), IsEmpty());
}

TEST_F(SpriteMissing, AScrambledArchiveMayHoldAnySpriteOfAHotaMap) {
  const Map hota_map = map_with("Elm.def", editions::hota(3));
  EXPECT_THAT(against_game(hota_map), ElementsAre(Finding("sprite-missing")));
  game_.write("Data/HotA.lod", lod_archive({{"\x91\x03", ""}}));
  EXPECT_THAT(against_game(hota_map), IsEmpty());
  EXPECT_THAT(against_game(map_with("Elm.def")), ElementsAre(Finding("sprite-missing", Says("could not be read"))));
}

TEST_F(SpriteMissing, PaddingIsNotPartOfTheName) {
  EXPECT_THAT(against_game(map_with(std::string("AVLrock.def\0\0", 13))), IsEmpty());
}

}  // namespace
}  // namespace h3m::test

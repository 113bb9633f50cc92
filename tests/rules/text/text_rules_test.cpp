#include "support/lint.hpp"

namespace h3m::test {
namespace {

Map map_with_sign(std::string_view message) { return two_player_map().with(sign(message), {9, 9}); }

TEST(TextMissing, ANameOfSpacesIsNoName) {
  const Map map = two_player_map().edit([](Map& draft) { draft.header.name = "  "; });
  EXPECT_THAT(lint(map, "text-missing"), ElementsAre(Finding("text-missing", Is(Severity::note), Says("no name"))));
}

TEST(TextMissing, AMissingDescriptionIsANote) {
  const Map map = two_player_map().edit([](Map& draft) { draft.header.description = ""; });
  EXPECT_THAT(lint(map, "text-missing"), ElementsAre(Finding("text-missing", Is(Severity::note))));
}

TEST(TextMissing, OneLetterIsEnough) {
  const Map map = two_player_map().edit([](Map& draft) { draft.header.name = draft.header.description = " x"; });
  EXPECT_THAT(lint(map, "text-missing"), IsEmpty());
}

TEST(TextUndecodable, AHalfCharacterIsAWarningInAChosenEncoding) {
  const std::string whole = encode("前方有龙", Encoding::gbk);
  EXPECT_THAT(lint(map_with_sign(whole), {.encoding = Encoding::gbk}), IsEmpty());
  EXPECT_THAT(lint(map_with_sign(whole.substr(0, 7)), {.encoding = Encoding::gbk}),
              ElementsAre(Finding("text-undecodable", At(9, 9), Is(Severity::warning), Says("ends inside"))));
}

TEST(TextUndecodable, ATextLeftInAnotherLanguageIsANote) {
  Map map = map_with_sign(encode("Дальше дороги нет, путник. Поверни назад.", Encoding::windows_1251));
  EXPECT_THAT(lint(map, "text-undecodable"), IsEmpty());
  map.header.description = encode(
      "很久以前，两个国王为了争夺河边的土地打了很多年的仗。现在你必须带领军队打败所有的敌人，保护自己的城市和人民。",
      Encoding::gbk);
  EXPECT_THAT(lint(map, "text-undecodable"),
              ElementsAre(Finding("text-undecodable", Is(Severity::note), Says("seems to be"))));
}

TEST(TextOverLimit, TheLimitsThemselvesAreFine) {
  const auto with_extra = [](std::size_t extra) {
    Map map = two_player_map().with(
        hero(Player::red, orrin).set<Hero>([&](Hero& body) { body.name = std::string(12 + extra, 'a'); }), {9, 9});
    map.header.name.assign(30 + extra, 'a');
    map.header.description.assign(300 + extra, 'a');
    map.header.rumors.resize(30 + extra);
    map.header.rumors[1].text.assign(300 + extra, 'a');
    return lint(map, "text-over-limit");
  };
  EXPECT_THAT(with_extra(0), IsEmpty());
  EXPECT_THAT(with_extra(1),
              ElementsAre(Says("name has 31"), Is(Severity::note), Says("31 rumors"), Says("Rumor 2"), At(9, 9)));
}

TEST(TextOverLimit, TheHdEditionRefusesALongDescription) {
  const Map map = two_player_map(editions::roe).edit([](Map& draft) { draft.header.description.assign(301, 'a'); });
  EXPECT_THAT(lint(map, {.target = Engine::hd}), ElementsAre(Finding("text-over-limit", Says("HD Edition"))));
}

TEST(TextMarkupBroken, BracesMustPair) {
  EXPECT_THAT(lint(map_with_sign("{Beware\nof the dog"), "text-markup-broken"),
              ElementsAre(Finding("text-markup-broken", At(9, 9))));
  EXPECT_THAT(lint(map_with_sign("Beware} of the dog"), "text-markup-broken"), ElementsAre(Says("} without")));
  EXPECT_THAT(lint(map_with_sign(std::string("a\0b", 3)), "text-markup-broken"), ElementsAre(Says("NUL")));
  EXPECT_THAT(lint(map_with_sign("{Beware}\r\nof the {dog}"), "text-markup-broken"), IsEmpty());
}

TEST(TextMarkupBroken, HalfOfADoubleByteCharacterIsNoBrace) {
  const std::string text = encode("ボート", Encoding::shift_jis);
  ASSERT_EQ(text[1], '{');
  EXPECT_THAT(lint(map_with_sign(text), "text-markup-broken", {.encoding = Encoding::shift_jis}), IsEmpty());
}

TEST(TextMarkupBroken, TheNameIsOneLine) {
  const Map map = two_player_map().edit([](Map& draft) { draft.header.name = "Two\nLines"; });
  EXPECT_THAT(lint(map, "text-markup-broken"), ElementsAre(Says("The map's name has a tab or a line break")));
}

TEST(TextKeyCollision, TwoSignsOnOneTileInVcmi) {
  const auto with_second = [](std::string_view message, Position at, Engine target) {
    return lint(MapBuilder(map_with_sign("North")).with(sign(message), at), "text-key-collision", {.target = target});
  };
  EXPECT_THAT(with_second("South", {9, 9}, Engine::vcmi), ElementsAre(Finding("text-key-collision", At(9, 9))));
  EXPECT_THAT(with_second("North", {9, 9}, Engine::vcmi), IsEmpty());
  EXPECT_THAT(with_second("South", {10, 9}, Engine::vcmi), IsEmpty());
  EXPECT_THAT(with_second("South", {9, 9}, Engine::sod), IsEmpty());
}

TEST(TextOverLimit, FindingsWithoutAnObjectHaveKeysThatIgnoreTheLength) {
  Map map = two_player_map();
  map.header.name = map.header.description = std::string(400, 'a');
  const auto key_is = [](const char* key) { return testing::Field(&lint::Finding::key, key); };
  EXPECT_THAT(lint(map, "text-over-limit"), ElementsAre(key_is("name"), key_is("description")));
  EXPECT_THAT(lint(map), IsEmpty());
}

}  // namespace
}  // namespace h3m::test

#include "h3m/text/encoding.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::SizeIs;

Map eventful_map() {
  return two_player_map().edit([](Map& map) {
    map.events = {event_on(1, "Start", "Welcome"), event_on(7, "Tax", "Pay up"), event_on(7, "Fair", "Come")};
    map.header.rumors = {{"Gold", "There is gold"}};
  });
}

std::vector<std::string> settings_review(const Edit& edit, const diff::Options& options = {}) {
  return review_of(eventful_map(), edited(eventful_map(), edit), options);
}

TEST(SettingsChanges, OneInsertedEventIsOneChange) {
  EXPECT_THAT(
      settings_review([](Map& map) { map.events.insert(map.events.begin() + 1, event_on(3, "Storm", "Rain")); }),
      ElementsAre(R"(gameplay: Event "Storm" (day 3) added: message "Rain")"));
}

TEST(SettingsChanges, AnEventOnAnotherDayIsOneChangeThoughTheEditorSortsIt) {
  const Edit edit = [](Map& map) {
    map.events[0].first_day = 19;
    std::rotate(map.events.begin(), map.events.begin() + 1, map.events.end());
  };
  EXPECT_THAT(settings_review(edit), ElementsAre(R"(gameplay: Event "Start" (day 20): first day 1 -> 20)"));
}

TEST(SettingsChanges, AnElementIsNamedInTheSingular) {
  EXPECT_THAT(settings_review([](Map& map) { map.header.reserved_heroes = {orrin}; }),
              ElementsAre("gameplay: Map: reserved hero added: Orrin"));
}

TEST(SettingsChanges, TheOrderOfEventsMattersWithinADay) {
  EXPECT_THAT(settings_review([](Map& map) { std::swap(map.events[1], map.events[2]); }),
              ElementsAre("gameplay: Map: events 1 entry reordered"));
  EXPECT_THAT(settings_review([](Map& map) { std::swap(map.events[0], map.events[1]); }),
              ElementsAre("cosmetic: Map: events 1 entry reordered"));
}

TEST(SettingsChanges, ATranslationIsTextAlone) {
  const Edit translate = [](Map& map) {
    for (TimedEvent& event : map.events) event.name = event.message = "Neu: " + event.name;
    map.header.rumors = {{"Schatz", "Hier liegt Gold"}};
    map.header.custom_heroes = {{.hero = orrin, .name = "Orrin der Kluge"}};
    map.header.hero_settings[0].enable().biography = Text("Ein Ritter");
    body_at<Town>(map, {4, 30}).name = Text("Altstadt");
  };
  EXPECT_THAT(settings_review(translate), testing::AllOf(SizeIs(11), testing::Each(testing::StartsWith("text: "))));
}

TEST(SettingsChanges, SetsShowWhatCameAndWent) {
  const Map before = two_player_map().edit([](Map& map) { map.header.banned_spells = {SpellId::fly}; });
  const Map after = edited(before, [](Map& map) { map.header.banned_spells = {SpellId::town_portal}; });
  EXPECT_THAT(review_of(before, after), ElementsAre("gameplay: Map: banned spells + Town Portal; - Fly"));
}

TEST(SettingsChanges, ANewTypeOfConditionIsOneChangeWithAllThatBelongsToIt) {
  const Edit edit = [](Map& map) { map.header.victory = {.type = VictoryType::capture_town, .target = {30, 30}}; };
  EXPECT_THAT(
      settings_review(edit),
      ElementsAre("gameplay: Victory condition: type standard -> capture town (target Town (Castle) (30, 30, 0))"));
}

TEST(SettingsChanges, JunkShowsOnlyAsStorage) {
  const Edit edit = [](Map& map) {
    map.header.player(Player::pink).factions = {Faction::tower};
    map.header.playable.byte = 7;
    map.header.banned_skills.set(31);
    map.tiles[0].road_frame = 3;
    map.tail.clear();
  };
  EXPECT_THAT(settings_review(edit), IsEmpty());
  EXPECT_THAT(settings_review(edit, {diff::every_kind}),
              testing::AllOf(SizeIs(5), testing::Each(testing::StartsWith("storage: "))));
}

TEST(SettingsChanges, EmptySettingsOfAHeroAreStorage) {
  EXPECT_THAT(settings_review([](Map& map) { map.header.hero_settings[5].enable(); }, {diff::every_kind}),
              ElementsAre(testing::StartsWith("storage: Settings of ")));
}

TEST(SettingsChanges, CompressionIsStorage) {
  const Edit unpack = [](Map& map) { map.container.clear(); };
  EXPECT_THAT(settings_review(unpack), IsEmpty());
  EXPECT_THAT(settings_review(unpack, {diff::every_kind}),
              ElementsAre("storage: Compression: the same data, packed in another way"));
}

TEST(SettingsChanges, TheSameWordsInTwoEncodingsAreNoChange) {
  const auto map_in = [](Encoding encoding, std::string_view words) -> Map {
    return two_player_map().edit([&](Map& map) { map.header.description = encode(words, encoding); });
  };
  const std::string_view russian = "Дракон спит в старой башне у реки.";
  EXPECT_THAT(review_of(map_in(Encoding::windows_1251, russian), map_in(Encoding::utf_8, russian)), IsEmpty());
  // Too short to detect, but nothing else explains the bytes.
  EXPECT_THAT(review_of(map_in(Encoding::windows_1250, "ż"), map_in(Encoding::utf_8, "Zażółć")), SizeIs(1));
  EXPECT_THAT(review_of(map_in(Encoding::windows_1250, "Może"), map_in(Encoding::utf_8, "Może")), IsEmpty());
}

TEST(SettingsChanges, LongTextGetsAWordDiff) {
  const auto described = [](std::string text) -> Map {
    return two_player_map().edit([&](Map& map) { map.header.description = text; });
  };
  const std::string start = "Long ago, when the rivers still ran north and the old king was young, ";
  EXPECT_THAT(review_of(described(start + "a red dragon came."), described(start + "two black dragons came.")),
              ElementsAre("text: Map: description changed\n"
                          "    ... north and the old king was young, [-a red dragon-]{+two black dragons+} came."));
}

TEST(SettingsChanges, AnErmScriptIsGameplayAndGetsALineDiff) {
  const auto scripted = [](std::string line) -> Map {
    return two_player_map(editions::wog).edit([&](Map& map) {
      map.events = {event_on(600, "Code", "ZVSE\r\na\r\nb\r\nc\r\n" + line + "\r\nd\r\n")};
    });
  };
  EXPECT_THAT(review_of(scripted("!#VRv1:S1;"), scripted("!#VRv1:S2;")),
              ElementsAre("gameplay: Event \"Code\" (day 600): message changed\n    @ line 3\n      b\n      c\n"
                          "    - !#VRv1:S1;\n    + !#VRv1:S2;\n      d"));
}

TEST(TerrainChanges, PaintingIsSummedUpWithTheBorderThatTheEditorRedraws) {
  const Map after = two_player_map().with_terrain(Terrain::snow, {2, 2}, {5, 4}).edit([](Map& map) {
    map.tile({6, 3}).terrain_frame = 9;
    map.tile({20, 20}).terrain_frame = 9;
    map.tile({30, 3}).road = Road::gravel;
  });
  EXPECT_THAT(review_of(two_player_map(), after),
              ElementsAre("gameplay: Terrain: 12 tiles, Grass -> Snow, within (2, 2)-(5, 4) on the surface",
                          "gameplay: Road (30, 3, 0): none -> Gravel",
                          testing::MatchesRegex(R"(cosmetic: Terrain \(20, 20, 0\): frame .* -> frame 9)")));
  EXPECT_THAT(review_of(two_player_map(), after, {.itemise = true}), SizeIs(14));
}

TEST(TerrainChanges, OtherSizesCompareWhereTheyOverlap) {
  const Map after = MapBuilder(editions::sod, 72, 2).with_terrain(Terrain::lava, {35, 0}, {50, 0});
  EXPECT_THAT(
      review_of(MapBuilder(), after),
      ElementsAre("gameplay: Map: size 36 -> 72", "gameplay: Map: underground no -> yes",
                  "gameplay: Terrain: 3,888 tiles added, 3,873 Grass, 15 Lava, within (0, 0)-(71, 71) on the surface",
                  "gameplay: Terrain: 5,184 tiles added, Rock, within (0, 0)-(71, 71) underground",
                  "gameplay: Terrain (35, 0, 0): Grass -> Lava"));
}

TEST(CampaignChanges, GoScenarioByScenario) {
  const auto document = [](Campaign campaign) { return Document{"saga.h3c", std::move(campaign), {}, {{}, {}}}; };
  const Campaign before = campaign_of({two_player_map(), eventful_map()});
  Campaign after = before;
  after.header.scenarios[0].difficulty = Difficulty::expert;
  after.header.scenarios[3].difficulty = Difficulty::expert;  // A region without a map.
  after.maps[1].events.pop_back();
  const auto changes = diff::compare(document(before), document(after));
  ASSERT_THAT(changes, SizeIs(2));
  EXPECT_EQ(changes[0].subject, "Scenario 1");
  EXPECT_EQ(changes[0].field, "difficulty");
  EXPECT_EQ(changes[1].op, diff::Op::remove);
  EXPECT_EQ(changes[1].scenario, 2);
}

}  // namespace
}  // namespace h3m::test

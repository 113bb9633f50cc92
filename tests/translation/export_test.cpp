#include "h3m/translation/export.hpp"

#include <gmock/gmock.h>

#include "h3m/format/campaign_file.hpp"
#include "support/map_builder.hpp"
#include "translation/documents.hpp"

namespace h3m::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsSupersetOf;

std::vector<std::string> listing(const PoFile& file) {
  std::vector<std::string> lines;
  lines.reserve(file.entries.size());
  for (const PoEntry& entry : file.entries) lines.push_back(entry.context + " = " + entry.source);
  return lines;
}

/// The strings of a map other than its name and description.
std::vector<std::string> strings_in(Map map, const ExportOptions& options = {}) {
  map.header.name = map.header.description = "";
  return listing(export_strings(document_of(map), options));
}

TEST(Export, EachStringHasItsPlaceAsItsContext) {
  Quest quest = quest_for(spyglass);
  quest.proposal = "Bring it";
  const Piece festive_town = town(Player::none).set<Town>([](Town& body) {
    body.name = Text("Ford");
    body.events = {{.event = {.name = "feast", .message = "A feast"}}};
  });
  const Map map = two_player_map()
                      .with(sign("Keep out"), {3, 3})
                      .with(festive_town, {10, 10})
                      .with(seers_hut(quest), {20, 5})
                      .edit([](Map& m) {
                        m.header.rumors = {{"gossip", "They say so"}};
                        m.header.custom_heroes = {{.hero = valeska, .name = "Val"}};
                        m.header.hero_settings.at(1).enable().biography = Text("An archer");
                        m.events = {{.name = "start", .message = "Welcome"}};
                      });
  EXPECT_THAT(
      strings_in(map),
      ElementsAre("Hero Valeska: name = Val", "Rumor 1: text = They say so", "Hero Valeska: biography = An archer",
                  "Sign at (3, 3, 0): message = Keep out", "Town at (10, 10, 0): name = Ford",
                  "Town at (10, 10, 0): event 1, message = A feast",
                  "Seer's Hut at (20, 5, 0): quest 1, proposal = Bring it", "Timed event 1: message = Welcome"));
}

TEST(Export, ErmScriptsBlankStringsAndUnusedPlayersAreLeftOut) {
  const Map map = two_player_map(editions::wog).with(sign(" \n"), {3, 3}).edit([](Map& m) {
    m.events = {{.message = "\r\n ZVSE\n!!IF:M^Hello^;"}};
    m.header.player(Player::pink).heroes = {{orrin, "Junk"}};
  });
  EXPECT_THAT(strings_in(map), ElementsAre());
}

TEST(Export, TheEditorsNamesAreNotesUnlessAskedFor) {
  const Map map =
      two_player_map().edit([](Map& m) { m.events = {{.name = "start", .message = "Hi", .first_day = 6}}; });
  EXPECT_THAT(exported(document_of(map)).entries.back().notes, ElementsAre("Day 7", "Named \"start\" in the editor"));
  EXPECT_THAT(strings_in(map, {.editor_names = true}),
              ElementsAre("Timed event 1: name = start", "Timed event 1: message = Hi"));
}

TEST(Export, AHotaScriptIsKnownByItsIdAndItsVariablesAreNotText) {
  const Map map = two_player_map(editions::hota(9)).edit([](Map& m) {
    Scripts& scripts = m.header.hota.scripts.enable();
    scripts.scripts[1] = {{.id = 12, .block = {.actions = {{.type = ActionType::message, .texts = {"Dawn"}}}}}};
    scripts.variables = {{.id = 1, .name = "counter"}};
  });
  EXPECT_THAT(strings_in(map, {.editor_names = true}), ElementsAre("Player script 12: action 1, message = Dawn"));
}

TEST(Export, ObjectsOnOneTileGetDifferentContexts) {
  EXPECT_THAT(strings_in(two_player_map().with(sign("A"), {3, 3}).with(sign("A"), {3, 3})),
              ElementsAre("Sign at (3, 3, 0): message = A", "Sign at (3, 3, 0): message (2) = A"));
}

TEST(Export, AHerosNameComesOnceUnlessItsCopiesDisagree) {
  MapBuilder builder =
      two_player_map().with(hero(Player::red, orrin).set<Hero>([](Hero& body) { body.name = Text("Bob"); }), {9, 9});
  EXPECT_THAT(strings_in(builder), ElementsAre("Hero at (9, 9, 0): name = Bob"));
  builder.edit([](Map& m) { m.header.player(Player::red).lobby_name = "Rob"; });
  EXPECT_THAT(strings_in(builder), ElementsAre("Player Red: lobby name = Rob", "Hero at (9, 9, 0): name = Bob"));
}

TEST(Export, ControlCharactersStandAsTheirPictures) {
  EXPECT_THAT(strings_in(two_player_map().with(sign(std::string("a\0b\4\r\n\t", 7)), {3, 3})),
              Contains("Sign at (3, 3, 0): message = a␀b␄\r\n\t"));
}

TEST(Export, ACampaignHasItsOwnTextAndThatOfEachMap) {
  Campaign campaign = campaign_of({two_player_map(), two_player_map().with(sign("Halt"), {3, 3})});
  campaign.header.scenarios[1].prologue[0] = CutScene{.text = "Later"};
  const Document document = load_document(InputFile{.content = Content(write_campaign(campaign))});
  EXPECT_THAT(listing(exported(document)),
              IsSupersetOf({"Campaign: name = Test Campaign", "Scenario 2: prologue 1, text = Later",
                            "Map 1: name = Test Map", "Map 2, Sign at (3, 3, 0): message = Halt"}));
}

}  // namespace
}  // namespace h3m::test

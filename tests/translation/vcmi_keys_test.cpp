#include <gmock/gmock.h>

#include "h3m/format/campaign_file.hpp"
#include "h3m/translation/detail/check.hpp"
#include "h3m/translation/detail/vcmi/conversion.hpp"
#include "h3m/translation/detail/vcmi/keys.hpp"
#include "support/map_builder.hpp"
#include "translation/documents.hpp"

namespace h3m::test {
namespace {

using detail::VcmiTexts;
using testing::ElementsAre;
using testing::IsEmpty;

VcmiTexts keys_in(Map map) {
  map.header.name = map.header.description = "";
  return detail::export_vcmi(document_of(map), "a").texts;
}

detail::VcmiFile file_with(const VcmiTexts& texts) { return detail::read_vcmi(as_bytes(detail::write_vcmi(texts))); }

Map with_keys_imported(const Map& map, const VcmiTexts& texts) {
  Document document = document_of(map);
  import_strings(document, detail::import_vcmi(document, "a", file_with(texts)).file);
  return std::get<Map>(document.content);
}

Piece hero_called(HeroId who, const std::string& name) {
  return hero(Player::red, who).set<Hero>([&](Hero& body) { body.name = name; });
}

Map with_events(const std::vector<std::pair<std::uint16_t, std::string>>& days) {
  Map map = two_player_map();
  for (const auto& [day, message] : days) map.events.push_back({.message = message, .first_day = day});
  return map;
}

/// "KEY: MESSAGE" for a file that was written for `old`.
std::vector<std::string> problems_after(const Map& old, const Map& map, const VcmiTexts& texts) {
  const Document old_document = document_of(old);
  const detail::OldVersion version{old_document, "a"};
  const detail::VcmiCheck checked =
      detail::check_vcmi(document_of(map), file_with(texts), {.name = "a", .old = &version});
  std::vector<std::string> lines;
  lines.reserve(checked.check.problems.size());
  for (const detail::TranslationProblem& problem : checked.check.problems)
    lines.push_back(problem.entry + ": " + problem.message);
  return lines;
}

TEST(VcmiKeys, TheNameIsInLowerCaseAndHasNoDots) {
  EXPECT_EQ(detail::vcmi_name("maps/pack.zip!/ Isles v1.2 (B) .H3M"), "isles v12 (b)");
  EXPECT_EQ(detail::vcmi_name("a.b/Saga.h3c.gz"), "saga");
}

TEST(VcmiKeys, EachKindOfTextHasItsKey) {
  Quest quest = quest_for(spyglass);
  quest.proposal = "Bring";
  quest.reminder = "Well?";
  quest.completion = "Thanks";
  const Map map =
      two_player_map()
          .with(sign("Sign"), {3, 3})
          .with(sign(""), {4, 3})
          .with(town(Player::none).set<Town>([](Town& body) {
            body.name = Text("Ford");
            body.events = {{.event = {.name = "silent"}}, {.event = {.message = "Feast"}}};
          }),
                {10, 10})
          .with(seers_hut(quest), {20, 5})
          .with(monster(hydra).set<Monster>([](Monster& body) { body.treasure.enable().message = "Hiss"; }), {21, 7})
          .with(artifact(spyglass).set<Artifact>([](Artifact& body) { body.guard.enable().message = "Mine"; }), {22, 9})
          .edit([](Map& m) {
            m.header.rumors = {{"gossip", "They say"}};
            m.header.custom_heroes = {{.hero = valeska, .name = "Val"}};
            m.header.hero_settings.at(1).enable().biography = Text("Archer");
            m.header.player(Player::blue).lobby_hero = orrin;
            m.header.player(Player::blue).lobby_name = "Lobby";
            m.header.player(Player::blue).heroes = {{orrin, "Listed"}};
            m.events = {{.message = "ZVSE\n!!IF:M^a^;"}, {.name = "start", .message = "Welcome"}};
          });
  EXPECT_EQ(keys_in(map), (VcmiTexts{{"map.a.sign.3.3.0.message", "Sign"},
                                     {"map.a.town.12.10.0.name", "Ford"},  // The anchor, not the gate.
                                     {"map.a.town.12.10.0.event.1.description", "Feast"},
                                     {"map.a.quest.20.5.0.firstVisit", "Bring"},
                                     {"map.a.quest.20.5.0.nextVisit", "Well?"},
                                     {"map.a.quest.20.5.0.completed", "Thanks"},
                                     {"map.a.monster.21.7.0.message", "Hiss"},
                                     {"map.a.guards.22.9.0.message", "Mine"},
                                     {"map.a.header.rumor.0.text", "They say"},
                                     {"map.a.header.heroes.1", "Val"},
                                     {"map.a.heroes.1.biography", "Archer"},
                                     {"map.a.header.player.1.mainHeroName", "Lobby"},
                                     {"map.a.header.heroNames.0", "Listed"},
                                     {"map.a.event.1.description", "Welcome"}}));
}

TEST(VcmiKeys, TheTextsOfAScriptAreCountedInFileOrder) {
  const script::Action message{.type = ActionType::message, .texts = {"Inner"}};
  const script::Action quest{
      .type = ActionType::quest, .texts = {"Ask", "", "Done", "Hint"}, .blocks = {{.actions = {message}}}};
  const Map map = two_player_map(editions::hota(9)).edit([&](Map& m) {
    m.header.hota.scripts.enable().scripts[3] = {{.id = 7, .block = {.actions = {quest}}}};
  });
  EXPECT_EQ(keys_in(map), (VcmiTexts{{"map.a.questEvents.7.questProposal.0", "Ask"},
                                     {"map.a.questEvents.7.questCompletion.2", "Done"},
                                     {"map.a.questEvents.7.questHint.3", "Hint"},
                                     {"map.a.questEvents.7.message.4", "Inner"}}));
}

TEST(VcmiKeys, ACampaignCountsItsUnusedRegions) {
  Campaign campaign = campaign_of({two_player_map().with(sign("Sign"), {3, 3})});
  std::swap(campaign.header.scenarios.at(0), campaign.header.scenarios.at(1));
  campaign.header.scenarios[1].file_name = "First.1.H3M";
  campaign.header.scenarios[1].description = "Region";
  campaign.header.scenarios[1].epilogue[0].enable().text = "End";
  const Document document = load_document(InputFile{.path = "a.h3c", .content = Content(write_campaign(campaign))});
  EXPECT_THAT(detail::export_vcmi(document, "a").texts,
              testing::IsSupersetOf(VcmiTexts{{"campaign.a.name", "Test Campaign"},
                                              {"campaign.a.First.1.H3M.region", "Region"},
                                              {"campaign.a.First.1.H3M.epilog", "End"},
                                              {"map.a:1.sign.3.3.0.message", "Sign"}}));
}

TEST(VcmiKeys, OfTwoTextsWithOneKeyOnlyTheLastIsTranslated) {
  const Map map = two_player_map().with(sign("Under"), {3, 3}).with(sign("Over"), {3, 3});
  EXPECT_EQ(keys_in(map), (VcmiTexts{{"map.a.sign.3.3.0.message", "Over"}}));
  EXPECT_EQ(detail::export_vcmi(document_of(map), "a").hidden, 1U);
  const Map result = with_keys_imported(map, {{"map.a.sign.3.3.0.message", "Oben"}});
  EXPECT_EQ(result.objects.at(2).body.get<Sign>()->message, "Under");
  EXPECT_EQ(result.objects.at(3).body.get<Sign>()->message, "Oben");
}

TEST(VcmiKeys, OneTranslatedCopyOfAHerosNameServesAll) {
  const Map result = with_keys_imported(two_player_map().with(hero_called(valeska, "Val"), {9, 9}),
                                        {{"map.a.heroes.1.name", "Val"}, {"map.a.header.heroNames.1", "Wala"}});
  EXPECT_EQ(*result.objects.back().body.get<Hero>()->name, "Wala");
  EXPECT_EQ(result.header.player(Player::red).heroes.at(0).name, "Wala");
}

TEST(VcmiKeys, VcmisOwnNumberForAHeroIsUsedOnlyIfItCanMeanOneHero) {
  MapBuilder map = two_player_map(editions::hota(9)).with(hero_called(HeroId{160}, "Ann"), {9, 9});
  const VcmiTexts texts{{"map.a.heroes.339.name", "Anna"}};
  EXPECT_EQ(*with_keys_imported(map, texts).objects.back().body.get<Hero>()->name, "Anna");
  map.with(hero_called(HeroId{161}, "Bob"), {12, 9});
  const detail::VcmiImport keyed = detail::import_vcmi(document_of(map), "a", file_with(texts));
  EXPECT_THAT(keyed.file.entries, IsEmpty());
  EXPECT_EQ(keyed.problems.at(0).kind, detail::TranslationProblem::Kind::unknown_hero);
}

TEST(VcmiKeys, AnEmptyTextIsNoTranslation) {
  const Map map = two_player_map().with(sign("Sign"), {3, 3});
  const VcmiTexts texts{{"map.a.sign.3.3.0.message", ""}};
  EXPECT_EQ(with_keys_imported(map, texts), map);
  EXPECT_EQ(detail::import_vcmi(document_of(map), "a", file_with(texts)).translated, 0U);
}

TEST(StaleKeys, AMovedObjectHasANewKey) {
  EXPECT_THAT(problems_after(two_player_map().with(sign("Stop"), {3, 3}), two_player_map().with(sign("Stop"), {20, 3}),
                             {{"map.a.sign.3.3.0.message", "Halt"}}),
              ElementsAre("map.a.sign.3.3.0.message: its text has moved; the new key is map.a.sign.20.3.0.message"));
}

TEST(StaleKeys, AnInsertedEventShiftsKeysThatAreStillValid) {
  const Map old = with_events({{1, "One"}, {5, "Five"}});
  const Map map = with_events({{1, "One"}, {3, "Three"}, {5, "Five"}});
  VcmiTexts texts{{"map.a.event.0.description", "Eins"}, {"map.a.event.1.description", "Fuenf"}};
  EXPECT_THAT(problems_after(old, map, texts),
              ElementsAre("map.a.event.1.description: its text has moved; the new key is map.a.event.2.description"));
  texts["map.a.event.2.description"] = std::exchange(texts["map.a.event.1.description"], "Drei");
  EXPECT_THAT(problems_after(old, map, texts), IsEmpty()) << "the keys have been mended";
}

TEST(StaleKeys, ARemovedEventLeavesItsKeyToTheNext) {
  const Map old = with_events({{1, "One"}, {5, "Five"}});
  const Map map = with_events({{5, "Five"}});
  EXPECT_THAT(
      problems_after(old, map, {{"map.a.event.0.description", "Eins"}, {"map.a.event.1.description", "Fuenf"}}),
      ElementsAre("map.a.event.0.description: its text is no longer in the map, and another has its key: \"One\"",
                  "map.a.event.1.description: its text has moved; the new key is map.a.event.0.description"));
  EXPECT_THAT(problems_after(old, map, {{"map.a.event.0.description", "Fuenf"}}), IsEmpty());
}

TEST(StaleKeys, AChangedOriginalAsksForANewTranslation) {
  EXPECT_THAT(
      problems_after(with_events({{1, "One"}}), with_events({{1, "First"}}), {{"map.a.event.0.description", "Eins"}}),
      ElementsAre("map.a.event.0.description: the original text has changed; check the translation"));
}

}  // namespace
}  // namespace h3m::test

#include "h3m/translation/detail/translated_map.hpp"

#include <gmock/gmock.h>

#include "h3m/translation/import.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"
#include "translation/documents.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

/// "Stop = Halt", or "Stop ? Halt" if it is fuzzy.
std::vector<std::string> recovered_pairs(const Map& original, const Map& translated) {
  const PoFile file = detail::recover_translation(document_of(original), document_of(translated), {}, "").file;
  std::vector<std::string> lines;
  lines.reserve(file.entries.size());
  for (const PoEntry& entry : file.entries)
    lines.push_back(entry.source + (entry.fuzzy ? " ? " : " = ") + entry.translation);
  return lines;
}

Map map_of_rumors(const std::vector<Rumor>& rumors) {
  return two_player_map().edit([&](Map& m) { m.header.rumors = rumors; });
}

Piece talking_monster(CreatureId creature, std::uint16_t count, const std::string& message) {
  return monster(creature, count).identified(77).set<Monster>([&](Monster& body) {
    body.treasure.enable().message = message;
  });
}

TEST(TranslatedMap, ObjectsInPlaceAreCertainWhateverTheirOrder) {
  EXPECT_THAT(
      recovered_pairs(two_player_map().with(sign("Stop"), {3, 3}).with(sign("Go"), {4, 3}).with(sign("Same"), {5, 3}),
                      two_player_map().with(sign("Same"), {5, 3}).with(sign("Los"), {4, 3}).with(sign("Halt"), {3, 3})),
      ElementsAre("Stop = Halt", "Go = Los"));
}

TEST(TranslatedMap, AMovedSignIsAGuessButAMovedMonsterHasItsIdentifier) {
  EXPECT_THAT(
      recovered_pairs(two_player_map().with(sign("Stop"), {3, 3}).with(talking_monster(hydra, 5, "Hiss"), {9, 9}),
                      two_player_map().with(sign("Halt"), {4, 4}).with(talking_monster(hydra, 8, "Zisch"), {20, 9})),
      ElementsAre("Stop ? Halt", "Hiss = Zisch"));
}

TEST(TranslatedMap, AnotherMonsterOrAnotherQuestMaySayOtherThings) {
  const auto seer = [](ArtifactId wanted, const std::string& proposal) {
    Quest quest = quest_for(wanted);
    quest.proposal = proposal;
    return seers_hut(quest);
  };
  EXPECT_THAT(
      recovered_pairs(
          two_player_map().with(talking_monster(hydra, 5, "Hiss"), {9, 9}).with(seer(spyglass, "Glass"), {3, 3}),
          two_player_map().with(talking_monster(pikeman, 5, "Halt"), {9, 9}).with(seer(ArtifactId{7}, "Axt"), {3, 3})),
      ElementsAre("Hiss ? Halt", "Glass ? Axt"));
}

TEST(TranslatedMap, EventsAreKnownByTheirDays) {
  const Map original = two_player_map().edit([](Map& m) {
    m.events = {{.name = "a", .message = "One", .first_day = 1}, {.name = "b", .message = "Five", .first_day = 5}};
  });
  const Map translated = two_player_map().edit([](Map& m) {
    m.events = {{.name = "x", .message = "Vom Uebersetzer"},
                {.name = "y", .message = "Eins", .first_day = 1},
                {.name = "z", .message = "Fuenf", .first_day = 5}};
  });
  EXPECT_THAT(recovered_pairs(original, translated), ElementsAre("One = Eins", "Five = Fuenf"));
  EXPECT_THAT(detail::recover_translation(document_of(original), document_of(translated), {}, "").left_over,
              ElementsAre("Timed event 1: message"));
}

TEST(TranslatedMap, RumorsGoByTheirNamesOrElseByTheirOrder) {
  const Map original = map_of_rumors({{"a", "One"}, {"b", "Two"}});
  EXPECT_THAT(recovered_pairs(original, map_of_rumors({{"b", "Zwei"}, {"a", "Eins"}})),
              ElementsAre("One = Eins", "Two = Zwei"));
  EXPECT_THAT(recovered_pairs(original, map_of_rumors({{"x", "Eins"}, {"y", "Zwei"}})),
              ElementsAre("One = Eins", "Two = Zwei"));
  EXPECT_THAT(recovered_pairs(original, map_of_rumors({{"y", "Zwei"}})), ElementsAre("One ? Zwei"));
  EXPECT_THAT(recovered_pairs(map_of_rumors({{"a", "One"}, {"b", "Two"}, {"a", "Three"}}),
                              map_of_rumors({{"x", "Eins"}, {"y", "Zwei"}, {"a", "Drei"}})),
              ElementsAre("One = Eins", "Two = Zwei", "Three = Drei"));
}

TEST(TranslatedMap, WhatTheDiffCallsRemovedAndAddedIsOfferedAsFuzzy) {
  const auto map_of = [](const std::string& message, std::uint16_t day, Position at) -> Map {
    return two_player_map().with(sign(message + "!"), at).edit([&](Map& m) {
      m.events = {{.name = message, .message = message, .first_day = day}};
    });
  };
  EXPECT_THAT(recovered_pairs(map_of("Stop", 1, {3, 3}), map_of("Halt", 2, {20, 20})),
              ElementsAre("Stop! ? Halt!", "Stop ? Halt"));
}

TEST(TranslatedMap, AnUntranslatedTextInAnotherPlaceIsNoTranslation) {
  const std::string text = "Nobody has translated this";
  EXPECT_THAT(recovered_pairs(two_player_map().with(sign("Stop"), {3, 3}).with(sign(text), {9, 3}),
                              two_player_map().with(sign(text), {3, 3}).with(sign(text), {9, 3})),
              ElementsAre("Stop ? " + text));
}

TEST(TranslatedMap, TheOrderIsNotBelievedAgainstTheLengths) {
  const std::string long_text(200, 'a');
  const std::string long_translation(220, 'b');
  EXPECT_THAT(recovered_pairs(map_of_rumors({{"a", "One"}, {"b", long_text}}),
                              map_of_rumors({{"y", long_translation}, {"x", "Eins"}})),
              ElementsAre("One ? " + long_translation, long_text + " ? Eins"));
}

TEST(TranslatedMap, TheTranslationMayBeInAnotherFormat) {
  const auto map_in = [](Edition edition, const std::string& name, const std::string& message) -> Map {
    return two_player_map(edition)
        .with(hero(Player::red, valeska).set<Hero>([&](Hero& body) { body.name = name; }), {9, 9})
        .edit([&](Map& m) { m.events = {{.message = message}}; });
  };
  EXPECT_THAT(recovered_pairs(map_in(editions::roe, "Val", "Hello"), map_in(editions::hota(9), "Wala", "Hallo")),
              UnorderedElementsAre("Val = Wala", "Hello = Hallo"));
}

TEST(TranslatedMap, ThePoFileRemembersTheCodePage) {
  Document original = document_of(two_player_map().with(sign("River"), {3, 3}));
  const Document translated =
      document_of(two_player_map().with(sign("\xD0\xE5\xEA\xE0"), {3, 3}), Encoding::windows_1251);
  const std::string po = write_po(detail::recover_translation(original, translated, {}, "").file);
  import_strings(original, read_po(as_bytes(po)));
  EXPECT_EQ(file_of(original), file_of(translated));
  EXPECT_TRUE(
      detail::recover_translation(document_of(two_player_map().with(sign("River"), {3, 3})), translated, {}, "pl")
          .file.entries.at(0)
          .fuzzy)
      << "it would stop the import into the Polish code page";
}

TEST(PoPadding, GettextAcceptsOtherLineBreaksAtTheEndsAndImportGetsThemBack) {
  PoFile file{.project = "Test", .language = "de"};
  const std::vector<std::string> shapes{"a", "a\n", "\na", "\n", " a ", "\r\na\r\n"};
  for (const std::string& source : shapes) {
    for (const std::string& translation : shapes)
      file.entries.push_back({std::to_string(file.entries.size()), source, translation});
  }
  const Outcome msgfmt = Scratch().run({"msgfmt", "--check", "-o", "out.mo", "-"}, write_po(file));
  EXPECT_EQ(msgfmt.status, 0) << msgfmt.err;
  const PoFile again = read_po(as_bytes(write_po(file)));
  for (std::size_t index = 0; index < file.entries.size(); ++index) {
    EXPECT_EQ(again.entries.at(index).translation, file.entries[index].translation);
    EXPECT_THAT(again.entries[index].notes, ElementsAre());
  }
}

}  // namespace
}  // namespace h3m::test

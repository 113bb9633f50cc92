#include "h3m/translation/import.hpp"

#include <gmock/gmock.h>

#include "h3m/translation/detail/language_encoding.hpp"
#include "support/locations.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"
#include "translation/documents.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Kind = ImportProblem::Kind;

constexpr Encoding cyrillic = Encoding::windows_1251;

/// A map with a row of signs from (3, 3, 0).
Document signs(const std::vector<std::string>& messages, std::optional<Encoding> encoding = std::nullopt) {
  MapBuilder builder = two_player_map();
  int x = 3;
  for (const std::string& message : messages) builder.with(sign(message), {x++, 3});
  return document_of(builder, encoding);
}

std::vector<std::string> messages_of(const Document& document) {
  std::vector<std::string> messages;
  for (const Object& object : std::get<Map>(document.content).objects) {
    if (const auto* body = object.body.get<Sign>()) messages.push_back(body->message);
  }
  return messages;
}

testing::Matcher<ImportProblem> is_problem(Kind kind, const std::string& words) {
  return testing::AllOf(testing::Field(&ImportProblem::kind, kind),
                        testing::Field(&ImportProblem::message, HasSubstr(words)));
}

TEST(Import, ATranslationIsWrittenInTheChosenEncoding) {
  Document document = signs({"River", "Bridge"});
  const ImportReport report = import_strings(document, translated(document, {{"River", "Река"}}), {cyrillic});
  EXPECT_THAT(messages_of(document), ElementsAre("\xD0\xE5\xEA\xE0", "Bridge"));
  EXPECT_EQ(report.translated, 1U);
  EXPECT_THAT(report.problems, IsEmpty());
  EXPECT_EQ(document.text.encoding(), cyrillic);
}

TEST(Import, TheSameTextInTwoPlacesCanHaveTwoTranslations) {
  Document document = signs({"Well", "Well"});
  PoFile file = translated(document, {{"Well", "Brunnen"}});
  file.entries.back().translation = "Nun";
  import_strings(document, file);
  EXPECT_THAT(messages_of(document), ElementsAre("Brunnen", "Nun"));
}

TEST(Import, TheLanguageChoosesTheEncodingButNotForAMapInUtf8) {
  Document document = signs({"River"});
  Document hd_edition = signs({"River"}, Encoding::utf_8);
  PoFile file = translated(document, {{"River", "Łąka"}});
  file.language = "pl_PL";
  import_strings(document, file);
  import_strings(hd_edition, file);
  EXPECT_THAT(messages_of(document), ElementsAre("\xA3\xB9ka"));
  EXPECT_THAT(messages_of(hd_edition), ElementsAre("Łąka"));
}

TEST(Import, APartialTranslationIntoPlainEnglishLeavesTheRestReadable) {
  Document document = signs({encode("Река", cyrillic), encode("Мост", cyrillic)}, cyrillic);
  PoFile file = translated(document, {{"Река", "River"}});
  file.language = "en";
  const ImportReport report = import_strings(document, file);
  EXPECT_EQ(document.text.encoding(), cyrillic);
  EXPECT_THAT(report.problems, IsEmpty());
}

TEST(Import, LanguagesHaveTheCodePagesOfWindows) {
  EXPECT_EQ(encoding_for_language("uk"), cyrillic);
  EXPECT_EQ(encoding_for_language("sr@latin"), Encoding::windows_1250);
  EXPECT_EQ(encoding_for_language("zh_CN"), Encoding::gbk);
  EXPECT_EQ(encoding_for_language("zh-Hant"), Encoding::big5);
  EXPECT_EQ(encoding_for_language("pt_BR"), Encoding::windows_1252);
  EXPECT_EQ(encoding_for_language("el"), Encoding::windows_1253);
  EXPECT_EQ(encoding_for_language("tr_TR"), Encoding::windows_1254);
  for (const char* baltic : {"lt", "lv", "et"}) EXPECT_EQ(encoding_for_language(baltic), Encoding::windows_1257);
  EXPECT_EQ(encoding_for_language("vi"), std::nullopt);
}

TEST(Import, OddBytesSurviveEvenWhenTheSourceIsCopiedAsItsTranslation) {
  const std::vector<std::string> odd{std::string("a\0b\x1B", 4), "one\r\ntwo\r", "cut \xD6", "河 in UTF-8", "\xFF\xFF"};
  for (const Encoding encoding : all_encodings()) {
    Document document = signs(odd, encoding);
    PoFile file = exported(document);
    file.language = "ru";
    for (PoEntry& entry : file.entries) entry.translation = entry.source;
    EXPECT_THAT(import_strings(document, file).problems, IsEmpty()) << label(encoding);
    EXPECT_EQ(messages_of(document), odd) << label(encoding);
  }
}

TEST(Import, APictureOfAControlCharacterBecomesThatCharacter) {
  Document document = signs({"Old"});
  import_strings(document, translated(document, {{"Old", "a␀b"}}));
  EXPECT_THAT(messages_of(document), ElementsAre(std::string("a\0b", 3)));
}

TEST(Import, AnEditorThatDropsCarriageReturnsDoesNoHarm) {
  Document document = signs({"a\r\nb"});
  import_strings(document, {.entries = {{"Sign at (3, 3, 0): message", "a\nb", "c\nd"}}});
  EXPECT_THAT(messages_of(document), ElementsAre("c\nd"));
}

TEST(Import, EveryCharacterThatDoesNotFitIsNamedAndNothingChanges) {
  Document document = signs({"River", "Bridge"});
  const ImportReport report = import_strings(document, translated(document, {{"River", "żółż"}, {"Bridge", "Most"}}));
  EXPECT_THAT(report.problems,
              ElementsAre(is_problem(Kind::refused, "windows-1252 has no \"ż\" (U+017C) or \"ł\" (U+0142)")));
  EXPECT_THAT(report.sufficient_encodings, ElementsAre(Encoding::windows_1250, Encoding::windows_1257));
  EXPECT_THAT(messages_of(document), ElementsAre("River", "Bridge"));
}

TEST(Import, OnlyCodePagesThatTheGameShowsAreAdvised) {
  const auto advice_for = [](const std::string& translation) {
    Document document = signs({"River"});
    return import_strings(document, translated(document, {{"River", translation}})).sufficient_encodings;
  };
  EXPECT_THAT(advice_for("Река"), ElementsAre(cyrillic));
  EXPECT_THAT(advice_for("Țară"), ElementsAre(Encoding::windows_1250));
  EXPECT_THAT(advice_for("강"), ElementsAre(Encoding::euc_kr));
  EXPECT_THAT(advice_for("Река ★"), IsEmpty());
  EXPECT_THAT(advice_for("נהר"), IsEmpty());
}

TEST(Import, TheYenSignDoesNotBecomeABackslash) {
  Document document = signs({"Price"});
  import_strings(document, translated(document, {{"Price", "¥"}}), {Encoding::shift_jis});
  EXPECT_THAT(messages_of(document), ElementsAre("\x81\x8F"));
}

TEST(Import, TextAsPeopleTypeItIsWrittenAndCanBeImportedAgain) {
  Document document = signs({"Six lands", "River"});
  PoFile file = translated(document, {{"Six lands", "Șase ța\u0306ri"}, {"River", "Râu"}});
  file.language = "ro";
  EXPECT_EQ(import_strings(document, file).with_equivalents, 1U);
  EXPECT_THAT(import_strings(document, file).problems, IsEmpty());
  EXPECT_THAT(messages_of(document), ElementsAre("\xAA"
                                                 "ase \xFE\xE3ri",
                                                 "R\xE2u"));
}

TEST(Import, ASourceTextWithDecomposedAccentsStillMatches) {
  Document document = signs({"\xE9t\xE9"}, Encoding::windows_1252);
  import_strings(document, {.entries = {{"Sign at (3, 3, 0): message", "e\u0301te\u0301", "Summer"}}});
  EXPECT_THAT(messages_of(document), ElementsAre("Summer"));
}

TEST(Import, AnExportThatMisreadOneStringStillMatches) {
  const std::string greek = encode("Δύο ποτάμια", Encoding::windows_1253);
  Document document = signs({greek, "\xE9t\xE9"}, Encoding::windows_1252);
  const PoFile file{.entries = {{"Sign at (3, 3, 0): message", decode(greek, cyrillic), "Two rivers"},
                                {"Sign at (4, 3, 0): message", "été", "Summer"}}};
  EXPECT_THAT(import_strings(document, file).problems, IsEmpty());
  EXPECT_THAT(messages_of(document), ElementsAre("Two rivers", "Summer"));
}

TEST(Import, ANameThatTheEditorWouldCutIsWrittenWithAWarning) {
  const auto problems_with = [](const std::string& name) {
    Document document = signs({});
    const PoFile file = translated(document, {{std::get<Map>(document.content).header.name, name}});
    const ImportReport report = import_strings(document, file, {Encoding::gbk});
    EXPECT_EQ(std::get<Map>(document.content).header.name, encode(name, Encoding::gbk));
    return report.problems;
  };
  EXPECT_THAT(problems_with(std::string(28, 'a') + "河"), IsEmpty());
  EXPECT_THAT(problems_with(std::string(29, 'a') + "河"),
              ElementsAre(is_problem(Kind::too_long, "31 bytes, and the editor keeps only 30")));
  EXPECT_THAT(problems_with("Two\nlines"), ElementsAre(is_problem(Kind::broken_markup, "line break")));
}

TEST(Import, AnUnclosedHighlightIsReportedUnlessTheOriginalHasItToo) {
  Document document = signs({"{River}", "{Bridge", "Day"});
  // The second byte of 本 in Shift-JIS is that of {.
  const PoFile file = translated(document, {{"{River}", "{川"}, {"{Bridge", "{橋"}, {"Day", "本"}});
  EXPECT_THAT(import_strings(document, file, {Encoding::shift_jis}).problems,
              ElementsAre(is_problem(Kind::broken_markup, "a { without a }")));
}

// Never regenerate these two files: they stand for what users have stored.
TEST(Import, EveryEntryOfAStoredExportFindsItsPlace) {
  const std::filesystem::path stored = source_folder() / "tests/translation/stored";
  Document document = load_document((stored / "export-1.h3c").string());
  PoFile file = read_po(as_bytes(file_content(stored / "export-1.po")));
  for (PoEntry& entry : file.entries) entry.translation = "Zeile " + std::to_string(entry.line);
  const ImportReport report = import_strings(document, file);
  EXPECT_THAT(report.problems, IsEmpty());
  EXPECT_EQ(report.translated, 20U);
  EXPECT_EQ(report.moved, 0U);
  EXPECT_EQ(std::get<Campaign>(document.content).header.name, "Zeile 12");
}

TEST(Import, ATranslationCannotBecomeAScript) {
  Document document = signs({"Hello"});
  EXPECT_THAT(import_strings(document, translated(document, {{"Hello", "ZVSE\n!!UN:C;"}})).problems,
              ElementsAre(is_problem(Kind::refused, "ERM")));
}

TEST(Import, UntranslatedStringsAreConvertedOrReported) {
  const std::string chinese = encode("河流", Encoding::gbk);
  Document document = signs({encode("“Go”", Encoding::gbk), chinese, "River"}, Encoding::gbk);
  const ImportReport report = import_strings(document, translated(document, {{"River", "Река"}}), {cyrillic});
  EXPECT_THAT(messages_of(document), ElementsAre("\x93Go\x94", chinese, encode("Река", cyrillic)));
  EXPECT_THAT(report.problems, ElementsAre(is_problem(Kind::unreadable, "stays in gbk: windows-1251 has no \"河\"")));
}

TEST(Import, AScriptKeepsItsBytesWhenTheEncodingChanges) {
  const std::string script = encode("ZVSE !!IF:M^Река^;", cyrillic);
  Document document = document_of(two_player_map().edit([&](Map& m) { m.events = {{.message = script}}; }), cyrillic);
  EXPECT_THAT(import_strings(document, exported(document), {Encoding::utf_8}).problems,
              ElementsAre(is_problem(Kind::hidden_unreadable, "code")));
  EXPECT_EQ(std::get<Map>(document.content).events.at(0).message, script);
}

TEST(Import, TheEncodingOfTheExportIsRecognisedByItsText) {
  const std::vector<std::string> messages{"\xE0", "\xE1"};
  const PoFile file = translated(signs(messages, cyrillic), {{"а", "я"}});
  Document document = signs(messages, Encoding::windows_1252);
  EXPECT_THAT(import_strings(document, file).problems, IsEmpty());
  EXPECT_THAT(messages_of(document), ElementsAre("\xFF", "\xE1"));
}

TEST(Import, FuzzyTranslationsWaitUnlessAskedFor) {
  Document document = signs({"River"});
  PoFile file = translated(document, {{"River", "Fluss"}});
  file.entries.back().fuzzy = true;
  EXPECT_EQ(import_strings(document, file).fuzzy, 1U);
  EXPECT_THAT(messages_of(document), ElementsAre("River"));
  import_strings(document, file, {.use_fuzzy = true});
  EXPECT_THAT(messages_of(document), ElementsAre("Fluss"));
}

TEST(Import, TranslationsFollowTextThatHasMoved) {
  const PoFile file = translated(signs({"River", "Bridge"}), {{"River", "Fluss"}, {"Bridge", "Steg"}});
  Document document = signs({"New", "River", "Bridge"});
  const ImportReport report = import_strings(document, file);
  EXPECT_THAT(messages_of(document), ElementsAre("New", "Fluss", "Steg"));
  EXPECT_EQ(report.moved, 2U);
}

TEST(Import, AnEntryWithoutAContextServesEveryPlaceWithItsText) {
  Document document = signs({"River", "River"});
  import_strings(document, {.entries = {{.source = "River", .translation = "Fluss"}}});
  EXPECT_THAT(messages_of(document), ElementsAre("Fluss", "Fluss"));
}

TEST(Import, EntriesThatMatchNothingAreReportedAndNotUsed) {
  PoFile file = translated(signs({"River", "Bridge", "Gone"}), {{"River", "Fluss"}, {"Bridge", "Steg"}});
  file.entries.push_back(file.entries.at(file.entries.size() - 3));
  Document document = signs({"River", "Broken bridge"});
  EXPECT_THAT(
      import_strings(document, file).problems,
      ElementsAre(is_problem(Kind::unmatched, "the text there is now \"Broken bridge\""),
                  is_problem(Kind::unmatched, "no such place"), is_problem(Kind::unmatched, "repeats the entry")));
  EXPECT_THAT(messages_of(document), ElementsAre("Fluss", "Broken bridge"));
}

TEST(Import, ImportingTwiceIsLikeImportingOnce) {
  Document document = signs({"River"});
  const PoFile file = translated(document, {{"River", "Река"}});
  import_strings(document, file, {cyrillic});
  const Bytes once = file_of(document);
  EXPECT_THAT(import_strings(document, file, {cyrillic}).problems, IsEmpty());
  EXPECT_EQ(file_of(document), once);
}

TEST(Import, AHerosNameChangesWhereverItIsStored) {
  const auto map_with = [](const std::string& name) {
    return document_of(two_player_map()
                           .with(hero(Player::red, orrin).set<Hero>([&](Hero& body) { body.name = name; }), {9, 9})
                           .edit([&](Map& m) { m.header.custom_heroes = {{.hero = orrin, .name = name}}; }));
  };
  Document document = map_with("John");
  import_strings(document, translated(document, {{"John", "Johann"}}));
  EXPECT_EQ(std::get<Map>(document.content).header.player(Player::red).lobby_name, "Johann");
  EXPECT_EQ(file_of(document), file_of(map_with("Johann")));
}

}  // namespace
}  // namespace h3m::test

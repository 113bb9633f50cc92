#include <gmock/gmock.h>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "support/map_builder.hpp"
#include "support/packs.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class StringsOfMany : public testing::Test {
 protected:
  StringsOfMany() {
    scratch_.write("maps/a.h3m", with_sign("River"));
    scratch_.write("maps/old/B.1.H3M", with_sign("Lake", {9, 9}));
  }

  static std::string with_sign(const std::string& message, Position at = {3, 3}) {
    return std::string(as_chars(write_map(two_player_map().with(sign(message), at))));
  }

  [[nodiscard]] Outcome shell(const std::string& line) const { return scratch_.run({"sh", "-c", line}); }

  [[nodiscard]] std::vector<std::string> files_in(const std::string& folder) const {
    return lines_of(shell("cd " + folder + " && find . -type f | cut -c3- | LC_ALL=C sort").out);
  }

  [[nodiscard]] std::string sign_of(const std::string& file) const {
    return read_map(as_bytes(scratch_.read(file))).objects.back().body.get<Sign>()->message;
  }

  /// Checks the maps against a JSON file with these members.
  [[nodiscard]] Outcome check_json(const std::string& members, const std::string& arguments = "maps") const {
    scratch_.write("t.json", "{\n" + members + "\n}");
    return shell("h3m strings check --with t.json " + arguments);
  }

  const Scratch scratch_;
};

TEST_F(StringsOfMany, ExportKeepsTheFoldersAndGoesOnPastABadFile) {
  scratch_.write("maps/0-bad.h3m", "no map");
  scratch_.write("maps/pack.zip", zip_of({{"../../up.h3m", with_sign("Up")}, {"in/con.h3c", campaign_file_of({"A"})}}));
  const Outcome outcome = shell("h3m strings export maps -o po");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("maps/0-bad.h3m: error: not a map"));
  EXPECT_THAT(files_in("po"), ElementsAre("a.po", "old/B.1.po", "pack/in/_con.po", "pack/up.po"));
  EXPECT_EQ(shell("h3m strings import maps po -o out").status, 1);
  EXPECT_THAT(files_in("out"), ElementsAre("a.h3m", "old/B.1.H3M", "pack/in/_con.h3c", "pack/up.h3m"));
}

TEST_F(StringsOfMany, TwoInputsWithOneNameKeepTheirOwnFiles) {
  scratch_.write("more/A.h3m", with_sign("Sea"));
  EXPECT_THAT(shell("h3m strings export maps more -o po").err, HasSubstr("more/A.h3m: warning: an earlier file has"));
  ASSERT_EQ(
      shell("sed -i '/^msgid \"Sea\"/{n;s/\"\"/\"Meer\"/}' po/A~2.po && h3m strings import maps more po -o out").status,
      0);
  EXPECT_EQ(sign_of("out/a.h3m"), "River");
  EXPECT_EQ(sign_of("out/A~2.h3m"), "Meer");
}

TEST_F(StringsOfMany, NoTranslationAndNoMapIsReplacedWithoutForce) {
  ASSERT_EQ(shell("h3m strings export maps -o po && sed -i '/^msgid \"River\"/{n;s/\"\"/\"Fluss\"/}' po/a.po").status,
            0);
  const Outcome again = shell("h3m strings export maps --language de -o po");
  EXPECT_EQ(again.status, 1);
  EXPECT_THAT(again.err, HasSubstr("po/a.po exists already, and is kept"));
  EXPECT_THAT(scratch_.read("po/old/B.1.po"), HasSubstr("Language: de"));
  EXPECT_EQ(shell("h3m strings import maps po -o maps").status, 1);
  EXPECT_EQ(sign_of("maps/a.h3m"), "River");
  EXPECT_EQ(shell("h3m strings import maps po -o maps --force").status, 0);
  EXPECT_EQ(sign_of("maps/a.h3m"), "Fluss");
}

TEST_F(StringsOfMany, AnOutputFolderInsideTheInputIsNotReadAgain) {
  EXPECT_EQ(shell("h3m convert --to sod maps -o maps/out/ && h3m convert --to sod maps -o maps/out").status, 0);
  EXPECT_THAT(files_in("maps/out"), ElementsAre("a.h3m", "old/B.1.H3M"));
}

TEST_F(StringsOfMany, ConvertLeavesOutWhatItCannotHold) {
  scratch_.write("maps/gate.h3m", write_map(two_player_map().with(border_gate(Key::red), {9, 9})));
  scratch_.write("maps/saga.h3c", campaign_file_of({"A", "B"}));
  scratch_.write("maps/z.h3m", write_map(two_player_map(editions::roe)));
  const Outcome outcome = shell("h3m convert --to roe maps -o roe");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("maps/gate.h3m (9, 9, 0): Border Gate"));
  EXPECT_THAT(outcome.err, HasSubstr("maps/saga.h3c: error: this is a campaign"));
  EXPECT_THAT(files_in("roe"), testing::AllOf(testing::Contains("z.h3m"), Not(testing::Contains("gate.h3m"))));
  ASSERT_EQ(shell("h3m convert --to roe --lossy maps/gate.h3m 'maps/saga.h3c!/2' -o roe").status, 0);
  EXPECT_EQ(read_map(as_bytes(scratch_.read("roe/gate.h3m"))).edition, editions::roe);
  EXPECT_EQ(read_map(as_bytes(scratch_.read("roe/saga/2.h3m"))).header.name, "B");
}

TEST_F(StringsOfMany, TranslatedMapsBecomeOneFileForVcmiAndComeBack) {
  scratch_.write("de/a.h3m", with_sign("Flu\xDF"));
  scratch_.write("de/B.1.H3M", with_sign("See", {9, 9}));
  ASSERT_EQ(shell("h3m strings export maps --from de -o po").status, 0);
  const Outcome json = shell("h3m strings export maps --with po --format vcmi | tee de.json");
  EXPECT_EQ(json.out, "{\n\t\"map.a.sign.3.3.0.message\": \"Fluß\",\n\t\"map.b1.sign.9.9.0.message\": \"See\"\n}\n");
  scratch_.write("maps/new.h3m", with_sign("Sea"));
  ASSERT_EQ(shell("h3m strings import maps de.json -o out").status, 0);
  EXPECT_THAT(files_in("out"), ElementsAre("a.h3m", "old/B.1.H3M"));
  EXPECT_EQ(scratch_.read("out/a.h3m"), scratch_.read("de/a.h3m"));
  EXPECT_THAT(shell("h3m strings export maps/a.h3m --with de.json").out, HasSubstr("msgstr \"Fluß\""));
  EXPECT_THAT(shell("h3m strings export maps/old/B.1.H3M po/old/B.1.po --format vcmi").out, HasSubstr("\"See\""));
  EXPECT_THAT(shell("h3m strings check maps/old/B.1.H3M --with po").out, HasSubstr("1 of 3 strings translated"));
}

TEST_F(StringsOfMany, ExportNamesTheLanguageOfATranslation) {
  scratch_.write("t.json",
                 R"({"map.a.sign.3.3.0.message": "Rzeka płynie na północ, a za nią leży się już tylko śnieg"})");
  EXPECT_THAT(shell("h3m strings export maps/a.h3m --with t.json").out, HasSubstr("Language: pl\\n"));
}

TEST_F(StringsOfMany, ExportWarnsOnlyOfTheLeftOverEntriesThatAreTranslated) {
  scratch_.write("t.json", "msgid \"Gone\"\nmsgstr \"\"\nmsgid \"River\"\nmsgstr \"Fluss\"\n");
  EXPECT_EQ(shell("h3m strings export maps/a.h3m --with t.json").status, 0) << "a PO file may have any name";
  const Outcome outcome = shell("h3m strings export maps/old/B.1.H3M --with t.json");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, testing::StartsWith("t.json:3: warning: matches nothing"));
}

TEST_F(StringsOfMany, ATranslatedMapWithAnotherFileNameIsFoundByItsTerrain) {
  const auto map_with = [](const std::string& message) {
    return write_map(two_player_map().with(sign(message), {3, 3}).edit([](Map& m) { m.tiles[5].terrain_frame = 3; }));
  };
  scratch_.write("en/sea.h3m", map_with("Sea"));
  scratch_.write("de/meer.h3m", map_with("Meer"));
  EXPECT_THAT(shell("h3m strings export en --from de -o po").err, testing::StartsWith("1 of 3 strings translated\n"));
  scratch_.write("de/see.h3m", map_with("See"));
  EXPECT_THAT(shell("h3m strings export en --from de -o po --force").err, HasSubstr("1 more marked fuzzy"));
}

TEST_F(StringsOfMany, OneMapOfACampaignHasTheKeysThatItHasInside) {
  scratch_.write("Saga.h3c", campaign_file_of({"A", "B"}));
  EXPECT_THAT(shell("h3m strings export 'Saga.h3c!/2' --format vcmi").out,
              HasSubstr(R"("map.saga:1.header.name": "B")"));
}

TEST_F(StringsOfMany, TwoMapsThatVcmiTakesForOneAreAnError) {
  scratch_.write("maps/z/A..h3m", with_sign("Sea"));
  const Outcome outcome = shell("h3m strings export maps --format vcmi");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("maps/z/A..h3m: error: VCMI cannot tell it from maps/a.h3m"));
  EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("River"), Not(HasSubstr("Sea"))));
  EXPECT_THAT(check_json(R"("map.a.sign.3.3.0.message": "Fluss")").out, HasSubstr("[same-name]"));
  EXPECT_EQ(shell("h3m strings import maps t.json -o out").status, 1);
  EXPECT_THAT(files_in("out"), ElementsAre("a.h3m"));
}

TEST_F(StringsOfMany, AJsonFileWithoutKeysForTheMapImportsNothing) {
  scratch_.write("t.json", R"({"map.isles.sign.3.3.0.message": "Река"})");
  const Outcome outcome = shell("h3m strings import maps/a.h3m t.json -o ru.h3m");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr(R"(t.json: no key is for "a", but there are keys for "isles")"));
  ASSERT_EQ(shell("h3m strings import - t.json --name Isles -o ru.h3m < maps/a.h3m").status, 0);
  EXPECT_EQ(sign_of("ru.h3m"), "\xD0\xE5\xEA\xE0");
}

TEST_F(StringsOfMany, CheckPassesOverTheKeysOfOtherMapsUnlessAllMapsAreGiven) {
  const std::string members = R"("map.a.sign.3.3.0.message": "Fluss", "map.other.header.name": "Anders")";
  const Outcome outcome = check_json(members);
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(lines_of(outcome.out),
              ElementsAre("maps/a.h3m: 1 of 3 strings translated (33%)",
                          "maps/old/B.1.H3M: 0 of 3 strings translated (0%), no translation found",
                          "t.json: note: the keys for \"other\" match none of the given maps [unused]"));
  EXPECT_EQ(check_json(members, "maps --all-maps").status, 1);
  EXPECT_EQ(check_json(members, "maps/a.h3m --min-translated 33").status, 0);
  EXPECT_EQ(check_json(members, "maps/a.h3m --min-translated 34").status, 1);
  EXPECT_EQ(check_json(members, "maps/old").status, 1) << "nothing of the file was checked";
}

TEST_F(StringsOfMany, CheckKnowsARenamedMapByItsKeys) {
  const Outcome outcome = check_json(R"("map.a.header.name": "A", "map.lake.sign.9.9.0.message": "See")");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out,
              HasSubstr(R"(t.json:2: error: "lake", in 1 key, seems to be an old name of maps/old/B.1.H3M)"));
}

TEST_F(StringsOfMany, CheckFailsOnTheLimitsOfTheOriginalGameOnlyIfItIsMeant) {
  const std::string members = "\"map.a.header.name\": \"" + std::string(31, 'x') + R"(",
      "map.a.sign.3.3.0.message": "Река ł")";
  EXPECT_EQ(check_json(members).status, 0);
  const Outcome outcome = check_json(members, "maps --language ru");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("t.json:2: warning: map.a.header.name: the new text is too long"));
  EXPECT_THAT(outcome.out, HasSubstr("t.json:3: error: map.a.sign.3.3.0.message: windows-1251 has no \"ł\""));
}

TEST_F(StringsOfMany, CheckWritesALineOfJsonForEachFile) {
  scratch_.write("v1.h3m", with_sign("River", {5, 5}));
  EXPECT_EQ(check_json(R"("map.a.sign.5.5.0.message": "Fluss")", "maps/a.h3m --old v1.h3m --format jsonl").out,
            R"({"path":"maps/a.h3m","translation":"t.json","strings":3,"translated":0,"percent":0,"fuzzy":0,)"
            R"("unchanged":0,"problems":[{"kind":"moved","severity":"error","line":2,)"
            R"("entry":"map.a.sign.5.5.0.message","message":"its text has moved; the new key is )"
            R"(map.a.sign.3.3.0.message","suggestion":"map.a.sign.3.3.0.message"}]})"
            "\n");
  scratch_.write("maps/0.h3m", "no map");
  EXPECT_THAT(check_json("", "maps --format jsonl").out, testing::StartsWith(R"({"path":"maps/0.h3m","error":")"));
}

TEST_F(StringsOfMany, CheckNamesTheFaultsOfEntriesAndOfFiles) {
  const Outcome outcome = check_json(R"("map.a.header.name": "{A", "map.a.header.name": "{B\u0021",
      "map.a.header.description": 5)");
  for (const char* kind : {"[duplicate]", "[escape]", "[markup]", "t.json:3: error: map.a.header.description"})
    EXPECT_THAT(outcome.out, HasSubstr(kind));
  const Outcome broken = check_json("\"a\": \"b\"\n\"c\": \"d\"");
  EXPECT_EQ(broken.status, 2);
  EXPECT_THAT(broken.err, HasSubstr("t.json: line 2: a comma is missing"));
}

TEST_F(StringsOfMany, CheckDoesNotSayAllIsWellIfItCouldNotLook) {
  EXPECT_THAT(shell("h3m strings check maps --with maps/a.h3m").err, HasSubstr("this is a map, not a PO or JSON file"));
  scratch_.write("maps/0.h3m", "no map");
  const Outcome outcome = check_json(R"("map.a.header.name": "A")");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, testing::EndsWith("; 1 more file not checked\n"));
  EXPECT_THAT(check_json(R"("map.a.header.name": "A")", "maps/a.h3m missing").err, Not(HasSubstr("no problems")));
}

TEST_F(StringsOfMany, OnePoFileIsOnlyForTheMapsThatItFits) {
  scratch_.write("de.po", "msgid \"River\"\nmsgstr \"Fluss\"\n");
  EXPECT_EQ(shell("h3m strings check maps --with de.po && h3m strings import maps de.po -o out").status, 0);
  EXPECT_THAT(files_in("out"), ElementsAre("a.h3m"));
}

TEST_F(StringsOfMany, CheckFindsAPoFileWhoseMapIsGoneAndAnEntryWhoseTextIsGone) {
  ASSERT_EQ(shell("h3m strings export maps -o po && h3m strings check maps --with po").status, 0);
  scratch_.write("maps/a.h3m", with_sign("Brook"));
  const Outcome outcome = shell("mv maps/old/B.1.H3M maps/c.h3m && h3m strings check maps --with po");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("error: Sign at (3, 3, 0): message: matches nothing: the text there is now"));
  EXPECT_THAT(outcome.out, HasSubstr("po/old/B.1.po: warning: it is for none of the given maps [unused]"));
}

}  // namespace
}  // namespace h3m::test

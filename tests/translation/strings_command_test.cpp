#include <gmock/gmock.h>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

class StringsCommand : public testing::Test {
 protected:
  StringsCommand() { scratch_.write("a.h3m", write_map(map_)); }

  /// Writes ru.po with a translation of the sign.
  void translate(const std::string& text, const std::string& source = "River") const {
    scratch_.write("ru.po",
                   "msgctxt \"Sign at (3, 3, 0): message\"\r\nmsgid \"" + source + "\"\r\nmsgstr \"" + text + "\"\r\n");
  }

  [[nodiscard]] Outcome import_to(const std::string& output, const std::string& encoding = "windows-1251") const {
    return scratch_.run({"h3m", "strings", "import", "a.h3m", "ru.po", "-o", output, "--encoding", encoding});
  }

  [[nodiscard]] std::string sign_in(const std::string& file) const {
    return read_map(as_bytes(scratch_.read(file))).objects.back().body.get<Sign>()->message;
  }

  const Scratch scratch_;
  const Map map_ = two_player_map().with(sign("River"), {3, 3});
};

TEST_F(StringsCommand, GettextsOwnToolsCanStandBetweenExportAndImport) {
  const Outcome outcome =
      scratch_.run({"sh", "-c",
                    "h3m strings export a.h3m --language de | msgen - | msgfilter --keep-header -w 20 "
                    "sed s/River/Fluss/ | tee de.po | h3m strings import a.h3m - -o de.h3m && "
                    "msgfmt --check de.po"});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(sign_in("de.h3m"), "Fluss");
}

TEST_F(StringsCommand, AFileSavedAsAnsiIsReadInTheChosenEncoding) {
  translate("\xD0\xE5\xEA\xE0");
  const Outcome outcome = import_to("a.h3m");
  EXPECT_EQ(outcome.err, "ru.po: read as windows-1251\n1 of 3 strings translated, written as windows-1251\n");
  EXPECT_EQ(sign_in("a.h3m"), "\xD0\xE5\xEA\xE0");
}

TEST_F(StringsCommand, ACharacterThatDoesNotFitStopsTheImport) {
  translate("Я");
  const Outcome outcome = import_to("b.h3m", "windows-1250");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("ru.po:1: error: Sign at (3, 3, 0): message: windows-1250 has no \"Я\" (U+042F)"));
  EXPECT_THAT(outcome.err, HasSubstr("--encoding windows-1251 would hold every character"));
  EXPECT_FALSE(exists(scratch_ / "b.h3m"));
}

TEST_F(StringsCommand, AnUnclosedHighlightIsAWarning) {
  translate("{Я");
  const Outcome outcome = import_to("b.h3m");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("ru.po:1: warning: Sign at (3, 3, 0): message: the translation has a { without"));
  EXPECT_EQ(sign_in("b.h3m"), "{\xDF");
}

TEST_F(StringsCommand, AnEntryThatMatchesNothingIsAFinding) {
  translate("Я", "Lake");
  const Outcome outcome = import_to("b.h3m");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("ru.po:1: warning: Sign at (3, 3, 0): message: matches nothing"));
  EXPECT_EQ(scratch_.read("b.h3m"), scratch_.read("a.h3m"));
}

TEST_F(StringsCommand, ABrokenFileIsNamedWithItsLine) {
  translate("say \"hi\"");
  EXPECT_THAT(import_to("b.h3m").err, HasSubstr("ru.po: line 3: text must stand in straight quotes"));
}

TEST_F(StringsCommand, NoWorkIsOverwrittenByMistake) {
  translate("Я");
  const std::string translation = scratch_.read("ru.po");
  const Bytes campaign = write_campaign(campaign_of({map_}));
  scratch_.write("saga.h3c", campaign);
  EXPECT_EQ(import_to("ru.po").status, 2);
  EXPECT_EQ(scratch_.run({"h3m", "strings", "export", "a.h3m", "-o", "ru.po"}).status, 2);
  EXPECT_EQ(scratch_.run({"h3m", "strings", "export", "a.h3m", "-o", "a.h3m", "--force"}).status, 2);
  EXPECT_THAT(scratch_.run({"h3m", "strings", "import", "saga.h3c!/1", "ru.po", "-o", "saga.h3c"}).err,
              HasSubstr("is an input"));
  EXPECT_EQ(scratch_.read("ru.po"), translation);
  EXPECT_EQ(scratch_.read("saga.h3c"), as_chars(campaign));
  EXPECT_EQ(scratch_.run({"h3m", "strings", "export", "a.h3m", "-o", "ru.po", "--force"}).status, 0);
  EXPECT_EQ(scratch_.run({"h3m", "strings", "export", "a.h3m", "-o", "ru.po"}).status, 0) << "it holds no work now";
}

TEST_F(StringsCommand, ACampaignIsTranslatedWithItsMaps) {
  scratch_.write("saga.h3c", write_campaign(campaign_of({map_, map_})));
  scratch_.write("de.po", "msgid \"River\"\nmsgstr \"Fluss\"\nmsgid \"Test Campaign\"\nmsgstr \"Feldzug\"\n");
  ASSERT_EQ(scratch_.run({"h3m", "strings", "import", "saga.h3c", "de.po", "-o", "de.h3c"}).status, 0);
  const Campaign campaign = read_campaign(as_bytes(scratch_.read("de.h3c")));
  EXPECT_EQ(campaign.header.name, "Feldzug");
  EXPECT_EQ(campaign.maps.at(1).objects.back().body.get<Sign>()->message, "Fluss");
}

}  // namespace
}  // namespace h3m::test

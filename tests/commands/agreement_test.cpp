// What holds alike for all five commands.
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

class AllCommands : public testing::Test {
 protected:
  AllCommands() {
    scratch.write("maps/a.h3m", write_map(two_player_map()));
    scratch.write("maps/b.h3m", map_file_named("B"));
    scratch.write("saga.h3c", write_campaign(campaign_of({two_player_map()})));
    scratch.write("pack.zip", zip_of({{"a.h3m", scratch.read("maps/a.h3m")}}));
  }

  Outcome shell(const std::string& line) { return scratch.run({"sh", "-c", line}); }

  void expect_refusal(const std::string& line, const std::string& cause) {
    const Outcome outcome = shell(line);
    EXPECT_EQ(outcome.status, 2) << line;
    EXPECT_THAT(outcome.err, HasSubstr(cause)) << line;
  }

  Scratch scratch;
};

TEST_F(AllCommands, NoReportOrPictureReplacesAMap) {
  const std::string map = scratch.read("maps/a.h3m");
  scratch.write("a.png", map);
  for (const char* line : {"h3mlint -o maps/*.h3m", "h3mlint maps -o maps/a.h3m", "h3m dump -o maps/*.h3m",
                           "h3m text -o maps/*.h3m", "h3mdiff saga.h3c saga.h3c -o maps/a.h3m",
                           "h3m strings export --force -o maps/*.h3m", "h3m minimap maps/b.h3m -o a.png"}) {
    expect_refusal(line, "is a map, and the result is not");
  }
  EXPECT_EQ(scratch.read("maps/a.h3m"), map);
  EXPECT_EQ(scratch.read("a.png"), map);
}

TEST_F(AllCommands, AMapReplacesAMapButNotTheCampaignOrArchiveAroundIt) {
  expect_refusal("h3m merge maps/a.h3m 'saga.h3c!/1' maps/a.h3m -o saga.h3c", "saga.h3c is an input");
  expect_refusal("h3m convert --to sod 'saga.h3c!/1' -o saga.h3c", "saga.h3c is an input");
  expect_refusal("h3m convert --to sod pack.zip -o pack.zip", "pack.zip is a zip archive");
  expect_refusal("h3m merge maps/a.h3m pack.zip maps/a.h3m -o pack.zip", "pack.zip is a zip archive");
  EXPECT_EQ(shell("h3m convert --to sod 'saga.h3c!/1' -o maps/b.h3m && h3mdiff maps/a.h3m maps/b.h3m").status, 0);
}

TEST_F(AllCommands, WildcardsWorkWithoutAShell) {
  for (const char* name : {"maps/Я.H3M", "maps/._a.h3m", "old/b.h3m"}) scratch.write(name, map_file_named("C"));
  const auto read = [&](const std::string& path) { return lines_of(scratch.run({"h3mroundtrip", path}).out); };
  EXPECT_THAT(read("maps/*.h3m"), ElementsAre("maps/a.h3m: ok", "maps/b.h3m: ok", "maps/Я.H3M: ok"));
  EXPECT_THAT(read("maps/?.h3m"), testing::SizeIs(3));
  EXPECT_THAT(read("*/b.h3m"), ElementsAre("maps/b.h3m: ok", "old/b.h3m: ok"));
  EXPECT_THAT(read("o*/"), ElementsAre("old/b.h3m: ok"));
  EXPECT_THAT(read("*.zip!/a.h3m"), ElementsAre("pack.zip!/a.h3m: ok"));
  EXPECT_THAT(read((scratch / "s*").string()), ElementsAre((scratch / "saga.h3c: ok").string()));
  for (const std::string command : {"h3mlint", "h3m info", "h3m list", "h3m minimap", "h3mindex update"}) {
    EXPECT_EQ(shell(command + " '*.h3c'").status, 0) << command;
    expect_refusal(command + " '*.7z'", "*.7z: no such file");
  }
}

TEST_F(AllCommands, AFileThatIsNamedLikeAPatternIsItself) {
  scratch.write("maps/?.h3m", map_file_named("C"));
  EXPECT_EQ(shell("h3mroundtrip 'maps/?.h3m'").out, "maps/?.h3m: ok\n");
}

TEST_F(AllCommands, AWrongValueNamesItsOptionOnce) {
  expect_refusal("h3m reach maps/a.h3m --player reed", R"(error: --player: "reed" is not red, blue, )");
  expect_refusal("h3mdiff maps maps --old-encoding gkb", R"(error: --old-encoding: "gkb" is not windows-1252, )");
  expect_refusal("h3mindex query formats --param size", R"(error: --param: "size" is not NAME=VALUE)");
  expect_refusal("h3mdiff maps", "Usage: h3mdiff [OPTIONS] OLD NEW\n");
}

TEST_F(AllCommands, WhatIsPrintedCanGoToAFileInstead) {
  ASSERT_EQ(shell("h3mindex update maps pack.zip").status, 0);
  for (const std::string line :
       {"h3m info maps", "h3m list saga.h3c", "h3mroundtrip maps", "h3mlint --list-rules", "h3mdiff maps pack.zip",
        "h3mindex query formats", "h3mindex query --list", "h3mindex query --show formats", "h3mindex search test",
        "h3mindex dupes", "h3mindex similar maps/a.h3m", "h3mindex schema"}) {
    const std::string printed = shell(line + " --format text").out;
    EXPECT_NE(printed, "") << line;
    EXPECT_EQ(shell(line + " -o results").out, "") << line;
    EXPECT_EQ(scratch.read("results"), printed) << line;
  }
  expect_refusal("h3mindex dupes -o maps.db", "maps.db is an input");
}

TEST_F(AllCommands, ARunThatCannotStartLeavesTheOldResults) {
  scratch.write("results", "old");
  for (const std::string command : {"h3m info", "h3m list", "h3mroundtrip", "h3mlint", "h3mlint --fix --dry-run",
                                    "h3mdiff maps", "h3mindex search", "h3mindex similar"}) {
    EXPECT_EQ(shell(command + " gone -o results").status, 2) << command;
    EXPECT_EQ(scratch.read("results"), "old") << command;
  }
}

TEST_F(AllCommands, AShortOptionHasOneMeaning) {
  const std::string pairs = shell(R"(for c in h3mlint h3mdiff h3mroundtrip h3mindex h3m; do $c --print-manual; done |)"
                                  R"( sed 's/\\fR//; s/\\//g' | grep -o '&-[a-z], --[a-z-]*' | cut -c2- | sort -u)")
                                .out;
  EXPECT_THAT(lines_of(pairs), ElementsAre("-f, --force", "-h, --help", "-j, --jobs", "-n, --limit", "-o, --output",
                                           "-p, --param", "-q, --quiet", "-v, --verbose"));
}

TEST_F(AllCommands, AMissingPathGives2AndTheOthersAreStillRead) {
  for (const std::string command :
       {"h3mlint", "h3mroundtrip", "h3m info", "h3m list", "h3m minimap", "h3mindex update"}) {
    const Outcome outcome = shell(command + " gone saga.h3c");
    EXPECT_EQ(outcome.status, 2) << command;
    EXPECT_THAT(outcome.out + outcome.err, testing::ContainsRegex("saga.h3c|1 map")) << command;
  }
}

TEST_F(AllCommands, DoingNothingIsNoSilentSuccess) {
  scratch.write("none/readme.txt", "");
  expect_refusal("h3mdiff none none", "no maps found");
  expect_refusal("h3mdiff -q maps pack.zip -o report", "nothing for -o");
  expect_refusal("h3mlint --explain text-missing maps", "check no maps");
  expect_refusal("h3m minimap maps --level underground", "no map has an underground");
  expect_refusal("h3m minimap maps --level underground -o pictures", "no map has an underground");
  EXPECT_FALSE(exists(scratch / "pictures"));
}

TEST_F(AllCommands, AFolderThatTookNoFileGives2) {
  for (const std::string line : {"h3m extract saga.h3c -o out", "h3m minimap saga.h3c -o out"}) {
    EXPECT_EQ(shell(line).status, 0) << line;
    expect_refusal(line, "--force replaces");
  }
}

TEST_F(AllCommands, AnOutputThatWouldNotBeWhatItsNameSaysIsRefused) {
  expect_refusal("h3m reach maps/a.h3m --format json -o reach.json", "must end in .png");
  expect_refusal("h3m minimap maps/a.h3m -o a.jpg", "must end in .png");
  expect_refusal("h3m extract saga.h3c -o -", "takes a folder");
}

TEST_F(AllCommands, AMixedUpInputIsNamed) {
  expect_refusal("h3m build maps/a.h3m -o a.json", R"(maps/a.h3m: not the JSON of "h3m dump": it is a map)");
  expect_refusal("h3m merge - - maps/a.h3m -o c.h3m < maps/a.h3m", "only one input can be standard input");
}

}  // namespace
}  // namespace h3m::test

#include <gmock/gmock.h>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

class ReadingCommands : public testing::Test {
 protected:
  ReadingCommands() {
    scratch.write("maps/a.h3m", write_map(two_player_map(editions::hota(9))));
    scratch.write("maps/b.h3m", "<html>Not found</html>");
    scratch.write("maps/c.h3c", write_campaign(campaign_of({two_player_map()})));
  }

  Scratch scratch;
};

TEST_F(ReadingCommands, RoundTripGoesOnAfterABadFileAndCountsByFormat) {
  const Outcome outcome = scratch.run({"h3mroundtrip", "maps"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(lines_of(outcome.out),
              ElementsAre("maps/a.h3m: ok", StartsWith("maps/b.h3m: unreadable: "), "maps/c.h3c: ok"));
  EXPECT_THAT(lines_of(outcome.err), ElementsAre("HotA: 1 ok", "campaign: 1 ok", "unreadable: 1"));
}

TEST_F(ReadingCommands, RoundTripExitsWith0WhenAllIsWellAnd2ForAMissingPath) {
  const Outcome outcome = scratch.run({"h3mroundtrip", "--format", "jsonl", "--via", "json", "--exact", "maps/a.h3m"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, R"({"path":"maps/a.h3m","status":"ok","format":"HotA","stream_kept":false})"
                         "\n");
  EXPECT_EQ(scratch.run({"h3mroundtrip", "nowhere"}).status, 2);
}

TEST_F(ReadingCommands, InfoGivesALineForEachMapAndEachFailure) {
  const Outcome outcome = scratch.run({"h3m", "info", "--format", "jsonl", "maps"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(lines_of(outcome.out),
              ElementsAre(StartsWith(R"({"path":"maps/a.h3m","format":"HotA","sub_version":9,"size":36,)"),
                          StartsWith(R"({"path":"maps/b.h3m","error":)"),
                          StartsWith(R"({"path":"maps/c.h3c!/1","format":"SoD","sub_version":null,)")));
}

TEST_F(ReadingCommands, InfoKeepsEscapeSequencesFromTheTerminal) {
  scratch.write("odd.h3m", write_map(MapBuilder().edit([](Map& map) { map.header.name = "\x1B[2J"; })));
  EXPECT_THAT(scratch.run({"h3m", "info", "odd.h3m"}).out, HasSubstr("\\x1B[2J"));
}

TEST_F(ReadingCommands, DumpThenBuildGivesTheSameFile) {
  for (const std::string file : {"maps/a.h3m", "maps/c.h3c"}) {
    const Outcome dump = scratch.run({"h3m", "dump", file});
    ASSERT_EQ(scratch.run({"h3m", "build", "-", "-o", "copy"}, dump.out).status, 0);
    EXPECT_EQ(scratch.read("copy"), scratch.read(file));
  }
}

TEST_F(ReadingCommands, AFailedBuildLeavesItsOutputAlone) {
  const std::string before = scratch.read("maps/a.h3m");
  scratch.write("bad.json", R"({"dump_version": 1, "type": "map"})");
  const Outcome outcome = scratch.run({"h3m", "build", "bad.json", "-o", "maps/a.h3m"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("bad.json: encoding: it is missing"));
  EXPECT_EQ(scratch.read("maps/a.h3m"), before);
}

TEST_F(ReadingCommands, DumpDoesNotOverwriteItsInput) {
  EXPECT_EQ(scratch.run({"h3m", "dump", "maps/a.h3m", "-o", "maps/a.h3m"}).status, 2);
}

}  // namespace
}  // namespace h3m::test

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
using testing::StartsWith;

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
  expect_refusal("h3m convert --to sod 'saga.h3c!/1' -o saga.h3c", "saga.h3c is a campaign");
  expect_refusal("h3m convert --to sod pack.zip -o pack.zip", "pack.zip is a zip archive");
  expect_refusal("h3m merge maps/a.h3m pack.zip maps/a.h3m -o pack.zip", "pack.zip is a zip archive");
  EXPECT_EQ(shell("h3m convert --to sod 'saga.h3c!/1' -o maps/b.h3m && h3mdiff maps/a.h3m maps/b.h3m").status, 0);
}

}  // namespace
}  // namespace h3m::test

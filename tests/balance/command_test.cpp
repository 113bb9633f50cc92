#include <gmock/gmock.h>

#include "balance/measured.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/picture/detail/balance_picture.hpp"
#include "support/process.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

MapBuilder lopsided() {
  return puzzle({"Rwo....M...................B"},
                {{'w', mine(Resource::wood)}, {'o', mine(Resource::ore)}, {'M', monster(hydra)}})
      .edit([](Map& map) { map.header.player(Player::blue).can_be_human = true; });
}

class BalanceCommand : public testing::Test {
 protected:
  BalanceCommand() { scratch.write("a.h3m", write_map(lopsided().map())); }
  Scratch scratch;
};

TEST_F(BalanceCommand, PrintsATableAndWhoIsWorstOff) {
  const Outcome outcome = scratch.run({"h3m", "balance", "a.h3m"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, R"(a.h3m
                     Open   ------ Days to -------  -- Own or nearest ---
Player  Start        land   wood   ore  town enemy  mines towns dwellings
Red     (0, 0, 0)       6    0.1   0.1     -   1.8      2     1         0
Blue    (27, 0, 0)     19    1.7   1.7     -   1.8      0     1         0

Blue is worst off
  Blue has 0 mines; Red has 2
  Blue has 1.7 days to the nearest sawmill; Red needs 0.1
  Blue has 1.7 days to the nearest ore pit; Red needs 0.1
Not counted: the strength of guards and armies, treasure, spells and skills
)");
}

TEST_F(BalanceCommand, PrintsALineOfJsonForEachStartAndGoesOnAfterABadFile) {
  scratch.write("0.h3m", "no map");
  const Outcome outcome = scratch.run({"h3m", "balance", "--format", "jsonl", "0.h3m", "a.h3m"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(lines_of(outcome.out),
              testing::ElementsAre(
                  HasSubstr(R"({"path":"0.h3m","error":)"),
                  R"({"path":"a.h3m","player":"Red","human":true,"position":{"x":0,"y":0,"z":0},"open_land":6,)"
                  R"("days_to_wood":0.1,"days_to_ore":0.1,"days_to_town":null,"days_to_opponent":1.8,)"
                  R"("mines":2,"towns":1,"dwellings":0,"worst_off":false,"disadvantages":[]})",
                  HasSubstr(R"("worst_off":true,"disadvantages":["0 mines; Red has 2",)")));
}

TEST_F(BalanceCommand, PrintsJsonAndDrawsInOneCall) {
  const Outcome outcome = scratch.run({"h3m", "balance", "a.h3m", "--format", "json", "-o", "a.png"});
  EXPECT_THAT(outcome.out, HasSubstr(R"("compared": ["Red", "Blue"])"));
  EXPECT_THAT(outcome.out, HasSubstr(R"("about_equal": false)"));
  EXPECT_THAT(scratch.read("a.png"), testing::StartsWith("\x89PNG"));
}

TEST_F(BalanceCommand, TakesEveryMapOfACampaignButDrawsOnlyOne) {
  scratch.write("saga.h3c", write_campaign(campaign_of({two_player_map(), lopsided()})));
  const Outcome all = scratch.run({"h3m", "balance", "saga.h3c"});
  EXPECT_THAT(all.out,
              testing::AllOf(HasSubstr("saga.h3c!/1\n"), HasSubstr("saga.h3c!/2\n"), HasSubstr("Blue (computer)")));
  EXPECT_EQ(scratch.run({"h3m", "balance", "saga.h3c", "-o", "a.png"}).status, 2);
  EXPECT_EQ(scratch.run({"h3m", "balance", "a.h3m", "saga.h3c!/2", "-o", "a.png"}).status, 2);
  EXPECT_EQ(scratch.run({"h3m", "balance", "saga.h3c!/2", "-o", "a.png"}).status, 0);
}

TEST_F(BalanceCommand, SaysSoIfThereIsNothingToCompare) {
  scratch.write("none.h3m", write_map(MapBuilder().map()));
  scratch.write("one.h3m", write_map(puzzle({"R.."}).map()));
  EXPECT_THAT(scratch.run({"h3m", "balance", "none.h3m"}).out, HasSubstr("No player has a town or a hero"));
  EXPECT_THAT(scratch.run({"h3m", "balance", "one.h3m"}).out, HasSubstr("only one start"));
}

TEST(BalancePicture, HasAColourForEachZoneAndIsBrighterBeforeTheFirstFight) {
  const Measured measured(puzzle({"R......M.......................B"}, {{'M', monster(hydra)}}));
  const Image image = draw_balance(measured.view, measured.balance, 8).levels().front();
  const auto at = [&](int x) { return image.at(8 * x + 4, 4); };
  EXPECT_GT(at(4).red, at(10).red);
  EXPECT_GT(at(10).red, 4 * at(10).blue);
  EXPECT_NEAR(at(15).red, at(15).blue, 5) << "a tie is grey";
  EXPECT_GT(at(25).blue, 4 * at(25).red);
}

}  // namespace
}  // namespace h3m::test

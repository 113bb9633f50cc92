#include "h3m/analysis/balance/detail/verdict.hpp"

#include <gmock/gmock.h>

#include <optional>
#include <vector>

#include "balance/measured.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

class StartsVerdict : public testing::Test {
 protected:
  static detail::Start usual(Player player) { return {player, {}, 300, 0.5, 0.5, 4.0, 8.0, 6, 2, 4, 6, 2, 4}; }
  [[nodiscard]] detail::Verdict verdict() const { return judge_starts(starts, 0b111); }

  std::vector<detail::Start> starts{usual(Player::red), usual(Player::blue), usual(Player::tan)};
  detail::Start& red = starts[0];
  detail::Start& blue = starts[1];
};

TEST_F(StartsVerdict, SmallDifferencesAreAboutEqual) {
  blue = {Player::blue, {}, 200, 1.4, 1.0, 5.9, 2.0, 5, 2, 3, 5, 2, 3};
  EXPECT_FALSE(verdict().differ);
  EXPECT_EQ(verdict().worst_off, 0);
}

TEST_F(StartsVerdict, NamesEachClearDisadvantageAndWhoDoesBest) {
  blue = {Player::blue, {}, 100, 1.5, std::nullopt, 4.0, 8.0, 3, 2, 4, 3, 2, 4};
  starts[2].shared_mines = starts[2].mines = 7;
  red.days_to_wood = 0.0;
  EXPECT_EQ(verdict().worst_off, mask_of(Player::blue));
  EXPECT_THAT(disadvantages_of(blue, starts, verdict()),
              testing::ElementsAre("3 mines; Tan has 7", "1.5 days to the nearest sawmill; Red has one at the start",
                                   "no way to any ore pit; Red needs 0.5 days", "100 open tiles; Red has 300"));
}

TEST_F(StartsVerdict, OneFavouriteLeavesAllOthersWorstOff) {
  red.shared_mines = red.mines = 12;
  EXPECT_EQ(verdict().worst_off, mask_of(Player::blue) | mask_of(Player::tan));
}

TEST_F(StartsVerdict, DifferencesCanCancelOut) {
  blue.days_to_wood = 3.0;
  red.days_to_ore = starts[2].days_to_ore = 3.0;
  EXPECT_TRUE(verdict().differ);
  EXPECT_EQ(verdict().worst_off, 0);
}

TEST_F(StartsVerdict, WhatNobodyHasIsNoDisadvantage) {
  for (detail::Start& start : starts) start.days_to_town = std::nullopt;
  EXPECT_FALSE(verdict().differ);
}

TEST_F(StartsVerdict, ATownOnTheBorderDecidesNothing) {
  blue.shared_towns = blue.towns = 1;
  EXPECT_TRUE(verdict().differ);
  blue.shared_towns = 1.5;
  EXPECT_FALSE(verdict().differ);
}

TEST_F(StartsVerdict, ManyCloseRacesOutweighOneLongWalk) {
  red.mines = 12;
  red.days_to_ore = 2.0;
  EXPECT_EQ(verdict().worst_off, mask_of(Player::blue) | mask_of(Player::tan));
}

TEST(ComparedPlayers, AreTheHumansIfThereAreTwo) {
  MapBuilder map =
      puzzle({"Rw......wB", "X", "T"}, {{'w', mine(Resource::wood)}, {'T', town(Player::tan).shaped({"E"})}});
  EXPECT_EQ(Measured(map).balance.verdict().worst_off, mask_of(Player::tan));
  map.edit([](Map& built) { built.header.player(Player::blue).can_be_human = true; });
  EXPECT_EQ(Measured(map).balance.verdict().compared, mask_of(Player::red) | mask_of(Player::blue));
  EXPECT_FALSE(Measured(map).balance.verdict().differ);
}

}  // namespace
}  // namespace h3m::test

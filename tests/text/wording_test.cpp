#include "h3m/text/detail/wording.hpp"

#include <gtest/gtest.h>

#include "h3m/text/detail/width.hpp"

namespace h3m {
namespace {

TEST(Wording, NumbersHaveSeparatorsAndNounsAgreeWithThem) {
  EXPECT_EQ(with_separators(999), "999");
  EXPECT_EQ(with_separators(-999), "-999");
  EXPECT_EQ(with_separators(-1234567), "-1,234,567");
  EXPECT_EQ(counted(1, "map"), "1 map");
  EXPECT_EQ(counted(7417, "map"), "7,417 maps");
  EXPECT_EQ(counted(0, "hero", "heroes"), "0 heroes");
}

TEST(Wording, ListsReadAsEnglish) {
  EXPECT_EQ(listed({{"Red"}}), "Red");
  EXPECT_EQ(listed({{"Red", "Blue", "Tan"}}, "or"), "Red, Blue or Tan");
}

TEST(DidYouMean, SuggestsForATypoAndNotForAnotherWord) {
  const std::vector<std::string> words{"text", "json", "jsonl", "markdown"};
  EXPECT_EQ(did_you_mean("jsno", words), "; did you mean \"json\"?");
  EXPECT_EQ(closest_match("JSONL", words), "jsonl");
  EXPECT_EQ(closest_match("mark", words), "markdown");
  EXPECT_EQ(did_you_mean("yaml", words), "");
}

TEST(DisplayWidth, EastAsianCharactersAreWideAndMarksTakeNoRoom) {
  EXPECT_EQ(display_width("Łódź"), 4);
  EXPECT_EQ(display_width("地图の지도"), 10);
  EXPECT_EQ(display_width("e\u0301"), 1);
  EXPECT_EQ(pad_right("地", 4), "地  ");
  EXPECT_EQ(pad_left("long", 2), "long");
}

TEST(Shorten, CutsBetweenCharactersAndNeverOverruns) {
  EXPECT_EQ(shorten("地图地图", 8), "地图地图");
  EXPECT_EQ(shorten("地图地图", 6), "地...");
  EXPECT_EQ(shorten("long", 2), "..");
}

}  // namespace
}  // namespace h3m

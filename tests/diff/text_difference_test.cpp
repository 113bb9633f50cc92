#include "h3m/diff/detail/compare/text_difference.hpp"

#include <gmock/gmock.h>

#include <random>

namespace h3m::diff::detail {
namespace {

std::string marked(const std::vector<Segment>& segments) {
  std::string text;
  for (const auto& [edit, part] : segments) {
    text += edit == Edit::kept ? std::string(part) : (edit == Edit::deleted ? "[-" : "[+") + std::string(part) + "]";
  }
  return text;
}

std::string without(Edit left_out, const std::vector<Segment>& segments) {
  std::string text;
  for (const auto& [edit, part] : segments) text += edit == left_out ? "" : part;
  return text;
}

TEST(TextDifference, GoesByWords) {
  EXPECT_EQ(marked(difference_in_words("Старый замок пал.", "Новый замок пал!")),
            "[-Старый][+Новый] замок пал[-.][+!]");
}

TEST(TextDifference, GoesByCharactersInChineseAndJapanese) {
  EXPECT_EQ(marked(difference_in_words("红龙在山上", "黑龙在山下")), "[-红][+黑]龙在山[-上][+下]");
  EXPECT_EQ(marked(difference_in_words("ドラゴンがいる", "ドラゴンがいた")), "ドラゴンがい[-る][+た]");
}

TEST(TextDifference, AlwaysAddsUpToBothTexts) {
  std::mt19937 random(1);
  const auto some_text = [&](std::size_t words, std::size_t vocabulary) {
    std::string text;
    while (words-- > 0) text += std::to_string(random() % vocabulary) + (random() % 5 == 0 ? "\n" : " ");
    return text;
  };
  for (int round = 0; round < 200; ++round) {
    const std::size_t length = round % 20 == 0 ? 3000 : 12;
    const std::size_t vocabulary = round % 40 == 0 ? 5000 : 4;
    const std::string before = some_text(random() % length, vocabulary);
    const std::string after = some_text(random() % length, vocabulary);
    for (const auto& segments : {difference_in_words(before, after), difference_in_lines(before, after)}) {
      EXPECT_EQ(without(Edit::inserted, segments), before);
      EXPECT_EQ(without(Edit::deleted, segments), after);
    }
  }
}

TEST(TextDifference, FindsEachOfThousandsOfEditsToALongScript) {
  std::string before;
  std::string after;
  for (int line = 0; line < 30'000; ++line) {
    before += std::to_string(line) + "\n";
    after += std::to_string(line % 10 == 5 ? -line : line) + "\n";
  }
  EXPECT_EQ(difference_in_lines(before, after).size(), 3 * 3000 + 1);
}

TEST(TextDifference, MergesLinesUnlessBothTouchTheSame) {
  EXPECT_EQ(merge_lines("a\nb\nc\n", "A\nb\nc\n", "a\nb\nc\nd\n"), "A\nb\nc\nd\n");
  EXPECT_EQ(merge_lines("a\nb\nc\n", "a\nB\nc\n", "a\nc\n"), std::nullopt);
}

}  // namespace
}  // namespace h3m::diff::detail

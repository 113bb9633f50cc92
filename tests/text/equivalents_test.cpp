#include "h3m/text/detail/equivalents.hpp"

#include <gtest/gtest.h>

#include <string>
#include <tuple>
#include <vector>

#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

void expect_written(const std::vector<std::tuple<Encoding, std::string, std::string>>& cases) {
  for (const auto& [encoding, typed, written] : cases) {
    EXPECT_EQ(with_equivalents(typed, encoding), written);
    EXPECT_TRUE(encode_exactly(written, encoding)) << written;
  }
}

TEST(Equivalents, CombiningCharactersJoinTheirLetterInEveryCodePage) {
  using enum Encoding;
  expect_written({
      {windows_1252, "e\u0301te\u0301", "été"},
      {windows_1250, "s\u0326i t\u0326ara\u0306", "şi ţară"},
      {windows_1251, "мои\u0306 е\u0308ж", "мой ёж"},
      {windows_1253, "Δυ\u0301ο ι\u0308\u0301", "Δύο ΐ"},
      {windows_1254, "I\u0307ki dag\u0306", "İki dağ"},
      {windows_1257, "upe\u0307s Ri\u0304ga g\u0327", "upės Rīga ģ"},
      {gbk, "lu\u0308\u030C", "lǚ"},
      {shift_jis, "ト\u3099ラコ\u3099ン は\u309A", "ドラゴン ぱ"},
      {euc_kr, "\u110B\u116D\u11BC\u110B\u1174", "용의"},
  });
}

TEST(Equivalents, WhatKeyboardsAndWordProcessorsTypeHasAFormInTheCodePage) {
  using enum Encoding;
  expect_written({
      {windows_1250, "Șase țări", "Şase ţări"},
      {windows_1251, "п\u02BCять за\u0301мків, ѝ", "п’ять замків, и"},
      {windows_1252, "Qui\u202F? 1\u2009000, 1ᵉʳ", "Qui\u00A0? 1 000, 1er"},
      {windows_1252, "\uFEFFﬁn\u2011de\u200B \u22125\u2028", "fin-de -5\n"},
      {windows_1252, "Go，now！", "Go,now!"},
      {windows_1253, "Π\u1F79τε\u037E \u2126", "Πότε; \u03A9"},
      {windows_1254, "i\u0307ki", "iki"},
      {shift_jis, "1\u301C3 \u2212 \u2014 \u2016 ¥5\u00A0", "1\uFF5E3 \uFF0D \u2015 \u2225 ￥5 "},
      {gbk, "约翰\u30FB史\u2022", "约翰\u00B7史\u00B7"},
      {big5, "1\u301C3", "1\uFF5E3"},
      {euc_kr, "₩5\u00A0\u2014", "￦5 \u2015"},
  });
}

TEST(Equivalents, ALetterDoesNotLoseItsAccent) {
  EXPECT_EQ(with_equivalents("Łódź ș", Encoding::windows_1252), "Łódź ș");
  EXPECT_EQ(with_equivalents("x\u0301", Encoding::windows_1252), "x\u0301");
}

TEST(Equivalents, ACharacterThatTheCodePageHasStays) {
  for (const Encoding encoding : all_encodings()) {
    std::string own;
    for (char32_t code = 0xA0; code < 0xFFF0; code = code == 0x3100 ? 0xFB00 : code + 1) {
      std::string character;
      append_utf8(character, code);
      if (encode_exactly(character, encoding)) own += character;
    }
    const std::string after = encoding == Encoding::utf_8 ? "\u2028" : "\n";
    EXPECT_EQ(with_equivalents(own + "\u2028", encoding), own + after) << label(encoding);
  }
}

}  // namespace
}  // namespace h3m

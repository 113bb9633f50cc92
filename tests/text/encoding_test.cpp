#include "h3m/text/encoding.hpp"

#include <gmock/gmock.h>

#include "h3m/error.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Encodings, EachTurnsItsBytesIntoTextAndBack) {
  const std::vector<std::tuple<Encoding, std::string, std::string>> cases{
      {Encoding::windows_1252, "\x93\xC9t\xE9\x94", "“Été”"},
      {Encoding::windows_1250, "\xA3\xF3\x64\x9F", "Łódź"},
      {Encoding::windows_1251, "\xA8\xE6", "Ёж"},
      {Encoding::windows_1253, "\xC4\xFD\xEF", "Δύο"},
      {Encoding::windows_1254, "\xDD\xFE\xFD", "İşı"},
      {Encoding::windows_1257, "\xEB\xE2\xF0", "ėāš"},
      {Encoding::gbk, "\xB5\xD8\xCD\xBC", "地图"},
      {Encoding::big5, "\xA6\x61\xB9\xCF", "地圖"},
      {Encoding::shift_jis, "\x95\x5C\\\xB1", "表\\ｱ"},
      {Encoding::euc_kr, "\xC1\xF6\x8C\x63", "지똠"},
      {Encoding::utf_8, "地图", "地图"},
  };
  for (const auto& [encoding, bytes, text] : cases) {
    EXPECT_EQ(decode(bytes, encoding), text);
    EXPECT_EQ(decode_exactly(bytes, encoding), text);
    EXPECT_EQ(encode(text, encoding), bytes);
    EXPECT_EQ(encode_exactly(text, encoding), bytes);
  }
}

TEST(Encodings, EveryByteOfAEuropeanCodePageSurvivesEvenIfUnassigned) {
  std::string bytes;
  for (int byte = 0; byte < 256; ++byte) bytes += static_cast<char>(byte);
  for (const Encoding encoding : {Encoding::windows_1250, Encoding::windows_1251, Encoding::windows_1252,
                                  Encoding::windows_1253, Encoding::windows_1254, Encoding::windows_1257}) {
    EXPECT_EQ(encode(decode(bytes, encoding), encoding), bytes) << label(encoding);
  }
  EXPECT_EQ(decode("\x81", Encoding::windows_1252), "\xC2\x81");
}

TEST(Encodings, InvalidBytesAreReplacedAndTheRestStaysInStep) {
  EXPECT_EQ(decode("\xB5\xD8\xCD", Encoding::gbk), "地�");
  EXPECT_EQ(decode("\xB5 \xCD\xBC", Encoding::gbk), "� 图");
  EXPECT_EQ(decode("\xAA\xA1\xCD\xBC", Encoding::gbk), "�图");
  EXPECT_EQ(decode("a\xC0\x80\xED\xA0\x80z", Encoding::utf_8), "a�����z");
  EXPECT_EQ(decode_exactly("\xB5\xD8\xCD", Encoding::gbk), std::nullopt);
  EXPECT_EQ(decode_exactly("\xFF", Encoding::utf_8), std::nullopt);
}

TEST(Encodings, ALongTextIsNotBrokenWhereItIsCutIntoPieces) {
  std::string text = "x";
  for (int i = 0; i < 1000; ++i) text += "图";
  EXPECT_EQ(decode(encode(text, Encoding::gbk), Encoding::gbk), text);
}

TEST(Encodings, ACharacterThatIsStoredInTwoWaysIsExactInOnlyOne) {
  EXPECT_EQ(decode("\x87\x90", Encoding::shift_jis), "≒");
  EXPECT_EQ(decode_exactly("\x81\xE0", Encoding::shift_jis), "≒");
  EXPECT_EQ(decode_exactly("\x87\x90", Encoding::shift_jis), std::nullopt);
}

TEST(Encodings, EncodingNamesTheCharacterThatDoesNotFit) {
  EXPECT_THAT([] { encode("Łódź", Encoding::windows_1252); },
              ThrowsMessage<Error>(HasSubstr("windows-1252 has no character \"Ł\" (U+0141)")));
  EXPECT_THAT([] { encode("地图", Encoding::big5); }, ThrowsMessage<Error>(HasSubstr("\"图\"")));
  EXPECT_THROW(encode("\xFF", Encoding::utf_8), Error);
}

TEST(Encodings, ALetterAndItsCombiningAccentAreOneByte) {
  EXPECT_EQ(encode("мои\u0306", Encoding::windows_1251), encode("мой", Encoding::windows_1251));
  EXPECT_EQ(encode("z\u0307e\u0328", Encoding::windows_1250), encode("żę", Encoding::windows_1250));
  EXPECT_THAT([] { encode("e\u0328", Encoding::windows_1252); }, ThrowsMessage<Error>(HasSubstr("U+0119")));
}

TEST(Encodings, AreKnownByTheirLabelsAndUsualAliases) {
  for (const Encoding encoding : all_encodings()) EXPECT_EQ(parse_encoding(label(encoding)), encoding);
  EXPECT_EQ(parse_encoding("CP1251"), Encoding::windows_1251);
  EXPECT_EQ(parse_encoding("GB2312"), Encoding::gbk);
  EXPECT_EQ(parse_encoding("Shift-JIS"), Encoding::shift_jis);
  EXPECT_EQ(parse_encoding("cp949"), Encoding::euc_kr);
  EXPECT_EQ(parse_encoding("koi8-r"), std::nullopt);
  EXPECT_EQ(parse_encoding("cp"), std::nullopt);
}

TEST(Utf8, CharactersOfEveryLengthGoThereAndBack) {
  for (const char32_t code : {0x7FU, 0x80U, 0x7FFU, 0x800U, 0xFFFFU, 0x10000U, 0x10FFFFU}) {
    std::string text;
    append_utf8(text, code);
    EXPECT_TRUE(is_valid_utf8(text));
    EXPECT_EQ(first_character(text).code, code);
    EXPECT_EQ(first_character(text).size, text.size());
  }
}

TEST(Utf8, OverlongCutAndTooLargeSequencesAreInvalid) {
  for (const char* bytes : {"\xE0\x80\x80", "long enough \xE4\xB8", "\xF4\x90\x80\x80", "\x80"}) {
    EXPECT_FALSE(is_valid_utf8(bytes));
  }
}

}  // namespace
}  // namespace h3m

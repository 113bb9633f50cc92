#include <gmock/gmock.h>

#include "h3m/error.hpp"
#include "h3m/translation/detail/vcmi/json_file.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

detail::VcmiFile json_file(std::string_view text) { return detail::read_vcmi(as_bytes(text)); }

std::string json_error(std::string_view text) {
  try {
    json_file(text);
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

TEST(VcmiFile, TakesCommentsTrailingCommasAndAByteOrderMark) {
  const detail::VcmiFile file = json_file(
      "\xEF\xBB\xBF// \"Polish\", {by} us\r\n{\r\n"
      "  \"core.list\": [\"a\", {\"b\": 1},], /* two\r\nlines */\r\n"
      "  \"map.a.header.name\" : \"http://x /* y */,}\", // the name\r\n"
      "  \"map.a.header.description\":\r\n\"a\tb\\n\\\"c\\\"\\\\\",\r\n}\r\n");
  ASSERT_EQ(file.entries.size(), 2U);
  EXPECT_EQ(file.entries.at("map.a.header.name").text, "http://x /* y */,}");
  EXPECT_EQ(file.entries.at("map.a.header.name").line, 5U);
  EXPECT_EQ(file.entries.at("map.a.header.description").text, "a\tb\n\"c\"\\");
  EXPECT_EQ(file.entries.at("map.a.header.description").line, 6U);
}

TEST(VcmiFile, TheLastOfTwoEqualKeysCounts) {
  const auto entries = json_file("{\"map.a\": \"1\",\n\"map.b\": \"2\",\n\"map.a\": \"3\",\n\"map.b\": \"2\"}").entries;
  EXPECT_EQ(entries.at("map.a").text, "3");
  EXPECT_EQ(entries.at("map.a").replaced_line, 1U);
  EXPECT_EQ(entries.at("map.b").replaced_line, 0U) << "the same text twice does no harm";
}

TEST(VcmiFile, MarksWhatVcmiCannotUse) {
  const auto entries = json_file(R"({"map.a": ["x"], "map.b": "\u0142", "map.c": "\\u0142"})").entries;
  EXPECT_FALSE(entries.at("map.a").is_text);
  EXPECT_EQ(entries.at("map.b").text, "ł");
  EXPECT_TRUE(entries.at("map.b").has_unicode_escape);
  EXPECT_FALSE(entries.at("map.c").has_unicode_escape);
}

TEST(VcmiFile, AnErrorHasTheLineAndTheCause) {
  EXPECT_EQ(json_error("{\n\"a\": \"x\"\n\n\"b\": \"y\"}"), "line 2: a comma is missing at the end");
  EXPECT_THAT(json_error("{\n\"a\": \"say \"hi\"\"}"), HasSubstr("line 2: a comma or a colon must follow"));
  EXPECT_THAT(json_error("{\n\"a\": \"one\ntwo\"}"), HasSubstr("line 2: the closing quote is missing"));
  EXPECT_THAT(json_error("{\n\"a\": \"C:\\maps\"}"), HasSubstr("line 2: \\m is not an escape"));
  EXPECT_THAT(json_error("{\n\"a\": “x”}"), HasSubstr("line 2: text must stand in straight quotes"));
  EXPECT_EQ(json_error("{\n\"a\": \"x\",\n"), "line 2: the file ends before the closing }");
  EXPECT_EQ(json_error("{\n/* x }"), "line 2: the comment has no closing */");
  EXPECT_THAT(json_error("{\n\"a\": \"\xE8\"}"), HasSubstr("line 2 is not valid UTF-8"));
  EXPECT_THAT(json_error("{\n\n\"a\": x}"), HasSubstr("line 3"));
  EXPECT_EQ(json_error("// Nothing\n"), "the file is empty");
  EXPECT_THAT(json_error("[]"), HasSubstr("one object of keys and texts"));
}

TEST(VcmiFile, IsWrittenWithoutUnicodeEscapes) {
  EXPECT_EQ(detail::write_vcmi({{"map.b", "ł\u2028\"\\\n\x01"}, {"map.a", ""}}),
            "{\n\t\"map.a\": \"\",\n\t\"map.b\": \"ł\u2028\\\"\\\\\\n\"\n}\n");
}

TEST(VcmiFile, TheLettersDecideTheCodePage) {
  const auto code_page = [](const std::string& text) { return json_file("{\"map.a\": \"" + text + "\"}").code_page; };
  EXPECT_EQ(code_page("plain"), std::nullopt);
  EXPECT_EQ(code_page("Größe"), Encoding::windows_1252);
  EXPECT_EQ(code_page("Żółć"), Encoding::windows_1250);
  EXPECT_EQ(code_page("Țară"), Encoding::windows_1250);
  EXPECT_EQ(code_page("Upė ir žąsų"), Encoding::windows_1257);
  EXPECT_EQ(code_page("Dağ ışığı"), Encoding::windows_1254);
  EXPECT_EQ(code_page("Річка 山"), Encoding::windows_1251);
  EXPECT_EQ(code_page("Ποτάμι"), Encoding::windows_1253);
  EXPECT_EQ(code_page("两条河的战争"), Encoding::gbk);
  EXPECT_EQ(code_page("兩條河的戰爭"), Encoding::big5);
  EXPECT_EQ(code_page("二つの川"), Encoding::shift_jis);
  EXPECT_EQ(code_page("두 강"), Encoding::euc_kr);
}

}  // namespace
}  // namespace h3m::test

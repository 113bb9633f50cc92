#include "h3m/text/escape.hpp"

#include <gtest/gtest.h>

#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

std::string with_character(char32_t code) {
  std::string text = "a";
  append_utf8(text, code);
  return text;
}

TEST(Printable, SpellsOutWhatWouldSteerATerminal) {
  EXPECT_EQ(printable("\x1B[2J\a\r\n\t\x7F"), R"(\x1B[2J\x07\r\n\t\x7F)");
  EXPECT_EQ(printable(with_character(0x9B)), R"(a\u009B)");
  EXPECT_EQ(printable(with_character(0x202E)), R"(a\u202E)");
  EXPECT_EQ(printable("\x9B\xFF"), R"(\x9B\xFF)");
  EXPECT_EQ(printable("Łódź 地图 C:\\Maps"), "Łódź 地图 C:\\Maps");
}

TEST(Printable, LinesKeepTheirEndsButNotALoneReturn) { EXPECT_EQ(printable_lines("a\r\n\tb\rc\n"), "a\n\tb\\rc\n"); }

TEST(EscapeHtml, LeavesNoMarkupAndNothingThatXmlForbids) {
  EXPECT_EQ(escape_html("<a b='c' d=\"&\">\x01"), R"(&lt;a b=&#39;c&#39; d=&quot;&amp;&quot;&gt;\x01)");
}

TEST(EscapeMarkdown, LeavesNoMarkup) {
  EXPECT_EQ(escape_markdown("*a* [b](c) <d> `e` f|g\nh"), R"(\*a\* \[b\](c) \<d\> \`e\` f\|g\\nh)");
  EXPECT_EQ(escape_markdown("- a - b"), R"(\- a - b)");
  EXPECT_EQ(escape_markdown("12. Go."), R"(12\. Go.)");
}

TEST(EscapeMarkdown, BreaksUpMentionsAndBareLinks) {
  EXPECT_EQ(escape_markdown("@all #12"), R"(@&#8288;all \#&#8288;12)");
  EXPECT_EQ(escape_markdown("http://a www.b"), "http&#8288;://a www&#8288;.b");
}

TEST(JsonQuoted, IsValidAndSafeForAnyBytes) {
  EXPECT_EQ(json_quoted(std::string_view("\"\\\n\0\x1B", 5)), R"("\"\\\n\u0000\u001b")");
  EXPECT_EQ(json_quoted("地\xE5\x9B"), "\"地��\"");
  EXPECT_EQ(json_quoted(with_character(0x2028)), R"("a\u2028")");
}

}  // namespace
}  // namespace h3m

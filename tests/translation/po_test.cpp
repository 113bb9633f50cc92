#include "h3m/translation/po.hpp"

#include <gmock/gmock.h>

#include "h3m/error.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

PoFile po(const std::string& text, std::optional<Encoding> ansi = std::nullopt) {
  return read_po(as_bytes(text), ansi);
}

std::string po_problem(const std::string& text) {
  try {
    po(text);
  } catch (const Error& error) {
    return error.what();
  }
  return "none";
}

std::string po_in(const std::string& charset, const std::string& translation) {
  return "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=" + charset + "\\n\"\n\nmsgid \"River\"\nmsgstr \"" +
         translation + "\"\n";
}

std::string as_utf16(std::string_view text, bool big_endian) {
  std::string bytes;
  for (; !text.empty(); text.remove_prefix(first_character(text).size)) {
    const char32_t code = first_character(text).code;
    bytes += {static_cast<char>(big_endian ? code >> 8 : code), static_cast<char>(big_endian ? code : code >> 8)};
  }
  return bytes;
}

std::string with_line_ends(std::string_view text, std::string_view line_end) {
  std::string result;
  for (const std::string& line : lines_of(text)) result.append(line).append(line_end);
  return result;
}

TEST(Po, WhatIsWrittenIsReadBack) {
  const std::string text =
      "\"Halt!\"\r\n\tC:\\ \x1B"
      "7 " +
      std::string(100, 'x') + " and  more \n\n";
  const PoFile file = po(write_po({"Two Rivers", "ru", {{"a \"b\"", text, "Река", {"A note"}, true}}}));
  EXPECT_EQ(file.project, "Two Rivers");
  EXPECT_EQ(file.language, "ru");
  ASSERT_EQ(file.entries.size(), 1U);
  EXPECT_EQ(file.entries[0].context, "a \"b\"");
  EXPECT_EQ(file.entries[0].source, text);
  EXPECT_EQ(file.entries[0].translation, "Река");
  EXPECT_THAT(file.entries[0].notes, ElementsAre("A note"));
  EXPECT_TRUE(file.entries[0].fuzzy);
}

TEST(Po, LongTextIsWrappedAtSpacesAndLineEnds) {
  std::string text = "Title\n";
  for (int i = 0; i < 40; ++i) text += "word ";
  const std::string written = write_po({.entries = {{.source = text}}});
  EXPECT_THAT(written, HasSubstr("msgid \"\"\n\"Title\\n\"\n\"word word"));
  for (const std::string& line : lines_of(written)) EXPECT_LE(line.size(), 79U);
}

TEST(Po, TextFromAMapCannotAddLinesToANoteOrTheHeader) {
  const PoFile file = po(write_po({"A\nLanguage: xx", "", {{"c", "s", "", {"one\nmsgid \"two\""}}}}));
  EXPECT_EQ(file.language, "");
  EXPECT_EQ(file.entries.size(), 1U);
}

TEST(Po, ObsoleteEntriesAreDroppedWithTheirFlags) {
  const PoFile file =
      po("#, fuzzy\n#~ msgid \"Old\"\n#~ msgstr \"Alt\"\n\n#| msgid \"Was\"\nmsgid \"New\"\nmsgstr \"Neu\"");
  ASSERT_EQ(file.entries.size(), 1U);
  EXPECT_FALSE(file.entries[0].fuzzy);
  EXPECT_EQ(file.entries[0].line, 6U);
}

TEST(Po, EntriesNeedNoBlankLinesAndMayBeIndented) {
  const PoFile file =
      po("msgid \"a\"\nmsgstr \"b\" \"c\" # why\n#, no-wrap, fuzzy\n  msgid\t\"d\"  \n\tmsgstr\n\"\\x41\\102\"\n");
  ASSERT_EQ(file.entries.size(), 2U);
  EXPECT_EQ(file.entries[0].translation, "bc");
  EXPECT_EQ(file.entries[1].translation, "AB");
  EXPECT_TRUE(file.entries[1].fuzzy);
}

TEST(Po, ThePluralGivesItsFirstForm) {
  EXPECT_EQ(po("msgid \"a\"\nmsgid_plural \"as\"\nmsgstr[0] \"b\"\nmsgstr[1] \"c\"\nmsgstr[2] \"d\"")
                .entries.at(0)
                .translation,
            "b");
}

TEST(Po, FilesAreTakenAsWindowsEditorsSaveThem) {
  const std::string utf8 = po_in("UTF-8", "Река");
  const std::string crlf = with_line_ends(utf8, "\r\n");
  for (const std::string& saved :
       {"\uFEFF" + crlf, with_line_ends(utf8, "\r"), crlf + "\x1A", as_utf16("\uFEFF" + crlf, false),
        as_utf16("\uFEFF" + crlf, true), as_utf16(crlf, false), encode(po_in("CP1251", "Река"), Encoding::windows_1251),
        po_in("windows-1251", "Река"), po_in("CHARSET", "Река")}) {
    EXPECT_EQ(po(saved).entries.at(0).translation, "Река") << saved;
  }
}

TEST(Po, HalfOfAJapaneseCharacterIsNotABackslash) {
  const std::string saved = encode(po_in("Shift_JIS", "能"), Encoding::shift_jis);
  ASSERT_THAT(saved, HasSubstr("\\\"\n"));
  EXPECT_EQ(po(saved).entries.at(0).translation, "能");
}

TEST(Po, AnsiUnderAUtf8HeaderNeedsToBeToldItsCodePage) {
  const std::string saved = encode(po_in("UTF-8", "Река"), Encoding::windows_1251);
  EXPECT_EQ(po_problem(saved), "line 5 is not valid UTF-8; save the file as UTF-8");
  const PoFile file = po(saved, Encoding::windows_1251);
  EXPECT_EQ(file.entries.at(0).translation, "Река");
  EXPECT_EQ(file.read_as, Encoding::windows_1251);
}

TEST(Po, DamagedUtf8IsNotMistakenForAnsi) {
  EXPECT_THROW(po(po_in("UTF-8", "Река\xD0"), Encoding::windows_1251), Error);
}

TEST(Po, MistakesAreNamedWithTheirLine) {
  EXPECT_THAT(po_problem("msgid \"a\"\nmsgstr \"b"), HasSubstr("line 2: the closing quote is missing"));
  EXPECT_THAT(po_problem("msgid \"a\"\nmsgstr \"say \"hi\"\""),
              HasSubstr("line 2: text must stand in straight quotes"));
  EXPECT_THAT(po_problem("msgid \"C:\\Maps\""), HasSubstr("line 1: \\M is not an escape"));
  EXPECT_THAT(po_problem("msgid \"a\"\n\nmsgid \"b\"\nmsgstr \"\""), HasSubstr("line 1: the entry has no msgstr"));
  EXPECT_THAT(po_problem("msgstr \"a\""), HasSubstr("line 1: msgstr has no msgid"));
  EXPECT_THAT(po_problem("msgid \"a\"\nmsgstr \"\"\nmsgstr \"\""), HasSubstr("line 3: the entry has a second msgstr"));
  EXPECT_THAT(po_problem("msgid \"a\"\nmsgstr \"\\xFF\""), HasSubstr("do not spell UTF-8"));
  EXPECT_THAT(po_problem("<html>"), HasSubstr("line 1: expected msgctxt"));
  EXPECT_THAT(po_problem(""), HasSubstr("not a PO file"));
  EXPECT_THAT(po_problem(po_in("KOI8-R", "\xF2\xC5\xCB\xC1")), HasSubstr("charset \"KOI8-R\" is not supported"));
}

}  // namespace
}  // namespace h3m::test

#include "h3m/text/detail/text_file.hpp"

#include <gmock/gmock.h>

#include "h3m/error.hpp"

namespace h3m {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::string as_utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

std::string decoded_file(const std::string& bytes) { return decode_text_file(as_bytes(bytes)); }

TEST(TextFile, IsTheSameHoweverNotepadSavedIt) {
  const std::string clean = "{\n\"龍𠮷\"\n}";
  EXPECT_EQ(decoded_file(clean), clean);
  EXPECT_EQ(decoded_file("\uFEFF{\r\n\"龍𠮷\"\r}"), clean);
  for (const bool big_endian : {false, true}) {
    EXPECT_EQ(decoded_file(as_utf16(u"\uFEFF{\r\n\"龍𠮷\"\r\n}", big_endian)), clean);
    EXPECT_EQ(decoded_file(as_utf16(u"{\r\n\"龍𠮷\"\r\n}", big_endian)), clean);
  }
  EXPECT_EQ(decoded_file(""), "");
}

TEST(TextFile, ACodePageIsRefusedWithItsLine) {
  EXPECT_THAT([] { decoded_file("a\r\nb\r\n\xCC\xE8\xF0"); },
              ThrowsMessage<Error>("line 3 is not valid UTF-8; save the file as UTF-8"));
}

TEST(TextFile, BrokenUtf16AndBinaryDataAreRefused) {
  EXPECT_THAT([] { decoded_file(as_utf16(u"\uFEFFabc", false) + 'd'); }, ThrowsMessage<Error>(HasSubstr("middle")));
  EXPECT_THAT([] { decoded_file(as_utf16(u"\uFEFFa\xD800z", true)); }, ThrowsMessage<Error>(HasSubstr("UTF-16")));
  EXPECT_THAT([] { decoded_file(std::string(40, 'a') + '\0'); }, ThrowsMessage<Error>(HasSubstr("not text")));
}

}  // namespace
}  // namespace h3m

#include <gtest/gtest.h>

#include <array>
#include <cstdint>
#include <string>

#include "h3m/text/detail/code_pages/code_page.hpp"
#include "h3m/text/detail/utf8.hpp"

#ifdef __GLIBC__
#include <iconv.h>

namespace h3m::test {
namespace {

/// What glibc's iconv makes of an input, up to the first thing that it cannot convert.
class GlibcConverter {
 public:
  GlibcConverter(const std::string& from, const std::string& to) : handle_(iconv_open(to.c_str(), from.c_str())) {}
  GlibcConverter(const GlibcConverter&) = delete;
  GlibcConverter& operator=(const GlibcConverter&) = delete;
  ~GlibcConverter() {
    if (is_open()) iconv_close(handle_);
  }

  [[nodiscard]] bool is_open() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

  std::string operator()(std::string input) const {
    std::array<char, 16> output{};
    char* source = input.data();
    char* target = output.data();
    std::size_t left = input.size();
    std::size_t room = output.size();
    iconv(handle_, &source, &left, &target, &room);
    return {output.data(), target};
  }

 private:
  iconv_t handle_;
};

TEST(CodePageTables, EverySingleByteReadsAsInGlibc) {
  for (const int number : {737, 775, 850, 852, 857, 866, 1250, 1251, 1252, 1253, 1254, 1257}) {
    const GlibcConverter glibc("CP" + std::to_string(number), "UTF-8");
    if (!glibc.is_open()) GTEST_SKIP() << "glibc's code pages are not installed";
    const detail::SingleByteCodePage page(number);
    for (char32_t code = 0; code <= 0xFF; ++code) {
      const std::string byte(1, static_cast<char>(code));
      std::string expected = glibc(byte);
      if (expected.empty()) append_utf8(expected, code);
      ASSERT_EQ(page.decode(byte), expected) << number;
    }
  }
}

TEST(CodePageTables, EveryPairOfBytesAndEveryCharacterConvertsAsInGlibc) {
  for (const int number : {932, 936, 949, 950}) {
    const std::string name = number == 936 ? "GBK" : "CP" + std::to_string(number);
    const GlibcConverter decoder(name, "UTF-8");
    const GlibcConverter encoder("UTF-8", name);
    if (!decoder.is_open()) GTEST_SKIP() << "glibc's code pages are not installed";
    const detail::DoubleByteCodePage page(number);
    for (char32_t code = 0; code <= 0xFFFF; ++code) {
      const std::string pair{static_cast<char>(code >> 8), static_cast<char>(code & 0xFF)};
      std::string text;
      page.decode(pair, text);
      ASSERT_EQ(text, decoder(pair)) << name << ' ' << testing::PrintToString(pair);

      if (code >= 0xD800 && code < 0xE000) continue;
      std::string character;
      append_utf8(character, code);
      std::string bytes;
      page.encode(character, bytes);
      ASSERT_EQ(bytes, encoder(character)) << name << ' ' << character;
    }
  }
}

}  // namespace
}  // namespace h3m::test
#endif

#pragma once

#include <array>
#include <string>
#include <string_view>

namespace h3m::detail {

/// One direction of iconv between two character sets. Not for use by two threads at once.
class Converter {
 public:
  /// Throws if the system lacks one of the two.
  Converter(const char* from, const char* to);
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter();

  /// Appends as much as can be converted, and returns the rest of the input from the first byte that cannot.
  std::string_view convert(std::string_view input, std::string& output);

 private:
  void* handle_;
};

/// A character set of one byte a character, whose lower half is ASCII.
class SingleByteCodePage {
 public:
  /// From its name in iconv. As in browsers and in Windows, an unassigned byte is the C1 control of that number, so
  /// every byte has a character of its own.
  explicit SingleByteCodePage(const char* name);

  [[nodiscard]] char32_t character(unsigned char byte) const { return byte < 0x80 ? byte : upper_half_[byte - 0x80]; }
  [[nodiscard]] std::string decode(std::string_view bytes) const;

  /// Appends as much as the code page holds, and returns the rest of the text.
  std::string_view encode(std::string_view text, std::string& bytes) const;

 private:
  std::array<char32_t, 128> upper_half_{};
};

}  // namespace h3m::detail

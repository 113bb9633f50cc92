#pragma once

#include <array>
#include <cstdint>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/text/encoding.hpp"

namespace h3m::detail {

// The code pages come from tables of our own, because iconv differs between systems by thousands of characters.

struct CodePageTable;

/// An East Asian character set: ASCII, and characters of one or two bytes.
class DoubleByteCodePage {
 public:
  /// From its number in Windows.
  explicit DoubleByteCodePage(int number);

  /// Each appends as much as can be converted, and returns the rest of the input.
  std::string_view decode(std::string_view bytes, std::string& text) const;
  std::string_view encode(std::string_view text, std::string& bytes) const;

 private:
  void fill_codes() const;

  const CodePageTable& table_;
  mutable std::once_flag codes_filled_;
  mutable std::vector<std::uint16_t> codes_;  ///< The bytes of each character, or 0.
};

/// A character set of one byte a character, whose lower half is ASCII.
class SingleByteCodePage {
 public:
  /// From its number in Windows. As in browsers and in Windows, an unassigned byte is the C1 control of that number, so
  /// every byte has a character of its own.
  explicit SingleByteCodePage(int number);

  [[nodiscard]] char32_t character(unsigned char byte) const { return byte < 0x80 ? byte : upper_half_[byte - 0x80]; }
  [[nodiscard]] std::string decode(std::string_view bytes) const;

  /// Appends as much as the code page holds, and returns the rest of the text.
  std::string_view encode(std::string_view text, std::string& bytes) const;

 private:
  std::array<char32_t, 128> upper_half_{};
};

/// Null for an encoding with longer characters.
const SingleByteCodePage* single_byte_page(Encoding encoding);

}  // namespace h3m::detail

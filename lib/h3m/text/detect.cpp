#include "h3m/text/detect.hpp"

#include "h3m/text/utf8.hpp"

namespace h3m {

EncodingGuess detect_encoding(std::span<const std::string_view> strings) {
  std::size_t high = 0;
  std::size_t after_high = 0;
  std::size_t below_letters = 0;
  bool utf8 = true;
  for (const std::string_view string : strings) {
    utf8 = utf8 && is_valid_utf8(string);
    for (std::size_t i = ascii_prefix_size(string); i < string.size(); ++i) {
      if ((string[i] & 0x80) == 0) continue;
      ++high;
      if (i > 0 && (string[i - 1] & 0x80) != 0) ++after_high;
      if (static_cast<unsigned char>(string[i]) < 0xE0) ++below_letters;
    }
  }
  if (high == 0) return {};
  if (utf8) return {Encoding::utf_8, 0.9};
  if (after_high * 2 < high) return {Encoding::windows_1252, 0.5};
  return {below_letters * 2 > high ? Encoding::gbk : Encoding::windows_1251, 0.5};
}

}  // namespace h3m

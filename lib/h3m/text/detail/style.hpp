#pragma once

#include <string>
#include <string_view>

namespace h3m {

/// How text can look in a terminal. The numbers are those of ANSI.
enum class Style { bold = 1, dim = 2, underline = 4, red = 31, green, yellow, blue, magenta, cyan };

/// The text in that style, or as it is if `color` is off. Text from a map goes through `printable` first.
inline std::string styled(std::string_view text, Style style, bool color) {
  if (!color || text.empty()) return std::string(text);
  return "\x1B[" + std::to_string(static_cast<int>(style)) + 'm' + std::string(text) + "\x1B[0m";
}

}  // namespace h3m

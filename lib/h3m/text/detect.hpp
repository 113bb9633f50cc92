#pragma once

#include <span>
#include <string_view>

#include "h3m/text/encoding.hpp"

namespace h3m {

/// The likeliest encoding of some text.
struct EncodingGuess {
  Encoding encoding = Encoding::windows_1252;
  double confidence = 1;  ///< From 0 to 1. Plain ASCII reads the same in every encoding, and is windows-1252 with 1.

  /// Where the encoding is UTF-8: that of the strings which are not.
  Encoding fallback = Encoding::windows_1252;
};

/// Guesses the one encoding of strings that belong together, such as all the text of a map.
EncodingGuess detect_encoding(std::span<const std::string_view> strings);

}  // namespace h3m

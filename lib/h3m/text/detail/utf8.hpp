#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace h3m {

/// U+FFFD, which stands for bytes that mean nothing in their encoding.
inline constexpr char32_t replacement_character = 0xFFFD;

/// One character of UTF-8 text.
struct Utf8Character {
  char32_t code = 0;     ///< `replacement_character` if the bytes are not valid.
  std::size_t size = 0;  ///< In bytes; 1 if they are not valid.
  bool valid = true;
};

/// The character with which a text begins. The text must not be empty.
Utf8Character first_character(std::string_view text);

void append_utf8(std::string& text, char32_t code);

/// How many bytes at the start are below 128.
std::size_t ascii_prefix_size(std::string_view bytes);

inline bool is_ascii(std::string_view bytes) { return ascii_prefix_size(bytes) == bytes.size(); }

bool is_valid_utf8(std::string_view bytes);

/// The text with A to Z in lower case, and all else as it is.
std::string ascii_lower(std::string_view text);

}  // namespace h3m

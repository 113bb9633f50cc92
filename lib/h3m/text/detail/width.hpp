#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace h3m {

/// The columns that a line of UTF-8 takes in a terminal: two for a Chinese, Japanese or Korean character, none for a
/// combining mark.
std::size_t display_width(std::string_view text);

/// The text with spaces after it, or before it, up to that many columns.
std::string pad_right(std::string_view text, std::size_t columns);
std::string pad_left(std::string_view text, std::size_t columns);

/// The text cut to at most that many columns, between characters, ending in "..." if anything was cut.
std::string shorten(std::string_view text, std::size_t columns);

}  // namespace h3m

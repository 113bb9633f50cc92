#include "h3m/text/detail/width.hpp"

#include <algorithm>
#include <array>

#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

struct WidthRange {
  char32_t first;
  char32_t last;
  std::size_t columns;
};

/// The main blocks of Unicode's East Asian Width (UAX #11) and of the combining marks. All else takes one column.
constexpr auto width_ranges = std::to_array<WidthRange>({
    {0x0300, 0x036F, 0},   {0x0483, 0x0489, 0},   {0x1100, 0x115F, 2}, {0x1160, 0x11FF, 0},   {0x1AB0, 0x1AFF, 0},
    {0x1DC0, 0x1DFF, 0},   {0x200B, 0x200F, 0},   {0x2060, 0x2064, 0}, {0x20D0, 0x20FF, 0},   {0x2E80, 0x303E, 2},
    {0x3041, 0x3098, 2},   {0x3099, 0x309A, 0},   {0x309B, 0x4DBF, 2}, {0x4E00, 0xA4CF, 2},   {0xAC00, 0xD7A3, 2},
    {0xF900, 0xFAFF, 2},   {0xFE00, 0xFE0F, 0},   {0xFE10, 0xFE19, 2}, {0xFE20, 0xFE2F, 0},   {0xFE30, 0xFE6F, 2},
    {0xFEFF, 0xFEFF, 0},   {0xFF01, 0xFF60, 2},   {0xFFE0, 0xFFE6, 2}, {0x1F300, 0x1F64F, 2}, {0x1F680, 0x1F6FF, 2},
    {0x1F900, 0x1FAFF, 2}, {0x20000, 0x3FFFD, 2},
});

std::size_t columns_of(char32_t code) {
  for (const WidthRange& range : width_ranges) {
    if (code < range.first) break;
    if (code <= range.last) return range.columns;
  }
  return 1;
}

std::string padding(std::string_view text, std::size_t columns) {
  return std::string(columns - std::min(columns, display_width(text)), ' ');
}

}  // namespace

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    width += columns_of(character.code);
    text.remove_prefix(character.size);
  }
  return width;
}

std::string pad_right(std::string_view text, std::size_t columns) { return std::string(text) + padding(text, columns); }

std::string pad_left(std::string_view text, std::size_t columns) { return padding(text, columns).append(text); }

std::string shorten(std::string_view text, std::size_t columns) {
  if (display_width(text) <= columns) return std::string(text);
  const std::string_view dots = std::string_view("...").substr(0, columns);
  std::size_t size = 0;
  for (std::size_t width = dots.size();;) {
    const Utf8Character character = first_character(text.substr(size));
    width += columns_of(character.code);
    if (width > columns) break;
    size += character.size;
  }
  return std::string(text.substr(0, size)).append(dots);
}

}  // namespace h3m

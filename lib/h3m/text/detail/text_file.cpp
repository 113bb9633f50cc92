#include "h3m/text/detail/text_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <optional>

#include "h3m/error.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m {
namespace {

[[noreturn]] void refuse_text_after(std::string_view before, std::string_view problem) {
  const auto line = std::count(before.begin(), before.end(), '\n') + 1;
  throw Error(Fault::bad_value, fmt::format("line {} {}; save the file as UTF-8", with_separators(line), problem));
}

/// Without a mark, UTF-16 shows by the zero half of its ASCII characters: spaces, quotes and line ends.
std::optional<std::endian> utf16_byte_order(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return std::endian::little;
  if (bytes.starts_with("\xFE\xFF")) return std::endian::big;
  const std::string_view start = bytes.substr(0, 4096);
  std::size_t zero_first = 0;
  std::size_t zero_second = 0;
  for (std::size_t i = 0; i + 1 < start.size(); i += 2) {
    if (start[i] == 0) ++zero_first;
    if (start[i + 1] == 0) ++zero_second;
  }
  if (std::max(zero_first, zero_second) * 16 <= start.size()) return std::nullopt;
  return zero_first > zero_second ? std::endian::big : std::endian::little;
}

std::string utf16_to_utf8(ByteView bytes, std::endian order) {
  const auto unit_at = [&](std::size_t i) {
    return static_cast<char32_t>(order == std::endian::big ? bytes[i] << 8 | bytes[i + 1]
                                                           : bytes[i + 1] << 8 | bytes[i]);
  };
  std::string text;
  text.reserve(bytes.size() / 2);
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    char32_t code = unit_at(i);
    if (code >> 10 == 0xD800 >> 10 && i + 3 < bytes.size() && unit_at(i + 2) >> 10 == 0xDC00 >> 10) {
      i += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit_at(i) & 0x3FF));
    }
    if (code >= 0xD800 && code <= 0xDFFF) refuse_text_after(text, "is not valid UTF-16");
    append_utf8(text, code);
  }
  if (bytes.size() % 2 != 0) refuse_text_after(text, "ends in the middle of a UTF-16 character");
  return text;
}

void unify_line_ends(std::string& text) {
  std::size_t size = text.find('\r');
  if (size == std::string::npos) return;
  for (std::size_t i = size; i < text.size(); ++i) {
    if (text[i] != '\r') {
      text[size++] = text[i];
    } else if (text[i + 1] != '\n') {
      text[size++] = '\n';
    }
  }
  text.resize(size);
}

void require_utf8_text(std::string_view text) {
  const std::string_view before_zero = text.substr(0, text.find('\0'));
  if (before_zero.size() < text.size()) refuse_text_after(before_zero, "holds a zero byte, so this is not text");
  for (std::size_t i = ascii_prefix_size(text); i < text.size(); i += ascii_prefix_size(text.substr(i))) {
    const Utf8Character character = first_character(text.substr(i));
    if (!character.valid) refuse_text_after(text.substr(0, i), "is not valid UTF-8");
    i += character.size;
  }
}

}  // namespace

std::string decode_text_file(ByteView content) {
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  const std::optional<std::endian> order = utf16_byte_order(as_chars(content));
  std::string text = order ? utf16_to_utf8(content, *order) : std::string(as_chars(content));
  if (text.starts_with(mark)) text.erase(0, mark.size());
  unify_line_ends(text);
  require_utf8_text(text);
  return text;
}

}  // namespace h3m

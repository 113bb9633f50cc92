#include "h3m/text/detail/code_pages/code_page.hpp"

#include <algorithm>
#include <span>

#include "h3m/text/detail/composition.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {

/// A character is written with the last code that reads as it, unless it is listed as one of these.
struct EncodingException {
  char16_t character;
  std::uint16_t code;  ///< 0 if the character cannot be written.
};

/// In the strings, `_` is a code without a character. So is a code after the end of a string.
struct CodePageTable {
  int number;
  std::u16string_view upper_half;             ///< The single bytes from 0x80.
  std::span<const std::u16string_view> rows;  ///< For each lead byte from 0x80, the trail bytes from 0x40.
  std::span<const EncodingException> exceptions;
};

namespace {

#include "h3m/text/detail/code_pages/tables.inc"

constexpr std::size_t first_trail_byte = 0x40;

const CodePageTable& code_page_table(int number) {
  return code_page_tables.at(std::ranges::find(code_page_tables, number, &CodePageTable::number) -
                             code_page_tables.begin());
}

/// 0 if there is none.
char16_t character_in(std::u16string_view row, std::size_t place) {
  return place < row.size() && row[place] != u'_' ? row[place] : u'\0';
}

}  // namespace

DoubleByteCodePage::DoubleByteCodePage(int number) : table_(code_page_table(number)) {}

std::string_view DoubleByteCodePage::decode(std::string_view bytes, std::string& text) const {
  while (!bytes.empty()) {
    const std::size_t lead = static_cast<unsigned char>(bytes[0]);
    const std::size_t trail = bytes.size() > 1 ? static_cast<unsigned char>(bytes[1]) : 0;
    if (lead < 0x80) {
      text += bytes[0];
    } else if (const char16_t single = character_in(table_.upper_half, lead - 0x80)) {
      append_utf8(text, single);
    } else {
      if (trail < first_trail_byte) break;
      const char16_t character = character_in(table_.rows[lead - 0x80], trail - first_trail_byte);
      if (character == 0) break;
      append_utf8(text, character);
      bytes.remove_prefix(1);
    }
    bytes.remove_prefix(1);
  }
  return bytes;
}

void DoubleByteCodePage::fill_codes() const {
  codes_.resize(0x10000);
  const auto add = [this](std::u16string_view row, std::size_t first_code) {
    for (std::size_t i = 0; i < row.size(); ++i) codes_[row[i]] = static_cast<std::uint16_t>(first_code + i);
  };
  add(table_.upper_half, 0x80);
  for (std::size_t i = 0; i < table_.rows.size(); ++i) add(table_.rows[i], ((0x80 + i) << 8) + first_trail_byte);
  for (const auto& [character, code] : table_.exceptions) codes_[character] = code;
}

std::string_view DoubleByteCodePage::encode(std::string_view text, std::string& bytes) const {
  std::call_once(codes_filled_, [this] { fill_codes(); });
  while (!text.empty()) {
    const Utf8Character next = first_character(text);
    if (next.code < 0x80) {
      bytes += text.front();
    } else {
      const std::uint16_t code = next.code < codes_.size() ? codes_[next.code] : 0;
      if (code == 0) break;
      if (code > 0xFF) bytes += static_cast<char>(code >> 8);
      bytes += static_cast<char>(code & 0xFF);
    }
    text.remove_prefix(next.size);
  }
  return text;
}

SingleByteCodePage::SingleByteCodePage(int number) {
  const std::u16string_view assigned = code_page_table(number).upper_half;
  for (char32_t place = 0; place < upper_half_.size(); ++place) {
    const char32_t character = character_in(assigned, place);
    upper_half_[place] = character != 0 ? character : 0x80 + place;
  }
}

std::string SingleByteCodePage::decode(std::string_view bytes) const {
  std::string text;
  text.reserve(bytes.size() * 2);
  for (const char byte : bytes) append_utf8(text, character(static_cast<unsigned char>(byte)));
  return text;
}

std::string_view SingleByteCodePage::encode(std::string_view text, std::string& bytes) const {
  while (!text.empty()) {
    const Utf8Character next = first_composed(text);
    if (next.code < 0x80) {
      bytes += text.front();
    } else {
      // From the end, where the letters are.
      const auto found = std::find(upper_half_.rbegin(), upper_half_.rend(), next.code);
      if (found == upper_half_.rend()) break;
      bytes += static_cast<char>(0xFF - (found - upper_half_.rbegin()));
    }
    text.remove_prefix(next.size);
  }
  return text;
}

}  // namespace h3m::detail

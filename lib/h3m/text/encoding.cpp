#include "h3m/text/encoding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "h3m/error.hpp"
#include "h3m/text/detail/code_pages/code_page.hpp"
#include "h3m/text/detail/composition.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "h3m/text/escape.hpp"

namespace h3m {
namespace {

struct EncodingNames {
  std::string_view label;
  int code_page;
  std::array<std::string_view, 6> aliases;  ///< In lower case, without dashes and underscores.
};

constexpr std::array every_encoding{Encoding::windows_1252, Encoding::windows_1250, Encoding::windows_1251,
                                    Encoding::windows_1253, Encoding::windows_1254, Encoding::windows_1257,
                                    Encoding::gbk,          Encoding::big5,         Encoding::shift_jis,
                                    Encoding::euc_kr,       Encoding::utf_8};

/// In the order of the enum.
constexpr std::array<EncodingNames, every_encoding.size()> encoding_names{{
    {"windows-1252", 1252, {"1252", "latin1", "iso88591", "ascii", "usascii"}},
    {"windows-1250", 1250, {"1250"}},
    {"windows-1251", 1251, {"1251"}},
    {"gbk", 936, {"936", "gbk", "gb2312", "gb18030", "euccn"}},
    {"big5", 950, {"950", "big5"}},
    {"shift_jis", 932, {"932", "shiftjis", "sjis", "31j"}},
    {"euc-kr", 949, {"949", "euckr", "uhc", "ksc56011987"}},
    {"utf-8", 65001, {"65001", "utf8"}},
    {"windows-1253", 1253, {"1253"}},
    {"windows-1254", 1254, {"1254", "latin5", "iso88599"}},
    {"windows-1257", 1257, {"1257"}},
}};

const EncodingNames& names_of(Encoding encoding) { return encoding_names[static_cast<std::size_t>(encoding)]; }

template <Encoding Which, class Page = detail::SingleByteCodePage>
const Page* loaded_page() {
  static const Page page(names_of(Which).code_page);
  return &page;
}

const detail::DoubleByteCodePage& double_byte_page(Encoding encoding) {
  switch (encoding) {
    case Encoding::big5: return *loaded_page<Encoding::big5, detail::DoubleByteCodePage>();
    case Encoding::shift_jis: return *loaded_page<Encoding::shift_jis, detail::DoubleByteCodePage>();
    case Encoding::euc_kr: return *loaded_page<Encoding::euc_kr, detail::DoubleByteCodePage>();
    default: return *loaded_page<Encoding::gbk, detail::DoubleByteCodePage>();
  }
}

std::string with_invalid_utf8_replaced(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const Utf8Character character = first_character(bytes);
    append_utf8(text, character.code);
    bytes.remove_prefix(character.size);
  }
  return text;
}

std::string decode_double_byte(std::string_view bytes, Encoding encoding) {
  const detail::DoubleByteCodePage& page = double_byte_page(encoding);
  std::string text;
  text.reserve(bytes.size() * 3 / 2);
  for (bytes = page.decode(bytes, text); !bytes.empty(); bytes = page.decode(bytes, text)) {
    append_utf8(text, replacement_character);
    // An unassigned pair goes as a whole, or its second byte would put the characters after it out of step.
    bytes.remove_prefix(bytes.size() > 1 && (bytes[1] & 0x80) != 0 ? 2 : 1);
  }
  return text;
}

/// Appends as much as the encoding holds, and returns the rest of the text.
std::string_view append_encoded(std::string_view text, Encoding encoding, std::string& bytes) {
  const auto* page = detail::single_byte_page(encoding);
  return page != nullptr ? page->encode(text, bytes) : double_byte_page(encoding).encode(text, bytes);
}

}  // namespace

const detail::SingleByteCodePage* detail::single_byte_page(Encoding encoding) {
  switch (encoding) {
    case Encoding::windows_1250: return loaded_page<Encoding::windows_1250>();
    case Encoding::windows_1251: return loaded_page<Encoding::windows_1251>();
    case Encoding::windows_1252: return loaded_page<Encoding::windows_1252>();
    case Encoding::windows_1253: return loaded_page<Encoding::windows_1253>();
    case Encoding::windows_1254: return loaded_page<Encoding::windows_1254>();
    case Encoding::windows_1257: return loaded_page<Encoding::windows_1257>();
    default: return nullptr;
  }
}

std::span<const Encoding> all_encodings() { return every_encoding; }

std::string_view label(Encoding encoding) { return names_of(encoding).label; }

std::optional<Encoding> parse_encoding(std::string_view name) {
  std::string key = ascii_lower(name);
  std::erase_if(key, [](char letter) { return letter == '-' || letter == '_' || letter == ' '; });
  for (const std::string_view prefix : {"windows", "win", "xcp", "cp", "ms"}) {
    if (key.starts_with(prefix)) key.erase(0, prefix.size());
  }
  if (key.empty()) return std::nullopt;
  for (const Encoding encoding : every_encoding) {
    const auto& aliases = names_of(encoding).aliases;
    if (std::find(aliases.begin(), aliases.end(), key) != aliases.end()) return encoding;
  }
  return std::nullopt;
}

std::string decode(std::string_view bytes, Encoding encoding) {
  if (is_ascii(bytes)) return std::string(bytes);
  if (encoding == Encoding::utf_8) return with_invalid_utf8_replaced(bytes);
  if (const auto* page = detail::single_byte_page(encoding)) return page->decode(bytes);
  return decode_double_byte(bytes, encoding);
}

std::optional<std::string> decode_exactly(std::string_view bytes, Encoding encoding) {
  if (is_ascii(bytes)) return std::string(bytes);
  if (encoding == Encoding::utf_8) return is_valid_utf8(bytes) ? std::optional<std::string>(bytes) : std::nullopt;
  if (const auto* page = detail::single_byte_page(encoding)) return page->decode(bytes);

  // Big5 and Shift-JIS hold some characters twice, and only one of the two comes back.
  const detail::DoubleByteCodePage& page = double_byte_page(encoding);
  std::string text;
  if (!page.decode(bytes, text).empty()) return std::nullopt;
  std::string again;
  page.encode(text, again);
  if (again != bytes) return std::nullopt;
  return text;
}

std::string encode(std::string_view text, Encoding encoding) {
  if (is_ascii(text)) return std::string(text);
  if (!is_valid_utf8(text)) throw Error(Fault::bad_value, "the text is not valid UTF-8");
  if (encoding == Encoding::utf_8) return std::string(text);

  std::string bytes;
  const std::string_view rest = append_encoded(text, encoding, bytes);
  if (rest.empty()) return bytes;
  const char32_t code = detail::first_composed(rest).code;
  std::string character;
  append_utf8(character, code);
  throw Error(Fault::bad_value, fmt::format("{} has no character \"{}\" (U+{:04X})", label(encoding),
                                            printable(character), static_cast<std::uint32_t>(code)));
}

std::optional<std::string> encode_exactly(std::string_view text, Encoding encoding) {
  if (!is_valid_utf8(text)) return std::nullopt;
  if (is_ascii(text) || encoding == Encoding::utf_8) return std::string(text);

  // A code page may write a look-alike in place of a character, such as a backslash for the yen sign.
  std::string bytes;
  if (!append_encoded(text, encoding, bytes).empty() || decode(bytes, encoding) != text) return std::nullopt;
  return bytes;
}

}  // namespace h3m

#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace h3m {

/// The code pages in which maps are written. No file names its own.
enum class Encoding {
  windows_1252,
  windows_1250,
  windows_1251,
  gbk,
  big5,
  shift_jis,
  euc_kr,
  utf_8,
  windows_1253,
  windows_1254,
  windows_1257,
};

/// In the order in which they are listed for people: windows-1252 first, UTF-8 last.
std::span<const Encoding> all_encodings();

/// The WHATWG label, such as "windows-1251" or "shift_jis".
std::string_view label(Encoding encoding);

/// The encoding with that label or a usual alias ("cp1251", "gb2312", "sjis"), in any letter case.
std::optional<Encoding> parse_encoding(std::string_view name);

/// The bytes as UTF-8, with U+FFFD for what is invalid.
std::string decode(std::string_view bytes, Encoding encoding);

/// The bytes as UTF-8, only if `encode` turns that text back into the very same bytes.
std::optional<std::string> decode_exactly(std::string_view bytes, Encoding encoding);

/// UTF-8 text as bytes. Throws an Error that names the first character which the encoding cannot hold.
std::string encode(std::string_view text, Encoding encoding);

/// UTF-8 text as bytes, only if `decode` turns them back into the very same text.
std::optional<std::string> encode_exactly(std::string_view text, Encoding encoding);

}  // namespace h3m

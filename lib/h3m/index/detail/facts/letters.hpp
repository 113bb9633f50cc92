#pragma once

#include <string>
#include <string_view>

/// The letters of the code pages that maps are written in.
namespace h3m::index::detail {

enum class Script { none, latin, cyrillic, greek, han, kana, hangul };

/// `none` for what is no letter.
constexpr Script script_of(char32_t code) {
  if (code < 0x80) return (code | 0x20) >= 'a' && (code | 0x20) <= 'z' ? Script::latin : Script::none;
  if (code >= 0xC0 && code < 0x180) return code == U'×' || code == U'÷' ? Script::none : Script::latin;
  if (code >= 0x386 && code < 0x3CF) return Script::greek;
  if (code >= 0x400 && code < 0x492) return Script::cyrillic;
  if ((code >= 0x3041 && code < 0x30FB) || (code >= 0xFF66 && code < 0xFF9E)) return Script::kana;
  if (code >= 0x4E00 && code < 0xA000) return Script::han;
  return code >= 0xAC00 && code < 0xD7A4 ? Script::hangul : Script::none;
}

/// Chinese, Japanese or Korean.
constexpr bool is_east_asian(char32_t code) { return script_of(code) >= Script::han; }

/// The small form of a capital; anything else as it is.
char32_t to_small_letter(char32_t code);

/// The characters of UTF-8 text, without the braces with which the game highlights words.
std::u32string characters_of(std::string_view text);

}  // namespace h3m::index::detail

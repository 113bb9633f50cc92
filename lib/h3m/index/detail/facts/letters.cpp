#include "h3m/index/detail/facts/letters.hpp"

#include <utf8proc.h>

#include "h3m/text/detail/utf8.hpp"

namespace h3m::index::detail {

char32_t to_small_letter(char32_t code) {
  if (code < 0x80) return code >= 'A' && code <= 'Z' ? code + ('a' - 'A') : code;
  return static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(code)));
}

std::u32string characters_of(std::string_view text) {
  std::u32string characters(text.size(), U' ');
  std::size_t count = 0;
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const Utf8Character character = byte < 0x80 ? Utf8Character{byte, 1} : first_character(text);
    if (character.code != '{' && character.code != '}') characters[count++] = character.code;
    text.remove_prefix(character.size);
  }
  characters.resize(count);
  return characters;
}

}  // namespace h3m::index::detail

#include "h3m/index/detail/search/spelling.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "h3m/text/detail/utf8.hpp"

namespace h3m::index::detail {
namespace {

/// Each letter with its plain spelling. SQLite's tokenizer takes off only the accents that Latin letters have.
constexpr auto plain_letters = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"ı", "i"},
    {"ß", "ss"},
    {"æ", "ae"},
    {"œ", "oe"},
    {"ø", "o"},
    {"đ", "d"},
    {"ґ", "г"},
    {"ά", "α"},
    {"έ", "ε"},
    {"ή", "η"},
    {"ί", "ι"},
    {"ϊ", "ι"},
    {"ΐ", "ι"},
    {"ό", "ο"},
    {"ύ", "υ"},
    {"ϋ", "υ"},
    {"ΰ", "υ"},
    {"ώ", "ω"},
});

/// Groups of characters that are the same, each with a space after it. The first of a group is the simplified one.
constexpr char16_t han_variant_table[] =
#include "h3m/index/detail/search/han_variants.inc"
    ;

/// The group of a character, or nothing.
std::u16string_view han_variants(char32_t code) {
  constexpr char32_t first_han = 0x3400;
  constexpr char32_t last_han = 0x9FFF;
  if (code < first_han || code > last_han) return {};
  constexpr std::u16string_view groups(han_variant_table, std::size(han_variant_table) - 1);
  static const std::vector<std::u16string_view> by_code = [&] {
    std::vector<std::u16string_view> table(last_han - first_han + 1);
    for (std::u16string_view rest = groups; !rest.empty();) {
      const std::u16string_view group = rest.substr(0, rest.find(u' '));
      for (const char16_t member : group) table.at(char32_t{member} - first_han) = group;
      rest.remove_prefix(group.size() + 1);
    }
    return table;
  }();
  return by_code[code - first_han];
}

}  // namespace

char32_t simplified(char32_t code) {
  const std::u16string_view group = han_variants(code);
  return group.empty() ? code : char32_t{group.front()};
}

std::string plain_spelling(std::string_view word) {
  if (is_ascii(word)) return std::string(word);
  std::string plain;
  while (!word.empty()) {
    const Utf8Character letter = first_character(word);
    const auto known = std::find_if(plain_letters.begin(), plain_letters.end(),
                                    [&](const auto& pair) { return word.starts_with(pair.first); });
    if (known != plain_letters.end()) {
      plain += known->second;
    } else {
      append_utf8(plain, simplified(letter.code));
    }
    word.remove_prefix(letter.size);
  }
  return plain;
}

std::vector<SpelledLetter> first_letters_of(std::string_view plain) {
  const Utf8Character first = first_character(plain);
  std::vector<SpelledLetter> letters{{std::string(plain.substr(0, first.size)), first.size}};
  for (const auto& [letter, spelling] : plain_letters) {
    if (plain.starts_with(spelling)) letters.push_back({std::string(letter), spelling.size()});
  }
  for (const char16_t member : han_variants(first.code)) {
    const char32_t variant{member};
    if (variant != first.code) append_utf8(letters.emplace_back(SpelledLetter{"", first.size}).letter, variant);
  }
  return letters;
}

}  // namespace h3m::index::detail

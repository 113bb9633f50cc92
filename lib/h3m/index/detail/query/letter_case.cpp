#include "h3m/index/detail/query/letter_case.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "h3m/text/detail/utf8.hpp"

namespace h3m::index::detail {
namespace {

char32_t small_letter(char32_t code) { return utf8proc_tolower(static_cast<std::int32_t>(code)); }

/// utf8proc has a capital for "ß" that Unicode does not give it, and that few fonts have.
char32_t capital_letter(char32_t code) {
  return code == U'ß' ? code : utf8proc_toupper(static_cast<std::int32_t>(code));
}

/// By way of the capital, which joins "ς" with "σ" and "ı" with "i".
char32_t folded_letter(char32_t code) {
  static const auto up_to_cyrillic = [] {
    std::array<char32_t, 0x500> letters{};
    for (char32_t letter = 0; letter < letters.size(); ++letter) letters[letter] = small_letter(capital_letter(letter));
    return letters;
  }();
  if (code < up_to_cyrillic.size()) return up_to_cyrillic[code];
  const bool is_kana_or_han = code >= 0x3000 && code <= 0x9FFF;
  return is_kana_or_han ? code : small_letter(capital_letter(code));
}

bool has_case(char32_t code) { return small_letter(code) != capital_letter(code); }

/// `change` gets each character and the text after it.
template <class Change>
std::string with_each_letter(std::string_view text, Change change) {
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    const auto [code, size, valid] = first_character(text);
    if (valid) {
      append_utf8(result, change(code, text.substr(size)));
    } else {
      result += text.front();
    }
    text.remove_prefix(size);
  }
  return result;
}

/// A byte that is not UTF-8 sorts after all characters.
char32_t take_folded_letter(std::string_view& text) {
  constexpr char32_t after_unicode = 0x110000;
  const auto [code, size, valid] = first_character(text);
  const char32_t letter = valid ? folded_letter(code) : after_unicode + static_cast<unsigned char>(text.front());
  text.remove_prefix(size);
  return letter;
}

}  // namespace

std::string lower_case(std::string_view text) {
  char32_t before = 0;
  return with_each_letter(text, [&](char32_t code, std::string_view rest) {
    const bool is_final_sigma =
        code == U'Σ' && has_case(before) && (rest.empty() || !has_case(first_character(rest).code));
    before = code;
    return is_final_sigma ? U'ς' : small_letter(code);
  });
}

std::string upper_case(std::string_view text) {
  return with_each_letter(text, [](char32_t code, std::string_view) { return capital_letter(code); });
}

// LIKE calls this for every text. Most letters do not change, so it copies the runs between those that do.
std::string case_folded(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  std::size_t copied = 0;
  for (std::size_t at = 0; at < text.size();) {
    if ((text[at] & 0x80) == 0 && (text[at] < 'A' || text[at] > 'Z')) {
      ++at;
      continue;
    }
    const Utf8Character letter = first_character(text.substr(at));
    if (const char32_t folded = folded_letter(letter.code); folded != letter.code) {
      append_utf8(result.append(text.substr(copied, at - copied)), folded);
      copied = at + letter.size;
    }
    at += letter.size;
  }
  result.append(text.substr(copied));
  return result;
}

bool has_letter_folding_to_ascii(std::string_view text) {
  constexpr std::array<std::string_view, 4> letters{"İ", "ı", "ſ", "\u212A"};  // The last is the sign for kelvin.
  return std::any_of(letters.begin(), letters.end(),
                     [&](std::string_view letter) { return text.find(letter) != std::string_view::npos; });
}

int compare_case_folded(std::string_view one, std::string_view other) noexcept {
  while (!one.empty() && !other.empty()) {
    const char32_t left = take_folded_letter(one);
    const char32_t right = take_folded_letter(other);
    if (left != right) return left < right ? -1 : 1;
  }
  return int{!one.empty()} - int{!other.empty()};
}

}  // namespace h3m::index::detail

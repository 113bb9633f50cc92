#pragma once

#include <string>
#include <string_view>
#include <vector>

/// Letters that the full-text index keeps apart, and a search takes for the same: Greek vowels with and without an
/// accent, the Turkish dotless i, "ß" and "ss", simplified and traditional Chinese. All words here are in lower case.
namespace h3m::index::detail {

/// The one character that stands for all the simplified and traditional forms of a Chinese one. Any other stays.
char32_t simplified(char32_t code);

/// The spelling that all the spellings of a word have in common.
std::string plain_spelling(std::string_view word);

/// A letter, and how many bytes of a plain spelling it stands for.
struct SpelledLetter {
  std::string letter;
  std::size_t plain_size = 0;
};

/// The letters with which a word of this plain spelling can begin. The spelling must not be empty.
std::vector<SpelledLetter> first_letters_of(std::string_view plain);

}  // namespace h3m::index::detail

#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "h3m/index/detail/search/vocabulary.hpp"

/// The other forms of a word. Nothing says in which language a word was typed, so it gets its forms in each language
/// of its alphabet, and a text is later asked only for the forms of its own languages.
namespace h3m::index::detail {

/// A bit for each language that has forms.
using Languages = std::uint32_t;

/// The languages whose forms count in a text. `language` and `encoding` are those of its map; the language may be
/// empty.
Languages languages_of_text(std::string_view language, std::string_view encoding, bool has_accents);

/// The words of the index that are forms of a word in plain spelling, each with the languages in which it is one.
std::map<std::string, Languages> forms_of(std::string_view word, Vocabulary& vocabulary);

}  // namespace h3m::index::detail

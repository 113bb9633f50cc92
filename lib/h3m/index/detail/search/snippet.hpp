#pragma once

#include <span>
#include <string>
#include <string_view>

#include "h3m/index/detail/search/search.hpp"
#include "h3m/index/detail/search/search_text.hpp"
#include "h3m/index/detail/search/wanted_words.hpp"

namespace h3m::index::detail {

/// The text with one space for each run of spaces and line ends.
std::string as_one_line(std::string_view text);

/// Sets the hit's `snippet` and `matches` to the first part of the line that shows the most of the phrases. `words` and
/// `matches` are those of the line, and there must be a match.
void cut_snippet(Hit& hit, std::string_view line, std::span<const Word> words, std::span<const PhraseMatch> matches);

}  // namespace h3m::index::detail

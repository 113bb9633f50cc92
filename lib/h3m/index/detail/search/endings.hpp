#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>

/// Tables of endings, for what Snowball does not know: Ukrainian, Polish and Czech, and the words of other languages
/// that change their stem. Two words count as forms of each other if they have the same stem, and both endings are in
/// one row of a table. There is no dictionary, so this also makes words that do not exist, and a few that mean
/// something else.
namespace h3m::index::detail {

std::size_t letter_count(std::string_view word);

/// All that may be a form of a word, in plain spelling and without Latin accents. The language is a tag such as "pl".
std::set<std::string> forms_by_endings(std::string_view language, std::string_view word);

}  // namespace h3m::index::detail

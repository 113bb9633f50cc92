#pragma once

#include <string>
#include <string_view>

/// Letter case in every alphabet. One letter always becomes one letter, and bytes that are not UTF-8 stay.
namespace h3m::index::detail {

std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);

/// The same for all texts that differ only in letter case. Nothing tells the language, so the Turkish "ı" and "İ" are
/// "i", like "I".
std::string case_folded(std::string_view text);

/// Whether the text has a letter outside ASCII that folds to one in ASCII.
bool has_letter_folding_to_ascii(std::string_view text);

/// Negative, zero or positive, like `compare` on the folded texts. On ASCII it is the order of SQLite's NOCASE.
int compare_case_folded(std::string_view one, std::string_view other) noexcept;

}  // namespace h3m::index::detail

#pragma once

#include <string_view>

namespace h3m {

/// What the game would draw wrongly in a text, in words that can follow "has": "a { without a }, so ...". Empty if
/// nothing. The text must be decoded, because the second byte of a double-byte character can look like a brace.
std::string_view markup_problem(std::string_view text, bool is_one_line);

}  // namespace h3m

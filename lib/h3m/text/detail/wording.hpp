#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

/// The small parts of English sentences.
namespace h3m {

/// "7,417".
std::string with_separators(std::int64_t number);

/// "1 map", "7,417 maps". Give `plural` where an "s" is not enough: `counted(2, "hero", "heroes")`.
std::string counted(std::int64_t count, std::string_view singular, std::string_view plural = {});

/// "Red", "Red and Blue", "Red, Blue and Tan".
std::string listed(std::span<const std::string> items, std::string_view conjunction = "and");

/// "Red, Blue, Tan".
std::string joined(std::span<const std::string> items, std::string_view separator = ", ");

/// With a capital, if the first letter is one of a to z.
std::string capitalised(std::string words);

/// The candidate of which `word` is most likely a misspelling, if one is close enough. Letter case does not count.
std::optional<std::string> closest_match(std::string_view word, std::span<const std::string_view> candidates);
std::optional<std::string> closest_match(std::string_view word, std::span<const std::string> candidates);

/// The end of a message about an unknown word: `; did you mean "jsonl"?`, or nothing.
std::string did_you_mean(std::string_view word, std::span<const std::string_view> candidates);
std::string did_you_mean(std::string_view word, std::span<const std::string> candidates);

}  // namespace h3m

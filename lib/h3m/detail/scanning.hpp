#pragma once

#include <algorithm>
#include <charconv>
#include <optional>
#include <string_view>

/// Takes lines and words off a text.
namespace h3m {

/// Without any of those characters at either end.
inline std::string_view trimmed(std::string_view text, std::string_view blanks = " \t") {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

/// Removes the text up to the separator, and the separator, and returns the former.
inline std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

/// The game reads names as C strings.
inline std::string_view before_nul(std::string_view text) { return take_until(text, '\0'); }

/// Empty unless the whole text is a number that fits. The options are those of `std::from_chars`.
template <class Number>
std::optional<Number> parse_number(std::string_view text, auto... options) {
  Number value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, options...);
  return error == std::errc{} && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

}  // namespace h3m

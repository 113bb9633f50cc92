#include "h3m/text/detect.hpp"

#include <vector>

#include "h3m/text/detail/contest.hpp"
#include "h3m/text/utf8.hpp"

namespace h3m {
namespace {

EncodingGuess guess_among(std::span<const std::string_view> strings, std::span<const detail::Reading> readings) {
  if (strings.empty()) return {};
  const detail::Verdict verdict = detail::likeliest_reading(strings, readings);
  return {all_encodings()[verdict.winner], verdict.confidence};
}

}  // namespace

EncodingGuess detect_encoding(std::span<const std::string_view> strings) {
  std::vector<std::string_view> valid_utf8;
  std::vector<std::string_view> others;
  bool has_sure_utf8 = false;
  for (const std::string_view string : strings) {
    const std::string_view rest = string.substr(ascii_prefix_size(string));
    if (rest.empty()) continue;
    const bool is_valid = is_valid_utf8(rest);
    (is_valid ? valid_utf8 : others).push_back(string);
    has_sure_utf8 = has_sure_utf8 || (is_valid && detail::is_surely_utf8(rest));
  }
  if (valid_utf8.empty() && others.empty()) return {};

  const auto readings = detail::map_readings();
  const EncodingGuess code_page = guess_among(others, readings.first(readings.size() - 1));
  if (valid_utf8.size() < others.size()) return code_page;

  EncodingGuess guess = has_sure_utf8 ? EncodingGuess{Encoding::utf_8, 1} : guess_among(valid_utf8, readings);
  if (guess.encoding != Encoding::utf_8 && !others.empty()) return code_page;
  guess.fallback = code_page.encoding;
  return guess;
}

}  // namespace h3m

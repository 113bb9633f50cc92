#include "h3m/text/detect.hpp"

#include <algorithm>
#include <vector>

#include "h3m/text/detail/detection/encoding_scorer.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

/// The start of a text, cut between UTF-8 characters. One real map holds 20 MB of text in a few strings: those should
/// neither take long nor outweigh the rest.
std::string_view head_of(std::string_view text) {
  constexpr std::size_t head_bytes = 200;
  std::size_t size = std::min(text.size(), head_bytes);
  while (size < std::min(text.size(), head_bytes + 3) && (text[size] & 0xC0) == 0x80) ++size;
  return text.substr(0, size);
}

/// The number of bytes, less those that only repeat a character of one or two bytes. A run of one GBK
/// character can be valid UTF-8 by chance, and is no more so for being long.
std::size_t weight_of(std::string_view text) {
  std::size_t weight = 0;
  for (std::size_t at = 0; at < text.size(); ++at) weight += at < 2 || text[at] != text[at - 2] ? 1 : 0;
  return weight;
}

struct StringGroup {
  std::vector<std::string_view> strings;
  std::size_t weight = 0;
};

EncodingGuess guess_among(std::span<const std::string_view> strings,
                          std::span<const detail::CandidateEncoding> candidates) {
  if (strings.empty()) return {};
  const detail::BestCandidate result = detail::best_candidate(strings, candidates);
  return {all_encodings()[result.index], result.confidence};
}

}  // namespace

EncodingGuess detect_encoding(std::span<const std::string_view> strings) {
  StringGroup valid_utf8;
  StringGroup others;
  bool has_sure_utf8 = false;
  for (const std::string_view string : strings) {
    const std::string_view head = head_of(string.substr(ascii_prefix_size(string)));
    if (head.empty()) continue;
    StringGroup& group = is_valid_utf8(head) ? valid_utf8 : others;
    group.strings.push_back(string);
    group.weight += weight_of(head);
    has_sure_utf8 = has_sure_utf8 || detail::is_surely_utf8(head);
  }
  if (valid_utf8.weight + others.weight == 0) return {};

  const auto candidates = detail::map_candidates();
  const EncodingGuess code_page = guess_among(others.strings, candidates.first(candidates.size() - 1));
  // The same text takes about half as much again in UTF-8.
  if (valid_utf8.weight * 2 < others.weight * 3) return code_page;

  EncodingGuess guess = has_sure_utf8 ? EncodingGuess{Encoding::utf_8, 1} : guess_among(valid_utf8.strings, candidates);
  if (guess.encoding != Encoding::utf_8 && others.weight > 0) return code_page;
  guess.fallback = code_page.encoding;
  return guess;
}

}  // namespace h3m

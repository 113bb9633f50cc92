#include "h3m/index/detail/search/snippet.hpp"

#include <algorithm>
#include <set>

#include "h3m/text/detail/width.hpp"

namespace h3m::index::detail {
namespace {

constexpr std::size_t columns_before_match = 30;
constexpr std::size_t columns_of_snippet = 100;
constexpr std::string_view ellipsis = "...";

/// Where the match begins that has the most different phrases close behind it.
std::size_t best_match_in(std::string_view line, std::span<const PhraseMatch> matches) {
  constexpr std::size_t columns_from_match = columns_of_snippet - columns_before_match - ellipsis.size();
  std::set<std::size_t> all_phrases;
  for (const PhraseMatch& match : matches) all_phrases.insert(match.phrase);
  std::size_t best = matches.front().begin;
  for (std::size_t most = 1; most < all_phrases.size() && !matches.empty(); matches = matches.subspan(1)) {
    const std::size_t begin = matches.front().begin;
    std::set<std::size_t> shown;
    for (const PhraseMatch& match : matches) {
      if (display_width(line.substr(begin, match.end - begin)) > columns_from_match) break;
      shown.insert(match.phrase);
    }
    if (shown.size() > most) best = begin;
    most = std::max(most, shown.size());
  }
  return best;
}

}  // namespace

std::string as_one_line(std::string_view text) {
  std::string line;
  for (const char letter : text) {
    const bool is_space = letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
    if (!is_space || (!line.empty() && line.back() != ' ')) line += is_space ? ' ' : letter;
  }
  if (line.ends_with(' ')) line.pop_back();
  return line;
}

void cut_snippet(Hit& hit, std::string_view line, std::span<const Word> words, std::span<const PhraseMatch> matches) {
  const std::size_t best = best_match_in(line, matches);
  const auto is_far_before = [&](std::size_t at) {
    return at < best && display_width(line.substr(at, best - at)) > columns_before_match;
  };
  const auto first_word =
      std::partition_point(words.begin(), words.end(), [&](const Word& word) { return is_far_before(word.begin); });
  const std::size_t begin = is_far_before(0) ? first_word->begin : 0;
  const std::string lead(begin > 0 ? ellipsis : "");
  const std::string shown = shorten(line.substr(begin), columns_of_snippet);
  const std::size_t end = begin + shown.size() - (line.substr(begin) == shown ? 0 : ellipsis.size());
  hit.snippet = lead + shown;
  hit.matches.clear();
  for (const PhraseMatch& match : matches) {
    if (match.end <= begin || match.begin >= end) continue;
    const std::size_t from = std::max(match.begin, begin) - begin + lead.size();
    const std::size_t to = std::min(match.end, end) - begin + lead.size();
    if (hit.matches.empty() || hit.matches.back().second < from) hit.matches.emplace_back(from, to);
    hit.matches.back().second = std::max(hit.matches.back().second, to);
  }
}

}  // namespace h3m::index::detail

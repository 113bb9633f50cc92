#include "h3m/index/detail/search/search.hpp"

#include <algorithm>
#include <span>

#include "h3m/index/detail/search/search_text.hpp"
#include "h3m/text/detail/width.hpp"

namespace h3m::index {
namespace {

using detail::Word;

/// Words that must follow each other: "well-known", or the characters of a Chinese word.
using Phrase = std::vector<Word>;

constexpr std::size_t columns_before_match = 30;
constexpr std::size_t columns_of_snippet = 100;

constexpr std::string_view places_sql = R"(
    SELECT
      p.path,
      coalesce(m.name, c.name),
      coalesce((SELECT name FROM stored_names WHERE id = t.place) || coalesce(' ' || t.place_number, ''), k.name),
      (SELECT name FROM stored_names WHERE id = t.field),
      o.x, o.y, o.z, s.text
    FROM stored_strings s
    JOIN stored_texts t ON t.part = s.part AND t.string = s.id
    JOIN stored_paths p ON p.part = s.part
    LEFT JOIN stored_maps m ON m.part = s.part
    LEFT JOIN stored_campaigns c ON c.part = s.part
    LEFT JOIN stored_objects o ON o.part = s.part AND o.object = t.object
    LEFT JOIN stored_kinds k ON k.id = o.kind
    WHERE s.id = ?
    ORDER BY p.path, t.number)";

std::vector<Phrase> phrases_of(std::string_view words, bool as_one, const detail::WordSplitter& splitter) {
  std::vector<Phrase> phrases;
  for (const Word& word : splitter.split(words)) {
    const std::size_t last_end = phrases.empty() ? 0 : phrases.back().back().end;
    const std::string_view gap = words.substr(last_end, word.begin - last_end);
    const bool after_space =
        gap.find_first_of(" \t\r\n") != std::string_view::npos || gap.find("\u3000") != std::string_view::npos;
    if (phrases.empty() || (after_space && !as_one)) phrases.emplace_back();
    phrases.back().push_back(word);
  }
  return phrases;
}

/// In the syntax of FTS5. A word has only letters and digits, so it cannot end its quotes.
std::string match_expression(const std::vector<Phrase>& phrases, bool prefix) {
  std::string expression;
  for (const Phrase& phrase : phrases) {
    expression += '"';
    for (const Word& word : phrase) expression += word.folded + ' ';
    expression += prefix ? "\"* " : "\" ";
  }
  return expression;
}

bool begins_with_phrase(std::span<const Word> words, const Phrase& phrase, bool prefix) {
  if (words.size() < phrase.size()) return false;
  return std::equal(phrase.begin(), phrase.end(), words.begin(), [&](const Word& wanted, const Word& word) {
    return prefix && &wanted == &phrase.back() ? word.folded.starts_with(wanted.folded) : word.folded == wanted.folded;
  });
}

std::string as_one_line(std::string_view text) {
  std::string line;
  for (const char letter : text) {
    const bool is_space = letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
    if (!is_space || (!line.empty() && line.back() != ' ')) line += is_space ? ' ' : letter;
  }
  if (line.ends_with(' ')) line.pop_back();
  return line;
}

/// The ranges of bytes in which a phrase stands, in order and apart.
std::vector<std::pair<std::size_t, std::size_t>> matches_in(std::span<const Word> words,
                                                            const std::vector<Phrase>& phrases, bool prefix) {
  std::vector<std::pair<std::size_t, std::size_t>> matches;
  for (; !words.empty(); words = words.subspan(1)) {
    for (const Phrase& phrase : phrases) {
      if (!begins_with_phrase(words, phrase, prefix)) continue;
      if (matches.empty() || matches.back().second < words.front().begin) matches.emplace_back(words.front().begin, 0);
      matches.back().second = std::max(matches.back().second, words[phrase.size() - 1].end);
    }
  }
  return matches;
}

void cut_snippet(Hit& hit, std::string_view text, const std::vector<Phrase>& phrases, bool prefix,
                 const detail::WordSplitter& splitter) {
  const std::string whole = as_one_line(text);
  const std::string_view line = whole;
  const std::vector<Word> words = splitter.split(line);
  const auto matches = matches_in(words, phrases, prefix);
  const std::size_t first = matches.empty() ? 0 : matches.front().first;
  const auto is_far_before = [&](std::size_t at) {
    return at < first && display_width(line.substr(at, first - at)) > columns_before_match;
  };
  const auto first_word =
      std::partition_point(words.begin(), words.end(), [&](const Word& word) { return is_far_before(word.begin); });
  const std::size_t begin = is_far_before(0) ? first_word->begin : 0;
  const std::string lead = begin > 0 ? "..." : "";
  hit.snippet = lead + shorten(line.substr(begin), columns_of_snippet);
  const std::size_t shown = hit.snippet.size() - lead.size();
  const std::size_t end = begin + (line.ends_with(hit.snippet.substr(lead.size())) ? shown : shown - 3);
  hit.matches.clear();
  for (const auto& [from, to] : matches) {
    if (from < end) hit.matches.emplace_back(from - begin + lead.size(), std::min(to, end) - begin + lead.size());
  }
}

std::optional<Position> position_in(const Statement& row, int column) {
  if (row.is_null(column)) return std::nullopt;
  const auto at = [&](int offset) { return static_cast<int>(row.integer(column + offset)); };
  return Position{at(0), at(1), at(2)};
}

}  // namespace

bool search(Connection& index, std::string_view words, const SearchOptions& options,
            const std::function<void(const Hit&)>& on_hit) {
  const detail::WordSplitter splitter(index);
  const std::vector<Phrase> phrases = phrases_of(words, options.phrase, splitter);
  if (phrases.empty()) return false;
  const Transaction snapshot(index, Transaction::Kind::read);
  Statement strings = index.prepare(
      "SELECT rowid, -bm25(stored_words) AS score FROM stored_words WHERE text MATCH ? ORDER BY score DESC, rowid");
  Statement places = index.prepare(places_sql);
  std::size_t count = 0;
  for (strings.with(match_expression(phrases, options.prefix)); strings.step();) {
    Hit hit{.score = strings.real(1)};
    for (places.with(strings.integer(0)); places.step();) {
      if (count++ == options.limit) return true;
      hit.path = places.text(0);
      hit.name = places.text(1);
      hit.place = places.text(2);
      hit.field = places.text(3);
      hit.position = position_in(places, 4);
      if (hit.snippet.empty()) cut_snippet(hit, places.text(7), phrases, options.prefix, splitter);
      on_hit(hit);
    }
  }
  return false;
}

}  // namespace h3m::index

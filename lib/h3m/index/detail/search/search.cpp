#include "h3m/index/detail/search/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include <tuple>

#include "h3m/index/detail/search/search_text.hpp"
#include "h3m/index/detail/search/snippet.hpp"
#include "h3m/index/detail/search/tokenizer.hpp"
#include "h3m/index/detail/search/wanted_words.hpp"
#include "h3m/index/detail/store/database.hpp"
#include "h3m/text/detail/composition.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::index {
namespace {

using detail::Word;

constexpr std::string_view places_sql = R"(
    SELECT
      p.path,
      coalesce(m.name, c.name),
      coalesce((SELECT name FROM stored_names WHERE id = t.place) || coalesce(' ' || t.place_number, ''), k.name),
      (SELECT name FROM stored_names WHERE id = t.field),
      o.x, o.y, o.z
    FROM stored_texts t
    JOIN stored_paths p ON p.part = t.part
    LEFT JOIN stored_maps m ON m.part = t.part
    LEFT JOIN stored_campaigns c ON c.part = t.part
    LEFT JOIN stored_objects o ON o.part = t.part AND o.object = t.object
    LEFT JOIN stored_kinds k ON k.id = o.kind
    WHERE t.part = ? AND t.string = ?
    ORDER BY p.path, t.number)";

/// An index from an earlier version has no languages.
std::string text_sql(Connection& index) {
  return fmt::format(R"(
      SELECT s.text, {}, coalesce(m.encoding, c.encoding)
      FROM stored_strings s
      LEFT JOIN stored_maps m ON m.part = s.part
      LEFT JOIN stored_campaigns c ON c.part = s.part
      WHERE s.id = ?)",
                     is_current_schema(index) ? "coalesce(m.language, c.language)" : "NULL");
}

std::optional<Position> position_in(const Statement& row, int column) {
  if (row.is_null(column)) return std::nullopt;
  const auto at = [&](int offset) { return static_cast<int>(row.integer(column + offset)); };
  return Position{at(0), at(1), at(2)};
}

/// A row of `stored_strings` that has the words, though perhaps only in the forms of another language.
struct FoundString {
  std::int64_t id = 0;
  double score = 0;
};

/// In the order of their ids.
std::vector<FoundString> strings_with(const detail::WantedWords& wanted, Connection& index) {
  Statement rows =
      index.prepare("SELECT rowid, -bm25(stored_words) FROM stored_words WHERE text MATCH ? ORDER BY rowid");
  std::vector<FoundString> strings;
  for (rows.with(wanted.expression()); rows.step();) strings.push_back({rows.integer(0), rows.real(1)});
  return strings;
}

/// Turns the strings that the full-text index has found into hits.
class HitReader {
 public:
  HitReader(Connection& index, const detail::WantedWords& wanted, const detail::WordSplitter& splitter)
      : wanted_(wanted),
        splitter_(splitter),
        strings_(strings_with(wanted, index)),
        part_(index.prepare("SELECT part FROM stored_strings WHERE id = ?")),
        text_(index.prepare(text_sql(index))),
        places_(index.prepare(places_sql)),
        strings_of_part_(index.prepare("SELECT string FROM stored_texts WHERE part = ?")) {}

  /// Returns whether the limit held any back.
  bool read(const SearchOptions& options, const std::function<void(const Hit&)>& on_hit) {
    std::set<std::int64_t> listed_parts;
    std::size_t count = 0;
    for (const FoundString& string : best_first()) {
      if (!part_.with(string.id).step()) continue;
      const std::int64_t part = part_.integer(0);
      Hit hit{.score = string.score};
      if (listed_parts.contains(part) || !set_snippet(hit, string.id)) continue;
      for (places_.with(part, string.id); places_.step();) {
        if (options.by_map && hit.path == places_.text(0)) continue;
        if (count++ == options.limit) return true;
        if (options.by_map && listed_parts.insert(part).second) hit.hits_in_map = count_hits(part, string.id);
        hit.path = places_.text(0);
        hit.name = places_.text(1);
        hit.place = places_.text(2);
        hit.field = places_.text(3);
        hit.position = position_in(places_, 4);
        on_hit(hit);
      }
    }
    return false;
  }

 private:
  [[nodiscard]] std::vector<FoundString> best_first() const {
    std::vector<FoundString> strings = strings_;
    std::sort(strings.begin(), strings.end(), [](const FoundString& one, const FoundString& other) {
      return std::tie(other.score, one.id) < std::tie(one.score, other.id);
    });
    return strings;
  }

  /// False if the string lacks a word in its own languages.
  bool set_snippet(Hit& hit, std::int64_t string) {
    if (!text_.with(string).step()) return false;
    const std::string line = detail::as_one_line(text_.text(0));
    const std::vector<Word> words = splitter_.split(line);
    const bool has_accents = std::any_of(words.begin(), words.end(), [&](const Word& word) {
      const std::string_view written = std::string_view(line).substr(word.begin, word.end - word.begin);
      return !is_ascii(written) && ascii_prefix_size(word.folded) > 0;
    });
    const auto matches =
        wanted_.matches_in(words, detail::languages_of_text(text_.text(1), text_.text(2), has_accents));
    if (!matches.empty()) detail::cut_snippet(hit, line, words, matches);
    return !matches.empty();
  }

  std::size_t count_hits(std::int64_t part, std::int64_t known_hit) {
    std::map<std::int64_t, std::size_t> uses;
    for (strings_of_part_.with(part); strings_of_part_.step();) {
      const std::int64_t string = strings_of_part_.integer(0);
      if (std::ranges::binary_search(strings_, string, {}, &FoundString::id)) ++uses[string];
    }
    std::size_t hits = 0;
    for (Hit unused; const auto& [string, count] : uses) {
      if (string == known_hit || set_snippet(unused, string)) hits += count;
    }
    return hits;
  }

  const detail::WantedWords& wanted_;
  const detail::WordSplitter& splitter_;
  std::vector<FoundString> strings_;
  Statement part_;
  Statement text_;
  Statement places_;
  Statement strings_of_part_;
};

}  // namespace

bool search(Connection& index, std::string_view words, const SearchOptions& options,
            const std::function<void(const Hit&)>& on_hit) {
  const detail::WordSplitter splitter(index);
  detail::allow_choices_in_phrases(index);
  detail::Vocabulary vocabulary(index);
  const Transaction snapshot(index, Transaction::Kind::read);
  const detail::WantedWords wanted(h3m::detail::composed(words), options, splitter, vocabulary);
  return !wanted.empty() && HitReader(index, wanted, splitter).read(options, on_hit);
}

}  // namespace h3m::index

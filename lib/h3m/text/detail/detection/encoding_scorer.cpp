#include "h3m/text/detail/detection/encoding_scorer.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {
namespace {

constexpr std::size_t snippet_bytes = 48;
constexpr std::size_t context_bytes = 10;
constexpr std::size_t most_snippets = 40;

/// A language that is this far behind the best on a snippet is an outlier there.
constexpr int outlier_threshold_bits = 14;

/// Every outlier costs the same, so that a few foreign strings neither decide for a whole map nor favour one wrong
/// encoding over another.
constexpr int outlier_cost_bits = 30;

/// With this lead over all other encodings, scoring stops.
constexpr int decisive_bits = 140;

/// Spaces and the usual punctuation, which in no encoding are part of a longer character.
bool ends_word(char byte) { return static_cast<unsigned char>(byte) < 0x30; }

/// Shortens runs of one byte, which add no evidence. It removes two bytes at a time, so double-byte characters stay
/// whole.
void append_without_runs(std::string& words, std::string_view more) {
  for (const char byte : more) {
    words += byte;
    const std::array run{byte, byte, byte, byte};
    if (words.ends_with(std::string_view(run.data(), run.size()))) words.resize(words.size() - 2);
  }
}

/// Returns the characters that it has added.
std::u32string_view append_characters(std::u32string& characters, const Snippet& snippet,
                                      const CandidateEncoding& candidate) {
  const std::size_t start = characters.size();
  characters.resize(start + snippet.words.size());  // No character takes less than a byte.
  auto end = characters.begin() + static_cast<std::ptrdiff_t>(start);
  if (candidate.page) {
    for (const char byte : snippet.words) *end++ = candidate.page->character(static_cast<unsigned char>(byte));
  } else {
    const std::string text = candidate.decode(snippet.words);
    for (std::string_view rest = text; !rest.empty();) {
      const Utf8Character character = first_character(rest);
      *end++ = character.code;
      rest.remove_prefix(character.size);
    }
    characters.erase(end, characters.end());
  }
  // Drop the rest of a character that was cut: one byte, or in UTF-8 two.
  for (int i = 0; i < 2 && snippet.cut && characters.size() > start && characters.back() == replacement_character; ++i)
    characters.pop_back();
  return std::u32string_view(characters).substr(start);
}

/// The running score of every language in every candidate encoding. Fewer bits are better.
class EncodingScorer {
 public:
  EncodingScorer(std::span<const CandidateEncoding> candidates, std::span<const int> penalties)
      : candidates_(candidates), texts_(candidates.size()), newest_(candidates.size()) {
    for (std::size_t candidate = 0; candidate < candidates.size(); ++candidate) {
      const int penalty = candidates[candidate].rarity_bits + (penalties.empty() ? 0 : penalties[candidate]);
      for (const LanguagePrior& prior : candidates[candidate].languages)
        scores_.push_back({candidate, prior.language, prior.bits + penalty});
    }
  }

  void add(const Snippet& snippet) {
    for (std::size_t candidate = 0; candidate < candidates_.size(); ++candidate)
      newest_[candidate] = append_characters(texts_[candidate], snippet, candidates_[candidate]);
    // The best so far goes first, so that most others can stop counting early.
    int best = best_score().language->bits(newest_[best_score().candidate], INT16_MAX);
    for (Score& score : scores_) {
      score.last_bits = score.language->bits(newest_[score.candidate], best + outlier_threshold_bits);
      best = std::min(best, score.last_bits);
    }
    for (Score& score : scores_) {
      const int behind = score.last_bits - best;
      score.bits += behind < outlier_threshold_bits ? behind : outlier_cost_bits;
    }
  }

  [[nodiscard]] bool is_decided() const {
    const Score& first = best_score();
    return std::all_of(scores_.begin(), scores_.end(), [&](const Score& other) {
      return other.candidate == first.candidate || other.bits >= first.bits + decisive_bits;
    });
  }

  [[nodiscard]] BestCandidate result() const {
    const Score& best = best_score();
    double agreeing = 0;
    double all = 0;
    for (const Score& score : scores_) {
      // The statistics are rough, so a lead counts for less than it would in theory.
      const double weight = std::exp2((best.bits - score.bits) * 0.7);
      all += weight;
      if (texts_[score.candidate] == texts_[best.candidate]) agreeing += weight;
    }
    return {best.candidate, std::round(agreeing / all * 100) / 100};
  }

 private:
  struct Score {
    std::size_t candidate;
    const LanguageModel* language;
    int bits;  ///< The sum, over the snippets, of the bits above the best.
    int last_bits = 0;
  };

  [[nodiscard]] const Score& best_score() const {
    return *std::min_element(scores_.begin(), scores_.end(), [](auto& a, auto& b) { return a.bits < b.bits; });
  }

  std::span<const CandidateEncoding> candidates_;
  std::vector<std::u32string> texts_;        ///< The snippets as each candidate decodes them.
  std::vector<std::u32string_view> newest_;  ///< The last snippet of each.
  std::vector<Score> scores_;
};

/// A step with which an index visits all `count` places, far apart at first: close to the golden section.
std::size_t spreading_step(std::size_t count) {
  std::size_t step = count * 5 / 8;
  while (std::gcd(step, count) != 1) ++step;
  return step;
}

std::vector<LanguagePrior> priors(std::initializer_list<std::pair<std::string_view, int>> languages) {
  std::vector<LanguagePrior> result;
  for (const auto& [name, bits] : languages) result.push_back({&LanguageModel::named(name), bits});
  return result;
}

/// Few maps are Greek, Turkish or Baltic. One word that reads a little better in these must not win.
int rarity_bits_of(Encoding encoding) {
  switch (encoding) {
    case Encoding::windows_1253: return 9;
    case Encoding::windows_1254:
    case Encoding::windows_1257: return 11;
    default: return 0;
  }
}

/// The bits rank the communities of map makers by size, roughly. They matter only where there is very little text.
std::vector<LanguagePrior> languages_of(Encoding encoding) {
  switch (encoding) {
    case Encoding::windows_1252:
      return priors({{"fr", 0},
                     {"de", 0},
                     {"es", 2},
                     {"fi", 3},
                     {"sv", 3},
                     {"it", 4},
                     {"pt", 4},
                     {"da", 4},
                     {"ca", 8},
                     {"is", 11},
                     {"sq", 8}});
    case Encoding::windows_1250: return priors({{"pl", 1}, {"cs", 3}, {"hu", 4}, {"sk", 5}, {"hr", 6}, {"ro", 7}});
    case Encoding::windows_1251: return priors({{"ru", 1}, {"uk", 3}, {"bg", 6}, {"sr", 8}});
    case Encoding::windows_1253: return priors({{"el", 0}});
    case Encoding::windows_1254: return priors({{"tr", 0}});
    case Encoding::windows_1257: return priors({{"lt", 0}, {"lv", 0}, {"et", 2}});
    case Encoding::gbk: return priors({{"zh_CN", 1}, {"zh_TW", 7}, {"ja", 10}});
    case Encoding::big5: return priors({{"zh_TW", 4}});
    case Encoding::shift_jis: return priors({{"ja", 5}});
    case Encoding::euc_kr: return priors({{"ko", 5}});
    case Encoding::utf_8: break;
  }
  std::vector<LanguagePrior> all;
  for (const Encoding other : all_encodings()) {
    if (other == Encoding::utf_8) continue;
    for (const LanguagePrior& prior : languages_of(other)) {
      const auto is_same = [&](const LanguagePrior& known) { return known.language == prior.language; };
      if (std::none_of(all.begin(), all.end(), is_same))
        all.push_back({prior.language, prior.bits + rarity_bits_of(other) + 2});
    }
  }
  return all;
}

}  // namespace

std::span<const CandidateEncoding> map_candidates() {
  static const std::vector<CandidateEncoding> candidates = [] {
    std::vector<CandidateEncoding> all;
    for (const Encoding encoding : all_encodings()) {
      const SingleByteCodePage* page = single_byte_page(encoding);
      all.push_back({encoding, page != nullptr ? std::optional(*page) : std::nullopt, languages_of(encoding),
                     rarity_bits_of(encoding)});
    }
    return all;
  }();
  return candidates;
}

const CandidateEncoding& candidate_for(Encoding encoding) {
  const std::span<const Encoding> encodings = all_encodings();
  return map_candidates()[std::find(encodings.begin(), encodings.end(), encoding) - encodings.begin()];
}

Snippet Snippet::take_from(std::string_view& rest) {
  Snippet snippet;
  while (snippet.words.size() < snippet_bytes / 2) {
    const std::size_t first_high = ascii_prefix_size(rest);
    if (first_high == rest.size()) {
      rest = {};
      break;
    }
    // With some of the ASCII before it, which tells a lone "è" among Latin words from a lone "и" among Cyrillic ones.
    const std::size_t start = first_high - std::min(first_high, context_bytes);
    const auto end =
        static_cast<std::size_t>(std::find_if(rest.begin() + first_high, rest.end(), ends_word) - rest.begin());
    snippet.cut = end - first_high > snippet_bytes;
    append_without_runs(snippet.words, rest.substr(start, std::min(end + 1, first_high + snippet_bytes) - start));
    rest.remove_prefix(std::min(end + 1, rest.size()));
    if (!snippet.cut && !ends_word(snippet.words.back())) snippet.words += '.';
  }
  return snippet;
}

int Snippet::bits(const CandidateEncoding& candidate, int limit) const {
  std::u32string characters;
  append_characters(characters, *this, candidate);
  int best = limit + 1;
  for (const LanguagePrior& prior : candidate.languages)
    best = std::min(best, prior.bits + prior.language->bits(characters, best));
  return best;
}

bool is_surely_utf8(std::string_view bytes) {
  // One GBK character in four is valid UTF-8 by chance.
  constexpr std::ptrdiff_t enough_bytes = 16;
  return is_valid_utf8(bytes) &&
         std::count_if(bytes.begin(), bytes.end(), [](char byte) { return (byte & 0x80) != 0; }) >= enough_bytes;
}

BestCandidate best_candidate(std::span<const std::string_view> strings, std::span<const CandidateEncoding> candidates,
                             std::span<const int> penalties) {
  EncodingScorer scorer(candidates, penalties);
  std::vector<std::string> seen;
  std::vector<std::string_view> rests(strings.begin(), strings.end());
  // A snippet that repeats is no new evidence, but takes time.
  std::size_t tries_left = most_snippets * 8;
  while (!rests.empty()) {
    const std::size_t step = spreading_step(rests.size());
    for (std::size_t i = 0; i < rests.size(); ++i) {
      Snippet snippet = Snippet::take_from(rests[i * step % rests.size()]);
      if (snippet.words.empty()) continue;
      if (std::find(seen.begin(), seen.end(), snippet.words) == seen.end()) {
        scorer.add(snippet);
        seen.push_back(std::move(snippet.words));
      }
      if (scorer.is_decided() || seen.size() == most_snippets || --tries_left == 0) return scorer.result();
    }
    std::erase(rests, std::string_view());
  }
  return scorer.result();
}

}  // namespace h3m::detail

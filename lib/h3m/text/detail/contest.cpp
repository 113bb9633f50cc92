#include "h3m/text/detail/contest.hpp"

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

/// A language that is this far behind the best on a snippet is simply wrong about it, however far.
constexpr int wrong_from_bits = 14;

/// What being wrong costs. It is the same for all, so that a few foreign strings neither decide for a whole map nor
/// favour one wrong reading over another.
constexpr int bits_for_wrong = 30;

/// With this lead over all other readings, the contest is over.
constexpr int decisive_bits = 140;

/// Spaces and the usual punctuation, which in no encoding are part of a longer character.
bool ends_word(char byte) { return static_cast<unsigned char>(byte) < 0x30; }

/// A rule drawn with one sign says no more than a short one. Bytes go in pairs, to keep longer characters in step.
void append_without_runs(std::string& words, std::string_view more) {
  for (const char byte : more) {
    words += byte;
    const std::array run{byte, byte, byte, byte};
    if (words.ends_with(std::string_view(run.data(), run.size()))) words.resize(words.size() - 2);
  }
}

std::u32string characters_of(const Snippet& snippet, const Reading& reading) {
  const std::string text = reading.decode(snippet.words);
  std::u32string characters;
  characters.reserve(text.size());
  for (std::string_view rest = text; !rest.empty();) {
    const Utf8Character character = first_character(rest);
    characters += character.code;
    rest.remove_prefix(character.size);
  }
  // What the cut has left of the last character: one byte, or in UTF-8 two.
  for (int i = 0; i < 2 && snippet.cut && characters.ends_with(replacement_character); ++i) characters.pop_back();
  return characters;
}

/// The running score of every language in every reading.
class Contest {
 public:
  Contest(std::span<const Reading> readings, std::span<const int> handicaps)
      : readings_(readings), texts_(readings.size()) {
    for (std::size_t reading = 0; reading < readings.size(); ++reading) {
      const int handicap = readings[reading].rarity_bits + (handicaps.empty() ? 0 : handicaps[reading]);
      for (const Usage& usage : readings[reading].usages)
        entrants_.push_back({reading, usage.language, usage.bits + handicap});
    }
  }

  void judge(const Snippet& snippet) {
    std::vector<std::u32string> characters(readings_.size());
    for (std::size_t reading = 0; reading < readings_.size(); ++reading) {
      characters[reading] = characters_of(snippet, readings_[reading]);
      texts_[reading] += characters[reading];
    }
    // The leader goes first, so that most others can stop counting early.
    int best = leader().language->bits(characters[leader().reading], INT16_MAX);
    for (Entrant& entrant : entrants_) {
      entrant.last_bits = entrant.language->bits(characters[entrant.reading], best + wrong_from_bits);
      best = std::min(best, entrant.last_bits);
    }
    for (Entrant& entrant : entrants_) {
      const int behind = entrant.last_bits - best;
      entrant.bits += behind < wrong_from_bits ? behind : bits_for_wrong;
    }
  }

  [[nodiscard]] bool is_decided() const {
    const Entrant& first = leader();
    return std::all_of(entrants_.begin(), entrants_.end(), [&](const Entrant& other) {
      return other.reading == first.reading || other.bits >= first.bits + decisive_bits;
    });
  }

  [[nodiscard]] Verdict verdict() const {
    const Entrant& winner = leader();
    double agreeing = 0;
    double all = 0;
    for (const Entrant& entrant : entrants_) {
      // The statistics are rough, so a lead counts for less than it would in theory.
      const double weight = std::exp2((winner.bits - entrant.bits) * 0.7);
      all += weight;
      if (texts_[entrant.reading] == texts_[winner.reading]) agreeing += weight;
    }
    return {winner.reading, std::round(agreeing / all * 100) / 100};
  }

 private:
  struct Entrant {
    std::size_t reading;
    const Language* language;
    int bits;  ///< Behind the best on each snippet, summed.
    int last_bits = 0;
  };

  [[nodiscard]] const Entrant& leader() const {
    return *std::min_element(entrants_.begin(), entrants_.end(), [](auto& a, auto& b) { return a.bits < b.bits; });
  }

  std::span<const Reading> readings_;
  std::vector<std::u32string> texts_;  ///< What each reading has made of the snippets.
  std::vector<Entrant> entrants_;
};

/// A step with which an index visits all `count` places, far apart at first: close to the golden section.
std::size_t spreading_step(std::size_t count) {
  std::size_t step = count * 5 / 8;
  while (std::gcd(step, count) != 1) ++step;
  return step;
}

std::vector<Usage> usages(std::initializer_list<std::pair<std::string_view, int>> languages) {
  std::vector<Usage> result;
  for (const auto& [name, bits] : languages) result.push_back({&Language::named(name), bits});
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
std::vector<Usage> usages_of(Encoding encoding) {
  switch (encoding) {
    case Encoding::windows_1252:
      return usages({{"fr", 0},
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
    case Encoding::windows_1250: return usages({{"pl", 1}, {"cs", 3}, {"hu", 4}, {"sk", 5}, {"hr", 6}, {"ro", 7}});
    case Encoding::windows_1251: return usages({{"ru", 1}, {"uk", 3}, {"bg", 6}, {"sr", 8}});
    case Encoding::windows_1253: return usages({{"el", 0}});
    case Encoding::windows_1254: return usages({{"tr", 0}});
    case Encoding::windows_1257: return usages({{"lt", 0}, {"lv", 0}, {"et", 2}});
    case Encoding::gbk: return usages({{"zh_CN", 1}, {"zh_TW", 7}, {"ja", 10}});
    case Encoding::big5: return usages({{"zh_TW", 4}});
    case Encoding::shift_jis: return usages({{"ja", 5}});
    case Encoding::euc_kr: return usages({{"ko", 5}});
    case Encoding::utf_8: break;
  }
  std::vector<Usage> all;
  for (const Encoding other : all_encodings()) {
    if (other == Encoding::utf_8) continue;
    for (const Usage& usage : usages_of(other)) {
      const auto is_same = [&](const Usage& known) { return known.language == usage.language; };
      if (std::none_of(all.begin(), all.end(), is_same))
        all.push_back({usage.language, usage.bits + rarity_bits_of(other) + 2});
    }
  }
  return all;
}

}  // namespace

std::span<const Reading> map_readings() {
  static const std::vector<Reading> readings = [] {
    std::vector<Reading> all;
    for (const Encoding encoding : all_encodings()) {
      all.push_back({[encoding](std::string_view bytes) { return decode(bytes, encoding); }, usages_of(encoding),
                     rarity_bits_of(encoding)});
    }
    return all;
  }();
  return readings;
}

const Reading& reading_of(Encoding encoding) {
  const std::span<const Encoding> encodings = all_encodings();
  return map_readings()[std::find(encodings.begin(), encodings.end(), encoding) - encodings.begin()];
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

int Snippet::bits(const Reading& reading, int enough) const {
  const std::u32string characters = characters_of(*this, reading);
  int best = enough + 1;
  for (const Usage& usage : reading.usages) best = std::min(best, usage.bits + usage.language->bits(characters, best));
  return best;
}

bool is_surely_utf8(std::string_view bytes) {
  // One GBK character in four is valid UTF-8 by chance.
  constexpr std::ptrdiff_t enough_bytes = 16;
  return is_valid_utf8(bytes) &&
         std::count_if(bytes.begin(), bytes.end(), [](char byte) { return (byte & 0x80) != 0; }) >= enough_bytes;
}

Verdict likeliest_reading(std::span<const std::string_view> strings, std::span<const Reading> readings,
                          std::span<const int> handicaps) {
  Contest contest(readings, handicaps);
  std::vector<std::string> seen;
  std::vector<std::string_view> rests(strings.begin(), strings.end());
  // A snippet that repeats is no new evidence, but has its cost.
  std::size_t tries_left = most_snippets * 8;
  while (!rests.empty()) {
    const std::size_t step = spreading_step(rests.size());
    for (std::size_t i = 0; i < rests.size(); ++i) {
      Snippet snippet = Snippet::take_from(rests[i * step % rests.size()]);
      if (snippet.words.empty()) continue;
      if (std::find(seen.begin(), seen.end(), snippet.words) == seen.end()) {
        contest.judge(snippet);
        seen.push_back(std::move(snippet.words));
      }
      if (contest.is_decided() || seen.size() == most_snippets || --tries_left == 0) return contest.verdict();
    }
    std::erase(rests, std::string_view());
  }
  return contest.verdict();
}

}  // namespace h3m::detail

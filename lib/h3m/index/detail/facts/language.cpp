#include "h3m/index/detail/facts/language.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <vector>

#include "h3m/index/detail/facts/letter_triples.hpp"
#include "h3m/index/detail/facts/letters.hpp"

namespace h3m::index::detail {
namespace {

constexpr std::string_view english = "en";

/// More of a description than this is not read.
constexpr std::size_t description_bytes = 1200;

/// The best language must beat the second by this much. Each letter is in three triples, so this is less than it seems.
constexpr int sure_margin_bits = 12;

/// The lead of English over the other languages of many maps, and of those over the rest.
constexpr int commoner_language_bits = 10;

/// Prose takes 11 to 13 bits for each triple. Names, random keys and text in a wrong code page take more.
constexpr double most_bits_for_a_letter = 14.5;

constexpr int fewest_telling_letters = 10;

/// A Chinese character says about as much as this many letters.
constexpr int letters_in_a_syllable = 3;

constexpr int letters_of_a_title = 30;

/// With this many letters, the other texts can overrule an English description.
constexpr int letters_of_a_story = 200;

int rarity_of(std::string_view language) {
  constexpr std::array<std::string_view, 9> common{"cs", "de", "es", "fr", "hu", "it", "pl", "ru", "uk"};
  if (language == english) return 0;
  return (std::ranges::find(common, language) != common.end() ? 1 : 2) * commoner_language_bits;
}

/// Words in one script.
struct ScoredWords {
  LetterTriples::Bits bits{};
  int letters = 0;

  void add(const ScoredWords& more) {
    for (std::size_t one = 0; one < bits.size(); ++one) bits[one] += more.bits[one];
    letters += more.letters;
  }

  struct Guess {
    std::string_view language;
    bool is_sure = false;
    bool is_prose = false;
  };

  [[nodiscard]] Guess guess() const {
    const std::vector<std::string_view>& languages = LetterTriples::get().languages();
    static const std::vector<int> rarities = [&] {
      std::vector<int> all(languages.size());
      std::ranges::transform(languages, all.begin(), rarity_of);
      return all;
    }();
    std::size_t best = 0;
    int least = std::numeric_limits<int>::max();
    int second = least;
    for (std::size_t one = 0; one < languages.size(); ++one) {
      const int total = bits[one] + rarities[one];
      second = std::min(second, std::max(least, total));
      if (total < least) best = one;
      least = std::min(least, total);
    }
    return {languages[best], letters >= fewest_telling_letters && second - least >= sure_margin_bits,
            bits[best] <= most_bits_for_a_letter * letters};
  }
};

/// Some of a text, and its language if that is sure.
struct LanguageShare {
  std::string_view language;
  int letters = 0;
};

/// Old fonts lack the Ukrainian letters, and Russian authors hide a "я" from the game, so both type Latin look-alikes.
char32_t as_cyrillic(char32_t letter) {
  constexpr std::u32string_view latin = U"aceiopxyï";
  constexpr std::u32string_view cyrillic = U"асеіорхуї";
  const std::size_t at = latin.find(letter);
  return at != std::u32string_view::npos ? cyrillic[at] : letter;
}

/// Lines that a program wrote, in English on a map of any language.
bool is_stock_line(std::u32string_view line) {
  return line.starts_with(U"Map created by the Random Map Generator") ||
         line.starts_with(U"This map is taken from the catalogue");
}

/// An address, or a name out of a program.
bool is_code_word(std::u32string_view token) {
  return std::ranges::any_of(token, [](char32_t code) { return code == '@' || code == '_'; }) ||
         token.starts_with(U"www.") || token.starts_with(U"http");
}

/// Sorts text by script. English is kept apart from other Latin text, line by line, since it is mixed with any
/// language.
class LanguageTally {
 public:
  void add(std::string_view text) {
    const std::u32string characters = characters_of(text);
    for (std::u32string_view rest = characters; !rest.empty();) {
      const std::size_t end = std::min(rest.find('\n'), rest.size());
      if (is_stock_line(rest.substr(0, end))) {
        has_stock_line_ = true;
      } else {
        add_line(rest.substr(0, end));
      }
      rest.remove_prefix(std::min(end + 1, rest.size()));
    }
  }

  /// Whether a program wrote the text, but for a few words in Latin letters.
  [[nodiscard]] bool is_stock_text() const {
    const int latin = english_.letters + other_latin_.letters;
    return has_stock_line_ && 2 * latin >= letters() && letters() - english_.letters <= letters_of_a_title;
  }

  [[nodiscard]] int letters() const {
    return english_.letters + other_latin_.letters + cyrillic_.letters + count(Script::greek) +
           letters_in_a_syllable * (count(Script::han) + count(Script::kana) + count(Script::hangul));
  }

  /// The largest part that is not English.
  [[nodiscard]] LanguageShare other_share() const {
    return std::max({share_of(other_latin_), share_of(cyrillic_), east_asian_share(),
                     LanguageShare{count(Script::greek) >= fewest_telling_letters ? "el" : "", count(Script::greek)}},
                    [](const LanguageShare& one, const LanguageShare& other) { return one.letters < other.letters; });
  }

  [[nodiscard]] LanguageShare english_share() const { return share_of(english_); }

  /// The language of more than half of the text.
  [[nodiscard]] std::string_view main_language() const {
    const LanguageShare other = other_share();
    if (2 * other.letters > letters()) return other.language;
    return 2 * english_.letters > letters() ? english_share().language : "";
  }

 private:
  static LanguageShare share_of(const ScoredWords& words) {
    const ScoredWords::Guess guess = words.guess();
    return {guess.is_sure && guess.is_prose ? guess.language : "", words.letters};
  }

  [[nodiscard]] int count(Script script) const { return counts_[static_cast<std::size_t>(script)]; }

  /// A Japanese sentence has several kana. Chinese text may have a "の" for show.
  [[nodiscard]] LanguageShare east_asian_share() const {
    const int kana = count(Script::kana);
    const int all = count(Script::han) + kana + count(Script::hangul);
    const int size = letters_in_a_syllable * all;
    if (size < fewest_telling_letters) return {"", size};
    if (2 * count(Script::hangul) > all) return {"ko", size};
    if (4 * kana > all || (kana >= 3 && 10 * kana > all)) return {"ja", size};
    return {10 * count(Script::han) >= 9 * all ? "zh" : "", size};
  }

  void add_line(std::u32string_view line) {
    ScoredWords latin;
    while (!line.empty()) {
      const auto end = std::ranges::find_if(line, [](char32_t code) { return code <= ' ' || code >= 0x3000; });
      const std::u32string_view token(line.begin(), end);
      if (!is_code_word(token)) add_token(token, latin);
      if (end != line.end()) ++counts_[static_cast<std::size_t>(script_of(*end))];
      line.remove_prefix(std::min(token.size() + 1, line.size()));
    }
    if (latin.letters == 0) return;
    const ScoredWords::Guess guess = latin.guess();
    if (guess.language == english) {
      english_.add(latin);
    } else {
      other_latin_.add(latin);
    }
  }

  void add_token(std::u32string_view token, ScoredWords& latin) {
    Script script = Script::none;
    for (std::size_t at = 0; at <= token.size(); ++at) {
      const Script next = at < token.size() ? script_of(token[at]) : Script::none;
      script = std::max(script, next);
      if (next != Script::none) {
        word_ += to_small_letter(token[at]);
      } else if (!word_.empty()) {
        add_word(script, latin);
        word_.clear();
        script = Script::none;
      }
    }
  }

  void add_word(Script script, ScoredWords& latin) {
    if (script == Script::greek) {
      counts_[static_cast<std::size_t>(script)] += static_cast<int>(word_.size());
      return;
    }
    if (script == Script::cyrillic) {
      for (char32_t& letter : word_) letter = letter < 0x100 ? as_cyrillic(letter) : letter;
    }
    ScoredWords& words = script == Script::cyrillic ? cyrillic_ : latin;
    LetterTriples::get().add_word(word_, words.bits);
    words.letters += static_cast<int>(word_.size());
  }

  ScoredWords english_;
  ScoredWords other_latin_;
  ScoredWords cyrillic_;
  std::array<int, static_cast<std::size_t>(Script::hangul) + 1> counts_{};
  bool has_stock_line_ = false;
  std::u32string word_;
};

}  // namespace

std::string_view language_of(std::string_view title, std::string_view description,
                             std::span<const std::string> others) {
  LanguageTally header;
  header.add(description.substr(0, description_bytes));
  const LanguageShare native = header.other_share();
  const bool has_native_part = !native.language.empty() && 4 * native.letters >= header.letters();
  const bool has_english_part = 4 * header.english_share().letters >= header.letters();
  if (has_native_part && !has_english_part) return native.language;

  LanguageTally story;
  for (const std::string& text : others) story.add(text);
  const std::string_view told_in = story.letters() >= letters_of_a_story ? story.main_language() : "";
  if (!told_in.empty()) return told_in;
  if (has_native_part) return native.language;

  header.add(title);
  for (const std::string& text : others) header.add(text);
  const std::string_view language = header.main_language();
  return language.empty() && header.is_stock_text() ? english : language;
}

}  // namespace h3m::index::detail

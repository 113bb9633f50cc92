#include "h3m/text/detail/detection/language_model.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <memory>

#include "h3m/detail/embedded_file.hpp"
#include "h3m/detail/scanning.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {

std::span<const EmbeddedFile> language_statistics();

namespace {

// What the statistics do not cover, in bits.
constexpr int rare_ascii_bits = 10;
constexpr int apostrophe_bits = 5;
constexpr int typography_bits = 8;
constexpr int latin_word_bits = 4;  ///< Extra, in a language of another script.
constexpr int foreign_letter_bits = 15;
constexpr int rare_symbol_bits = 16;
constexpr int rare_ideograph_bits = 18;
constexpr int foreign_script_bits = 22;
constexpr int invalid_bits = 28;

bool is_ascii_letter(char32_t code) { return (code | 0x20) >= 'a' && (code | 0x20) <= 'z'; }

/// Latin with an accent, or Cyrillic.
bool is_european_letter(char32_t code) { return (code >= 0xC0 && code < 0x180) || (code >= 0x400 && code < 0x492); }

/// The signs among the letters, such as @ [ \ ^ {, are rare in prose and frequent as the second byte of a character.
int ascii_bits(char32_t code) { return code < 0x40 || is_ascii_letter(code) ? usual_ascii_bits : rare_ascii_bits; }

bool is_invalid(char32_t code) { return code == replacement_character || (code >= 0x80 && code < 0xA0); }

bool is_among(char32_t code, std::u32string_view characters) {
  return characters.find(code) != std::u32string_view::npos;
}

/// Whether a character is one of the marks that word processors make, in a place where that mark belongs.
bool is_punctuation_in_place(char32_t code, bool after_letter, char32_t next) {
  const bool before_letter = is_ascii_letter(next) || is_european_letter(next);
  if (is_among(code, U"‘´…–—\u00A0")) return true;
  if (is_among(code, U"“«»")) return !after_letter || !before_letter;
  if (is_among(code, U"„•№©")) return !after_letter;
  if (is_among(code, U"”°®™")) return !before_letter;
  return is_among(code, U"¡¿") && !after_letter && ((next >= 'A' && next <= 'Z') || next == code);
}

/// For a character that is no letter of the language.
int bits_outside_alphabet(char32_t code, bool after_letter, char32_t next) {
  if (code < 0x80) return ascii_bits(code);
  if (is_european_letter(code)) return foreign_letter_bits;
  if (code == U'’') return apostrophe_bits;
  if (is_invalid(code)) return invalid_bits;
  if ((code >= 0x180 && code < 0x2000) || code >= 0x2E80) return foreign_script_bits;
  return is_punctuation_in_place(code, after_letter, next) ? typography_bits : rare_symbol_bits;
}

char32_t take_character(std::string_view& text) {
  const Utf8Character character = first_character(text);
  text.remove_prefix(character.size);
  return character.code;
}

std::uint8_t base36(char digit) { return static_cast<std::uint8_t>(digit <= '9' ? digit - '0' : digit - 'a' + 10); }

/// Where capitals go: at the start of a word, or all through it.
class LetterCase {
 public:
  int bits_for_next(bool capital) {
    // By state: nothing yet, a small letter, one capital, more capitals.
    static constexpr std::array<int, 4> small_bits{0, 0, 0, 7};
    static constexpr std::array<int, 4> capital_bits{1, 10, 4, 0};
    const int bits = capital ? capital_bits[state_] : small_bits[state_];
    state_ = !capital ? 1 : state_ < 2 ? 2 : 3;
    return bits;
  }

 private:
  std::size_t state_ = 0;
};

/// A language in Latin, Greek or Cyrillic letters, known by which letter follows which.
class LetterPairModel final : public LanguageModel {
 public:
  explicit LetterPairModel(std::string_view statistics) {
    for (auto& row : pair_bits_) row.fill(usual_ascii_bits);
    std::uint8_t symbol = word_break;
    for (char32_t small = 'a'; small <= 'z'; ++small) {
      letters_[small] = {++symbol, false};
      letters_[small - 'a' + 'A'] = {symbol, true};
    }
    while (!statistics.empty()) {
      std::string_view line = take_until(statistics, '\n');
      const char32_t small = take_character(line);
      const char32_t capital = take_character(line);
      ++symbol;
      // In Turkish, the capital of "ı" and the small letter of "İ" are ASCII. Those keep their own symbols.
      if (capital >= 0x80) letters_.at(capital) = {symbol, true};
      if (small >= 0x80) letters_.at(small) = {symbol, false};
      const std::string_view before = line.substr(1, plain_symbols);
      const std::string_view after = line.substr(plain_symbols + 2);
      for (std::size_t other = 0; other < before.size(); ++other) pair_bits_[other][symbol] = base36(before[other]);
      std::transform(after.begin(), after.end(), pair_bits_[symbol].begin(), base36);
    }
    const bool is_latin = letters_[U'д'].symbol == word_break && letters_[U'δ'].symbol == word_break;
    if (!is_latin) std::fill_n(&pair_bits_[word_break][1], plain_symbols - 1, usual_ascii_bits + latin_word_bits);
  }

  [[nodiscard]] int bits(std::u32string_view words, int limit) const override {
    int bits = 0;
    std::uint8_t previous = word_break;
    LetterCase letter_case;
    for (std::size_t i = 0; i < words.size() && bits <= limit; ++i) {
      const char32_t code = words[i];
      const Letter letter = code < letters_.size() ? letters_[code] : Letter();
      if (letter.symbol != word_break) {
        bits += pair_bits_[previous][letter.symbol] + letter_case.bits_for_next(letter.is_capital);
      } else {
        bits += bits_outside_alphabet(code, previous != word_break, i + 1 < words.size() ? words[i + 1] : U' ');
        bits += pair_bits_[previous][word_break] - usual_ascii_bits;
        letter_case = {};
      }
      previous = letter.symbol;
    }
    return bits;
  }

 private:
  static constexpr std::uint8_t word_break = 0;
  static constexpr std::size_t plain_symbols = 27;  ///< The word break, and a to z.
  static constexpr std::size_t most_symbols = 64;

  struct Letter {
    std::uint8_t symbol = word_break;
    bool is_capital = false;
  };

  std::array<Letter, 0x500> letters_{};
  std::array<std::array<std::uint8_t, most_symbols>, most_symbols> pair_bits_{};
};

/// Chinese, Japanese or Korean, known by how frequent each character is.
class CharacterFrequencyModel final : public LanguageModel {
 public:
  explicit CharacterFrequencyModel(std::string_view statistics) {
    while (!statistics.empty()) {
      std::string_view line = take_until(statistics, '\n');
      const std::uint8_t bits = base36(line.front());
      for (line.remove_prefix(2); !line.empty();) character_bits_.at(take_character(line)) = bits;
    }
  }

  [[nodiscard]] int bits(std::u32string_view words, int limit) const override {
    constexpr int change_of_script_bits = 8;
    int bits = 0;
    char32_t previous = ' ';
    for (const char32_t code : words) {
      bits += code == ' ' && is_syllable(previous) ? character_bits_['_'] : bits_alone(code);
      if ((is_ascii_letter(previous) && is_syllable(code)) || (is_syllable(previous) && is_ascii_letter(code))) {
        bits += change_of_script_bits;
      } else if (is_ascii_letter(code) && !is_ascii_letter(previous)) {
        bits += latin_word_bits;
      }
      previous = code;
      if (bits > limit) break;
    }
    return bits;
  }

 private:
  /// Kana, ideographs and Hangul, as opposed to punctuation.
  static bool is_syllable(char32_t code) { return code >= 0x3040 && code < 0xFB00; }

  [[nodiscard]] int bits_alone(char32_t code) const {
    if (code < 0x80) return ascii_bits(code);
    if (code < character_bits_.size() && character_bits_[code] != 0) return character_bits_[code];
    if (is_invalid(code) || (code >= 0xE000 && code < 0xF900)) return invalid_bits;
    const bool is_sign = (code >= 0x2010 && code < 0x3020) || (code >= 0xFF01 && code < 0xFF5F);
    if (is_sign) return rare_symbol_bits;
    return code >= 0x4E00 && code < 0xA000 ? rare_ideograph_bits : foreign_script_bits;
  }

  std::array<std::uint8_t, 0x10000> character_bits_{};  ///< 0 for a character that was not seen.
};

using LanguageModels = std::map<std::string_view, std::unique_ptr<LanguageModel>>;

LanguageModels read_languages() {
  LanguageModels languages;
  for (const auto& [file_name, statistics] : language_statistics()) {
    auto& language = languages[file_name.substr(0, file_name.find('.'))];
    if (file_name.ends_with(".pairs")) {
      language = std::make_unique<LetterPairModel>(statistics);
    } else {
      language = std::make_unique<CharacterFrequencyModel>(statistics);
    }
  }
  return languages;
}

}  // namespace

const LanguageModel& LanguageModel::named(std::string_view name) {
  static const LanguageModels languages = read_languages();
  return *languages.at(name);
}

}  // namespace h3m::detail

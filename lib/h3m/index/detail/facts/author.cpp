#include "h3m/index/detail/facts/author.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>

#include "h3m/index/detail/facts/letters.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::index::detail {
namespace {

using Chars = std::u32string_view;

// Each list has its phrases in small letters, with "|" between them.

/// "Author: NAME".
constexpr Chars author_nouns =
    U"author|authors|creator|mapmaker|map maker|designer|autor|autorka|autorzy|autoři|autori|autoren|autore|auteur|"
    U"twórca|tworca|ersteller|szerző|szerzo|készítő|keszito|автор|авторы|автори|создатель|"
    U"作者|原作者|制作者|制作人|制作|製作者|製作|作成者|제작자|제작|만든이|작성자";

/// What may follow such a noun.
constexpr Chars of_the_map =
    U" of the map| of this map| mapy| karty| der karte| de la carte| del mapa| della mappa| карты| карти| мапи";

/// "Made by NAME".
constexpr Chars making_verbs =
    U"made by|created by|designed by|produced by|erstellt von|gemacht von|créé par|créée par|creado por|hecho por|"
    U"creato da|creata da|stworzona przez|stworzone przez|wykonana przez|wykonał|wykonal|stworzył|stworzyl|vytvořil|"
    U"vytvoril|készítette|keszitette|создал|сделал|створив";

/// What may stand before a noun, a verb or "by", and shows that they are about the map.
constexpr Chars words_for_map =
    U"map|map's|map was|map is|map has been|scenario|scenario was|campaign|campaign was|karte|karte wurde|carte|mapa|"
    U"mapę|mape|mapu|mappa|pályát|карту|мапу|图|圖|マップ|맵";

constexpr Chars words_between_names = U"and|&|+|aka|alias|und|et|y|i|a|и|та|de|van|von";

/// What stands in the place of a name and is none.
constexpr Chars not_names =
    U"unknown|anonymous|none|me|myself|i|you|a|an|the|this|random|rmg|note|notes|unbekannt|ich|mir|nieznany|ja|já|"
    U"neznámý|neznamy|inconnu|moi|desconocido|я|неизвестен|неизвестный|невідомий|佚名|不详|未知|不明|本人|我";

/// Words that begin the rest of a credit.
constexpr Chars credit_words = U"e-mail|email|mail|icq|qq|version|ver|версия|copyright|©";

constexpr std::size_t most_words_in_a_name = 5;
constexpr std::size_t longest_author = 40;

/// The first phrase of a list that passes a test, or else nothing.
template <class Test>
Chars first_phrase(Chars list, const Test& test) {
  while (!list.empty()) {
    const Chars phrase = list.substr(0, list.find('|'));
    if (test(phrase)) return phrase;
    list.remove_prefix(std::min(phrase.size() + 1, list.size()));
  }
  return {};
}

bool is_listed_in(Chars list, Chars word) {
  return !first_phrase(list, [&](Chars phrase) { return phrase == word; }).empty();
}

bool is_one_of(char32_t code, Chars characters) { return characters.find(code) != Chars::npos; }
bool is_blank(char32_t code) { return code == ' ' || code == '\t' || code == '\r' || code == U'\u3000'; }
bool is_decimal_digit(char32_t code) { return code >= '0' && code <= '9'; }

/// Of a script that has spaces between its words.
bool is_word_letter(char32_t code) { return script_of(code) != Script::none && !is_east_asian(code); }

/// Which text it is. A bare "by" is plain only in some.
enum class CreditPlace { title, description, other };

/// Finds the credit in one text.
class CreditReader {
 public:
  CreditReader(std::string_view text, CreditPlace place) : text_(characters_of(text)), small_(text_), place_(place) {
    for (char32_t& code : small_) code = to_small_letter(code);
  }

  [[nodiscard]] Chars author() const {
    Chars found;
    for_each_phrase(author_nouns, [&](std::size_t begin, std::size_t end) { found = after_noun(begin, end); }, found);
    for_each_phrase(making_verbs, [&](std::size_t begin, std::size_t end) { found = after_verb(begin, end); }, found);
    for_each_phrase(U"by", [&](std::size_t begin, std::size_t end) { found = after_by(begin, end); }, found);
    if (place_ != CreditPlace::description) return found;
    for_each_phrase(
        U"制作|製作|出品", [&](std::size_t begin, std::size_t end) { found = before_verb(begin, end); }, found);
    return found;
  }

 private:
  /// How freely the words after a phrase may be taken for a name.
  struct Evidence {
    bool has_colon = false;  ///< A single word in small letters will do.
    bool names_map = false;  ///< The sentence may go on after the name.
  };

  /// A line feed outside the text.
  [[nodiscard]] char32_t at(std::size_t index) const { return index < small_.size() ? small_[index] : U'\n'; }
  [[nodiscard]] Chars from(std::size_t index) const { return Chars(small_).substr(std::min(index, small_.size())); }

  [[nodiscard]] std::size_t skip_blanks(std::size_t index) const {
    while (is_blank(at(index))) ++index;
    return index;
  }

  [[nodiscard]] std::size_t back_over_blanks(std::size_t index) const {
    while (is_blank(at(index - 1))) --index;
    return index;
  }

  /// Calls `take(begin, end)` wherever a phrase stands as whole words, until there is a result.
  template <class Take>
  void for_each_phrase(Chars list, const Take& take, const Chars& result) const {
    first_phrase(list, [&](Chars phrase) {
      for (std::size_t begin = 0; result.empty() && (begin = small_.find(phrase, begin)) != Chars::npos; ++begin) {
        const std::size_t end = begin + phrase.size();
        if (is_east_asian(phrase[0]) || (!is_word_letter(at(begin - 1)) && !is_word_letter(at(end)))) take(begin, end);
      }
      return !result.empty();
    });
  }

  [[nodiscard]] bool follows_word_for_map(std::size_t begin) const {
    const Chars before = Chars(small_).substr(0, back_over_blanks(begin));
    return !first_phrase(words_for_map, [&](Chars word) {
              return before.ends_with(word) && !is_word_letter(at(before.size() - word.size() - 1));
            }).empty();
  }

  /// At the start of a line. In the title and the description, also after a sentence, a bracket or a version.
  [[nodiscard]] bool starts_statement(std::size_t begin) const {
    std::size_t start = begin;
    while (is_blank(at(start - 1)) || is_one_of(at(start - 1), U"-–—*•~=")) --start;
    if (at(start - 1) == '\n') return true;
    if (place_ == CreditPlace::other) return is_one_of(at(start - 1), U".!。！");
    if (is_one_of(at(start - 1), U".!?,;()[]/|。！？，；（）") || begin - start > 1) return true;
    if (begin > start && is_east_asian(at(begin))) return true;
    while (at(start - 1) > ' ') --start;
    return is_version(start);
  }

  /// "v1.2" or "1.2".
  [[nodiscard]] bool is_version(std::size_t begin) const {
    return at(begin) == 'v' ? is_decimal_digit(at(begin + 1)) : is_decimal_digit(at(begin)) && at(begin + 1) == '.';
  }

  [[nodiscard]] Chars after_noun(std::size_t begin, std::size_t end) const {
    const Chars suffix = first_phrase(of_the_map, [&](Chars words) { return from(end).starts_with(words); });
    const bool names_map = !suffix.empty() || follows_word_for_map(begin);
    if (!names_map && !starts_statement(begin)) return {};
    const std::size_t next = skip_blanks(end + suffix.size());
    if (is_one_of(at(next), U":：")) return name_at(next + 1, {.has_colon = true});
    if (place_ == CreditPlace::other && !names_map) return {};
    if (is_one_of(at(next), U"-–—") && (next > end || is_blank(at(next + 1)))) {
      return name_at(next + 1, {.has_colon = true});
    }
    if (is_east_asian(at(begin))) {
      return from(begin).starts_with(U"作者") && is_word_letter(at(next)) ? name_at(next, {.has_colon = true})
                                                                          : Chars();
    }
    const bool means_author = from(begin).starts_with(U"aut") || from(begin).starts_with(U"автор");
    return means_author && next > end && at(next) != '\n' ? name_at(next, {}) : Chars();
  }

  [[nodiscard]] Chars after_verb(std::size_t begin, std::size_t end) const {
    const bool names_map = follows_word_for_map(begin);
    return names_map || starts_statement(begin) ? name_after(end, names_map) : Chars();
  }

  [[nodiscard]] Chars after_by(std::size_t begin, std::size_t end) const {
    // "Cross the map by Sunday" is no credit.
    const bool is_about_play = Chars(small_).substr(0, back_over_blanks(begin)).ends_with(U"the map");
    if (follows_word_for_map(begin) && !is_about_play) return name_after(end, false);
    // Nor are the title "By Royal Command" and the oath "By Crom!".
    if (place_ == CreditPlace::other || back_over_blanks(begin) == 0 || !starts_statement(begin)) return {};
    const Chars name = name_after(end, false);
    return name.empty() || at(name.data() + name.size() - text_.data()) == '!' ? Chars() : name;
  }

  /// The Chinese "NAME made it", as a statement of its own.
  [[nodiscard]] Chars before_verb(std::size_t begin, std::size_t end) const {
    if (script_of(at(end)) != Script::none || is_one_of(at(end), U":：")) return {};
    if (begin >= 2 && is_listed_in(U"特别|独立|倾情|荣誉|原创|精心", from(begin - 2).substr(0, 2))) begin -= 2;
    const std::size_t name_end = back_over_blanks(begin);
    std::size_t start = name_end;
    while (script_of(at(start - 1)) == Script::han && at(start - 1) != U'由') --start;
    const Chars name = Chars(text_).substr(start, name_end - start);
    const bool is_plain = at(start - 1) == U'由' ? follows_word_for_map(start - 1)
                                                 : starts_statement(start) && !is_one_of(at(start - 1), U"，,");
    // These characters make "by hand", "with care", "the map" and the like.
    const bool is_adverb =
        name.find_first_of(U"本图地我人心手工首次第时重新的了是于器真随机个月年天而并再未已在") != Chars::npos;
    return is_plain && !is_adverb && name.size() >= 2 && name.size() <= 4 ? name : Chars();
  }

  [[nodiscard]] Chars name_after(std::size_t end, bool names_map) const {
    const std::size_t next = skip_blanks(end);
    const bool has_colon = is_one_of(at(next), U":：");
    if (!has_colon && (next == end || (at(next) == '\n' && !names_map))) return {};
    return name_at(has_colon ? next + 1 : next, {has_colon, names_map});
  }

  /// A full stop belongs to a word if it follows an initial or stands inside.
  [[nodiscard]] std::size_t end_of_word(std::size_t begin) const {
    std::size_t end = begin;
    for (; at(end) > ' ' && !is_blank(at(end)); ++end) {
      if (is_one_of(at(end), U",;:!?()[]<>\"«»“”„/|§。，；：！？（）、")) break;
      const bool is_inside = is_word_letter(at(end + 1)) && !is_east_asian(at(end - 1));
      const bool is_initial = is_word_letter(at(end - 1)) && !is_word_letter(at(end - 2));
      if (at(end) == '.' && !is_inside && !is_initial && !is_version(begin)) break;
    }
    return end;
  }

  /// An address, a date, a version or a label such as "Tester:".
  [[nodiscard]] bool starts_rest_of_credit(std::size_t begin) const {
    const std::size_t end = end_of_word(begin);
    const Chars word = from(begin).substr(0, end - begin);
    return is_one_of('@', word) || word.starts_with(U"www.") || word.starts_with(U"http") ||
           is_decimal_digit(at(begin)) || is_version(begin) || is_listed_in(credit_words, word) ||
           is_one_of(at(end), U":：");
  }

  [[nodiscard]] bool starts_like_a_name(std::size_t begin) const {
    return begin < text_.size() && (text_[begin] != small_[begin] || is_east_asian(at(begin)));
  }

  [[nodiscard]] Chars name_at(std::size_t begin, Evidence evidence) const {
    begin = skip_blanks(begin);
    if (at(begin) == '\n') begin = skip_blanks(begin + 1);
    if (is_one_of(at(begin), U"<[\"«“„§")) ++begin;
    std::size_t end = end_of_word(begin);
    const Chars first = from(begin).substr(0, end - begin);
    const bool is_capitalised = starts_like_a_name(begin);
    if (std::ranges::none_of(first, [](char32_t code) { return script_of(code) != Script::none; })) return {};
    if ((starts_rest_of_credit(begin) && !is_decimal_digit(first[0])) || (!is_capitalised && !evidence.has_colon)) {
      return {};
    }
    for (std::size_t words = 1; is_capitalised && !is_east_asian(first[0]); ++words) {
      const std::optional<std::size_t> next = next_word_of_name(end);
      if (!next) break;
      if (words == most_words_in_a_name) return {};
      end = end_of_word(*next);
    }
    const Chars name = from(begin).substr(0, end - begin);
    const auto ideographs = std::ranges::count_if(name, is_east_asian);
    if (name.size() < 2 || name.size() > longest_author || ideographs > 8) return {};
    if (is_listed_in(not_names, name) || (first != U"the" && is_listed_in(not_names, first))) return {};
    return evidence.names_map || ends_credit(end, evidence) ? Chars(text_).substr(begin, name.size()) : Chars();
  }

  [[nodiscard]] std::optional<std::size_t> next_word_of_name(std::size_t end) const {
    if (at(end) != ' ') return std::nullopt;
    std::size_t next = end + 1;
    if (const std::size_t after = end_of_word(next);
        at(after) == ' ' && is_listed_in(words_between_names, from(next).substr(0, after - next))) {
      next = after + 1;
    }
    const bool fits = starts_like_a_name(next) && !is_east_asian(at(next)) && !starts_rest_of_credit(next);
    return fits ? std::optional(next) : std::nullopt;
  }

  /// Whether no sentence goes on after a name, as it does in "Made by Merlin, the sword is sharp".
  [[nodiscard]] bool ends_credit(std::size_t end, Evidence evidence) const {
    if (is_blank(at(end)) && is_blank(at(end + 1))) return true;
    const std::size_t next = skip_blanks(end);
    if (is_one_of(at(next), U",;，；-–—")) {
      const std::size_t after = skip_blanks(next + 1);
      return evidence.has_colon || at(after) == '\n' || starts_rest_of_credit(after);
    }
    if (is_one_of(at(next), U":：?？")) return false;
    return script_of(at(next)) == Script::none || starts_rest_of_credit(next);
  }

  std::u32string text_;
  std::u32string small_;
  CreditPlace place_;
};

std::string credit_in(std::string_view text, CreditPlace place) {
  const CreditReader reader(text, place);
  std::string name;
  for (const char32_t code : reader.author()) append_utf8(name, code);
  return name;
}

}  // namespace

std::string author_of(std::string_view title, std::string_view description, std::span<const std::string> others) {
  std::string author = credit_in(description, CreditPlace::description);
  if (author.empty()) author = credit_in(title, CreditPlace::title);
  if (!author.empty()) return author;
  for (const std::string& text : others) {
    const std::string name = credit_in(text, CreditPlace::other);
    if (name.empty()) continue;
    const std::size_t common = std::min(name.size(), author.size());
    if (ascii_lower(name).compare(0, common, ascii_lower(author), 0, common) != 0) return {};
    if (author.empty() || name.size() < author.size()) author = name;
  }
  return author;
}

}  // namespace h3m::index::detail

#include "h3m/index/detail/search/word_forms.hpp"

#include <fmt/format.h>
#include <libstemmer.h>

#include <array>
#include <memory>
#include <new>
#include <vector>

#include "h3m/index/detail/search/endings.hpp"
#include "h3m/index/detail/search/spelling.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::index::detail {
namespace {

enum class Alphabet { latin, cyrillic, greek, other };

struct SearchLanguage {
  std::string_view tag;
  Alphabet alphabet;
  const char* snowball_name;   ///< Null if Snowball 2.2 has no stemmer for it.
  std::string_view code_page;  ///< If given, a map in it whose language is not known may be in this one.
};

constexpr std::string_view western_code_page = "windows-1252";

constexpr auto search_languages = std::to_array<SearchLanguage>({
    {"en", Alphabet::latin, "english", western_code_page},
    {"de", Alphabet::latin, "german", western_code_page},
    {"es", Alphabet::latin, "spanish", western_code_page},
    {"fr", Alphabet::latin, "french", western_code_page},
    {"it", Alphabet::latin, "italian", western_code_page},
    {"cs", Alphabet::latin, nullptr, "windows-1250"},
    {"hu", Alphabet::latin, "hungarian", "windows-1250"},
    {"pl", Alphabet::latin, nullptr, "windows-1250"},
    {"tr", Alphabet::latin, "turkish", "windows-1254"},
    {"ca", Alphabet::latin, "catalan"},
    {"da", Alphabet::latin, "danish"},
    {"fi", Alphabet::latin, "finnish"},
    {"lt", Alphabet::latin, "lithuanian"},
    {"nl", Alphabet::latin, "dutch"},
    {"pt", Alphabet::latin, "portuguese"},
    {"ro", Alphabet::latin, "romanian"},
    {"sv", Alphabet::latin, "swedish"},
    {"ru", Alphabet::cyrillic, "russian"},
    {"uk", Alphabet::cyrillic, nullptr},
    {"el", Alphabet::greek, "greek"},
});

/// A shorter stem is shared by unrelated words, and so many words begin with it that reading them is slow.
constexpr std::size_t least_letters_of_stem = 3;

Alphabet alphabet_of(std::string_view word) {
  const char32_t first = first_character(word).code;
  if (first >= U'a' && first <= U'z') return Alphabet::latin;
  if (first >= U'α' && first <= U'ω') return Alphabet::greek;
  return first >= U'а' && first <= U'џ' ? Alphabet::cyrillic : Alphabet::other;
}

class Stemmer {
 public:
  explicit Stemmer(const char* name) : handle_(sb_stemmer_new(name, "UTF_8"), sb_stemmer_delete) {
    if (!handle_) throw Error(fmt::format("this build of Snowball has no stemmer \"{}\"", name));
  }

  std::string operator()(std::string_view word) const {
    const sb_symbol* stem = sb_stemmer_stem(handle_.get(), as_bytes(word).data(), static_cast<int>(word.size()));
    if (stem == nullptr) throw std::bad_alloc();
    return plain_spelling(as_chars({stem, static_cast<std::size_t>(sb_stemmer_length(handle_.get()))}));
  }

 private:
  std::unique_ptr<sb_stemmer, void (*)(sb_stemmer*)> handle_;
};

/// With what the words of a stem begin. A stemmer may change the last letters: "army" has the stem "armi", and
/// "mining" has "mine".
std::string_view shared_beginning(std::string_view word, std::string_view stem) {
  if (stem.size() > least_letters_of_stem && (stem.ends_with('e') || stem.ends_with('i'))) stem.remove_suffix(1);
  std::size_t size = 0;
  while (size < word.size()) {
    const std::size_t longer = size + first_character(word.substr(size)).size;
    if (!stem.starts_with(word.substr(0, longer))) break;
    size = longer;
  }
  return word.substr(0, size);
}

std::vector<std::string> forms_by_stemmer(const SearchLanguage& language, std::string_view word,
                                          Vocabulary& vocabulary) {
  const Stemmer stemmer(language.snowball_name);
  std::string stem = stemmer(word);
  const std::string_view beginning = shared_beginning(word, stem);
  if (letter_count(beginning) < least_letters_of_stem) return {};
  std::map<std::string, std::vector<std::string>> by_stem;
  for (const std::string& other : vocabulary.words_beginning(beginning))
    by_stem[stemmer(plain_spelling(other))].push_back(other);
  // Snowball takes the "ов" of "остров" for an ending, and would find "острый". The stem of "острова" shows that the
  // word has no ending.
  if (language.tag == "ru" && by_stem.contains(std::string(word))) stem = word;
  return by_stem[stem];
}

}  // namespace

// Maps often have English beside their own language, and Russian beside Ukrainian.
Languages languages_of_text(std::string_view language, std::string_view encoding, bool has_accents) {
  const auto is_likely = [&](const SearchLanguage& other) {
    if (other.alphabet != Alphabet::latin || other.tag == "en" || other.tag == language) return true;
    if (!language.empty() || other.code_page.empty()) return false;
    if (encoding == "utf-8") return has_accents;
    return encoding == other.code_page && (has_accents || encoding != western_code_page);
  };
  Languages languages = 0;
  for (std::size_t number = 0; number < search_languages.size(); ++number) {
    if (is_likely(search_languages[number])) languages |= Languages{1} << number;
  }
  return languages;
}

std::map<std::string, Languages> forms_of(std::string_view word, Vocabulary& vocabulary) {
  std::map<std::string, Languages> forms;
  for (std::size_t number = 0; number < search_languages.size(); ++number) {
    const SearchLanguage& language = search_languages[number];
    if (language.alphabet != alphabet_of(word)) continue;
    const auto add = [&](const std::vector<std::string>& words) {
      for (const std::string& form : words) forms[form] |= Languages{1} << number;
    };
    if (language.snowball_name != nullptr) add(forms_by_stemmer(language, word, vocabulary));
    for (const std::string& form : forms_by_endings(language.tag, word)) add(vocabulary.spellings_of_word(form));
  }
  return forms;
}

}  // namespace h3m::index::detail

#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/index/detail/search/search.hpp"
#include "h3m/index/detail/search/search_text.hpp"
#include "h3m/index/detail/search/vocabulary.hpp"
#include "h3m/index/detail/search/word_forms.hpp"

namespace h3m::index::detail {

/// A range of bytes in which a phrase stands.
struct PhraseMatch {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::size_t phrase = 0;  ///< Its number among the phrases.
};

/// What the user typed, with all the words of the index that can stand for it. It consists of phrases, which are words
/// that must follow each other: "well-known", the characters of a Chinese word, or just one word.
class WantedWords {
 public:
  WantedWords(std::string_view typed, const SearchOptions& options, const WordSplitter& splitter,
              Vocabulary& vocabulary);

  [[nodiscard]] bool empty() const { return phrases_.empty(); }

  /// For MATCH, after `allow_choices_in_phrases`. It finds the forms of all languages in any text.
  [[nodiscard]] std::string expression() const;

  /// Where the phrases stand in a text of these languages, in order. Nothing unless the text has all of them.
  [[nodiscard]] std::vector<PhraseMatch> matches_in(std::span<const Word> words, Languages languages) const;

 private:
  struct Choices {
    std::vector<std::string> spellings;      ///< Of the word as it was typed. Never empty.
    std::map<std::string, Languages> forms;  ///< Without those.
    bool is_prefix = false;

    [[nodiscard]] bool has(const std::string& word, Languages languages) const;
  };
  using Phrase = std::vector<Choices>;

  std::vector<Phrase> phrases_;
};

}  // namespace h3m::index::detail

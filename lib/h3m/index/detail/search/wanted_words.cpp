#include "h3m/index/detail/search/wanted_words.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/index/detail/search/spelling.hpp"
#include "h3m/index/detail/search/tokenizer.hpp"

namespace h3m::index::detail {
namespace {

std::vector<std::vector<Word>> typed_phrases(std::string_view typed, bool as_one, const WordSplitter& splitter) {
  std::vector<std::vector<Word>> phrases;
  for (const Word& word : splitter.split(typed)) {
    const std::size_t last_end = phrases.empty() ? 0 : phrases.back().back().end;
    const std::string_view gap = typed.substr(last_end, word.begin - last_end);
    const bool after_space =
        gap.find_first_of(" \t\r\n") != std::string_view::npos || gap.find("\u3000") != std::string_view::npos;
    if (phrases.empty() || (after_space && !as_one)) phrases.emplace_back();
    phrases.back().push_back(word);
  }
  return phrases;
}

}  // namespace

WantedWords::WantedWords(std::string_view typed, const SearchOptions& options, const WordSplitter& splitter,
                         Vocabulary& vocabulary) {
  for (const std::vector<Word>& words : typed_phrases(typed, options.phrase, splitter)) {
    Phrase& phrase = phrases_.emplace_back();
    for (const Word& word : words) {
      const std::string plain = plain_spelling(word.folded);
      Choices& choices = phrase.emplace_back();
      choices.is_prefix = options.prefix && &word == &words.back();
      choices.spellings =
          choices.is_prefix ? vocabulary.spellings_of_beginning(plain) : vocabulary.spellings_of_word(plain);
      if (choices.spellings.empty()) choices.spellings = {word.folded};
      if (!options.exact && !choices.is_prefix) choices.forms = forms_of(plain, vocabulary);
      for (const std::string& spelling : choices.spellings) choices.forms.erase(spelling);
    }
  }
}

// A text with the typed form matches both sides of the OR, and so gets the higher score.
std::string WantedWords::expression() const {
  std::string expression;
  for (const Phrase& phrase : phrases_) {
    std::vector<std::vector<std::string>> as_typed;
    std::vector<std::vector<std::string>> in_any_form;
    for (const Choices& choices : phrase) {
      as_typed.push_back(choices.spellings);
      in_any_form.push_back(choices.spellings);
      for (const auto& [form, languages] : choices.forms) in_any_form.back().push_back(form);
    }
    const std::string_view star = phrase.back().is_prefix ? "*" : "";
    expression += fmt::format("{}({}{}", expression.empty() ? "" : " AND ", phrase_of_choices(as_typed), star);
    if (in_any_form != as_typed) expression += fmt::format(" OR {}{}", phrase_of_choices(in_any_form), star);
    expression += ')';
  }
  return expression;
}

bool WantedWords::Choices::has(const std::string& word, Languages languages) const {
  const auto fits = [&](const std::string& spelling) {
    return is_prefix ? word.starts_with(spelling) : word == spelling;
  };
  if (std::any_of(spellings.begin(), spellings.end(), fits)) return true;
  const auto form = forms.find(word);
  return form != forms.end() && (form->second & languages) != 0;
}

std::vector<PhraseMatch> WantedWords::matches_in(std::span<const Word> words, Languages languages) const {
  const auto fits = [&](const Choices& choices, const Word& word) { return choices.has(word.folded, languages); };
  std::vector<PhraseMatch> matches;
  std::vector<bool> is_found(phrases_.size());
  for (; !words.empty(); words = words.subspan(1)) {
    for (std::size_t number = 0; number < phrases_.size(); ++number) {
      const Phrase& phrase = phrases_[number];
      if (words.size() < phrase.size() || !std::equal(phrase.begin(), phrase.end(), words.begin(), fits)) continue;
      matches.push_back({words.front().begin, words[phrase.size() - 1].end, number});
      is_found[number] = true;
    }
  }
  if (std::find(is_found.begin(), is_found.end(), false) != is_found.end()) matches.clear();
  return matches;
}

}  // namespace h3m::index::detail

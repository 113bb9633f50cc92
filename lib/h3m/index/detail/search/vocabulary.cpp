#include "h3m/index/detail/search/vocabulary.hpp"

#include <utility>

#include "h3m/index/detail/search/spelling.hpp"

namespace h3m::index::detail {
namespace {

/// A table of the kind `row` counts all places of a word before it gives the word. One of the kind `instance` gives it
/// at once, but again for each place.
Connection& with_vocabulary_tables(Connection& index) {
  index.change_temporary_tables(
      "CREATE VIRTUAL TABLE IF NOT EXISTS temp.word_places USING fts5vocab (main, stored_words, instance);"
      "CREATE VIRTUAL TABLE IF NOT EXISTS temp.word_counts USING fts5vocab (main, stored_words, row)");
  return index;
}

/// Sorts after every word with this beginning.
std::string after_all(const std::string& beginning) { return beginning + "\U0010FFFF"; }

}  // namespace

Vocabulary::Vocabulary(Connection& index)
    : first_word_(with_vocabulary_tables(index).prepare("SELECT term FROM temp.word_places WHERE term >= ? LIMIT 1")),
      all_words_(index.prepare("SELECT term FROM temp.word_counts WHERE term >= ? AND term <= ?")) {}

const std::string& Vocabulary::first_word(const std::string& beginning) {
  const auto [known, is_new] = first_words_.try_emplace(beginning);
  if (is_new) {
    if (first_word_.with(beginning).step() && first_word_.text(0).starts_with(beginning))
      known->second = first_word_.text(0);
    first_word_.reset();
  }
  return known->second;
}

std::vector<std::string> Vocabulary::spellings_of_word(std::string_view plain) {
  std::vector<std::string> spellings = spellings_of_beginning(plain);
  std::erase_if(spellings, [&](const std::string& spelling) { return first_word(spelling) != spelling; });
  return spellings;
}

// It asks the index at each choice of a letter, so the work grows with the length of the word and not with the number
// of its possible spellings.
std::vector<std::string> Vocabulary::spellings_of_beginning(std::string_view plain) {
  std::vector<std::string> spellings;
  std::vector<std::pair<std::string, std::string_view>> unfinished{{"", plain}};
  while (!unfinished.empty()) {
    auto [spelled, rest] = std::move(unfinished.back());
    unfinished.pop_back();
    if (rest.empty()) {
      if (!first_word(spelled).empty()) spellings.push_back(std::move(spelled));
      continue;
    }
    const std::vector<SpelledLetter> choices = first_letters_of(rest);
    for (const auto& [letter, plain_size] : choices) {
      std::string longer = spelled + letter;
      if (choices.size() == 1 || !first_word(longer).empty())
        unfinished.emplace_back(std::move(longer), rest.substr(plain_size));
    }
  }
  return spellings;
}

const std::vector<std::string>& Vocabulary::words_beginning(std::string_view plain) {
  const auto [known, is_new] = words_by_beginning_.try_emplace(std::string(plain));
  std::vector<std::string>& words = known->second;
  if (!is_new) return words;
  for (const std::string& beginning : spellings_of_beginning(plain)) {
    for (all_words_.with(beginning, after_all(beginning)); all_words_.step();) words.emplace_back(all_words_.text(0));
  }
  return words;
}

}  // namespace h3m::index::detail

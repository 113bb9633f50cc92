#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index::detail {

/// A text as the full-text index gets it. SQLite's own tokenizer, the only kind that every program can open, takes a
/// run of Chinese for one word, so each such character is set apart, and a word of them is looked for as a phrase. It
/// also keeps two letters that are often typed plain, the Russian "yo" and the Polish barred L; they are folded here.
///
/// Words are deleted from the index by giving their text again, so a change here needs a migration that rebuilds it.
std::string searchable(std::string_view text);

struct Word {
  std::string folded;  ///< As the index has it.
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// Finds in a text the same words that the index has for it.
class WordSplitter {
 public:
  explicit WordSplitter(Connection& connection);
  WordSplitter(const WordSplitter&) = delete;
  WordSplitter& operator=(const WordSplitter&) = delete;
  ~WordSplitter();

  [[nodiscard]] std::vector<Word> split(std::string_view text) const;

 private:
  struct Tokenizer;

  void split_run(std::string_view text, std::size_t begin, std::size_t end, std::vector<Word>& words) const;

  std::unique_ptr<Tokenizer> tokenizer_;
};

}  // namespace h3m::index::detail

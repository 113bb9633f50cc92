#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index::detail {

/// The different words that the full-text index has. Each function takes a plain spelling; see spelling.hpp.
class Vocabulary {
 public:
  explicit Vocabulary(Connection& index);

  /// The ways in which the index spells this word.
  std::vector<std::string> spellings_of_word(std::string_view plain);

  /// The ways in which the index spells this beginning of a word.
  std::vector<std::string> spellings_of_beginning(std::string_view plain);

  /// It reads every place where these words stand, so a short beginning is slow.
  const std::vector<std::string>& words_beginning(std::string_view plain);

 private:
  /// The first word in the order of bytes that begins like this, or nothing.
  const std::string& first_word(const std::string& beginning);

  Statement first_word_;
  Statement all_words_;
  std::map<std::string, std::string> first_words_;
  std::map<std::string, std::vector<std::string>> words_by_beginning_;
};

}  // namespace h3m::index::detail

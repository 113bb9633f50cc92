#pragma once

#include <sqlite3.h>

#include <string>
#include <vector>

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index::detail {

/// The tokenizer of the full-text index, as SQLite offers it.
struct FoundTokenizer {
  fts5_api* api = nullptr;
  void* context = nullptr;
  fts5_tokenizer methods{};
};

FoundTokenizer find_tokenizer(Connection& connection);

/// The syntax of FTS5 has no way to say "one of these words" inside a phrase; only a tokenizer can say it. This puts
/// one that understands `phrase_of_choices` around SQLite's own, for this connection alone. The file does not change.
void allow_choices_in_phrases(Connection& connection);

/// A phrase for MATCH that has one of the given words in each place. The words are as the index has them.
std::string phrase_of_choices(const std::vector<std::vector<std::string>>& places);

}  // namespace h3m::index::detail

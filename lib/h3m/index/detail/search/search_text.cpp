#include "h3m/index/detail/search/search_text.hpp"

#include <sqlite3.h>

#include <array>

#include "h3m/index/detail/search/tokenizer.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::index::detail {
namespace {

/// Kana, Han and Hangul. Korean has spaces, but joins its particles to the word.
bool stands_alone(char32_t code) {
  return (code >= 0x3040 && code <= 0x9FFF) || (code >= 0xAC00 && code <= 0xD7AF) ||
         (code >= 0xF900 && code <= 0xFAFF) || (code >= 0xFF66 && code <= 0xFF9F) ||
         (code >= 0x20000 && code <= 0x3FFFF);
}

/// Empty for a letter that stays.
std::string_view plain_form(char32_t code) {
  switch (code) {
    case U'Ё':
    case U'ё': return "е";
    case U'Ł':
    case U'ł': return "l";
    default: return "";
  }
}

/// Whether a text can begin with a character that `plain_form` or `stands_alone` knows. This is faster than decoding.
bool may_change(std::string_view rest) {
  const auto lead = static_cast<unsigned char>(rest.front());
  return lead >= 0xE3 || lead == 0xC5 || (lead >= 0xD0 && (rest.starts_with("Ё") || rest.starts_with("ё")));
}

}  // namespace

std::string searchable(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t copied = 0, at = ascii_prefix_size(text);;) {
    while (at < text.size() && !may_change(text.substr(at))) ++at;
    if (at == text.size()) return result.append(text.substr(copied));
    const auto [code, size, valid] = first_character(text.substr(at));
    if (const std::string_view plain = plain_form(code); !plain.empty() || stands_alone(code)) {
      result.append(text.substr(copied, at - copied));
      plain.empty() ? result.append(" ").append(text.substr(at, size)).append(" ") : result.append(plain);
      copied = at + size;
    }
    at += size;
  }
}

struct WordSplitter::Tokenizer {
  fts5_tokenizer methods{};
  Fts5Tokenizer* instance = nullptr;
};

WordSplitter::WordSplitter(Connection& connection) : tokenizer_(std::make_unique<Tokenizer>()) {
  const FoundTokenizer found = find_tokenizer(connection);
  tokenizer_->methods = found.methods;
  std::array options{"remove_diacritics", "2"};
  if (found.methods.xCreate(found.context, options.data(), int{options.size()}, &tokenizer_->instance) != SQLITE_OK)
    throw Error("this build of SQLite has no full-text search");
}

WordSplitter::~WordSplitter() { tokenizer_->methods.xDelete(tokenizer_->instance); }

std::vector<Word> WordSplitter::split(std::string_view text) const {
  std::vector<Word> words;
  std::size_t run = 0;
  for (std::size_t at = 0; at < text.size();) {
    const auto [code, size, valid] = first_character(text.substr(at));
    if (stands_alone(code)) {
      split_run(text, run, at, words);
      split_run(text, at, at + size, words);
      run = at + size;
    }
    at += size;
  }
  split_run(text, run, text.size(), words);
  return words;
}

void WordSplitter::split_run(std::string_view text, std::size_t begin, std::size_t end,
                             std::vector<Word>& words) const {
  struct Run {
    std::size_t begin;
    std::vector<Word>& words;
  } run{begin, words};
  const auto take = [](void* context, int, const char* token, int size, int first, int past_last) {
    const Run& whole = *static_cast<Run*>(context);
    std::string folded = searchable({token, static_cast<std::size_t>(size)});
    std::erase(folded, ' ');
    whole.words.push_back({std::move(folded), whole.begin + first, whole.begin + past_last});
    return SQLITE_OK;
  };
  tokenizer_->methods.xTokenize(tokenizer_->instance, &run, FTS5_TOKENIZE_AUX, text.data() + begin,
                                static_cast<int>(end - begin), take);
}

}  // namespace h3m::index::detail

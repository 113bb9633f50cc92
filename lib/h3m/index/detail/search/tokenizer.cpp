#include "h3m/index/detail/search/tokenizer.hpp"

#include <memory>
#include <new>

namespace h3m::index::detail {
namespace {

constexpr const char* tokenizer_name = "unicode61";

// One of these stands before each word. A word has only letters and digits, so it has neither, nor a quote.
constexpr char next_place = '\x01';
constexpr char same_place = '\x02';

struct ChoiceTokenizer {
  fts5_tokenizer inner_methods;
  Fts5Tokenizer* inner = nullptr;
};

int create_choice_tokenizer(void* context, const char** options, int option_count, Fts5Tokenizer** created) {
  const auto& found = *static_cast<const FoundTokenizer*>(context);
  std::unique_ptr<ChoiceTokenizer> tokenizer(new (std::nothrow) ChoiceTokenizer{found.methods});
  if (!tokenizer) return SQLITE_NOMEM;
  const int code = found.methods.xCreate(found.context, options, option_count, &tokenizer->inner);
  if (code == SQLITE_OK) *created = reinterpret_cast<Fts5Tokenizer*>(tokenizer.release());
  return code;
}

void delete_choice_tokenizer(Fts5Tokenizer* handle) {
  const std::unique_ptr<ChoiceTokenizer> tokenizer(reinterpret_cast<ChoiceTokenizer*>(handle));
  tokenizer->inner_methods.xDelete(tokenizer->inner);
}

int tokenize_choices(Fts5Tokenizer* handle, void* context, int flags, const char* text, int size,
                     int (*take)(void*, int, const char*, int, int, int)) {
  const auto& tokenizer = *reinterpret_cast<ChoiceTokenizer*>(handle);
  if ((flags & FTS5_TOKENIZE_QUERY) == 0 || size == 0 || text[0] != next_place)
    return tokenizer.inner_methods.xTokenize(tokenizer.inner, context, flags, text, size, take);
  int code = SQLITE_OK;
  for (int begin = 1, end = 1; begin < size && code == SQLITE_OK; begin = ++end) {
    while (end < size && text[end] != next_place && text[end] != same_place) ++end;
    code =
        take(context, text[begin - 1] == same_place ? FTS5_TOKEN_COLOCATED : 0, text + begin, end - begin, begin, end);
  }
  return code;
}

}  // namespace

FoundTokenizer find_tokenizer(Connection& connection) {
  FoundTokenizer found;
  Statement request = connection.prepare("SELECT fts5(?)");
  sqlite3_bind_pointer(request.handle(), 1, static_cast<void*>(&found.api), "fts5_api_ptr", nullptr);
  request.run();
  if (found.api == nullptr ||
      found.api->xFindTokenizer(found.api, tokenizer_name, &found.context, &found.methods) != SQLITE_OK) {
    throw Error("this build of SQLite has no full-text search");
  }
  return found;
}

void allow_choices_in_phrases(Connection& connection) {
  auto found = std::make_unique<FoundTokenizer>(find_tokenizer(connection));
  fts5_tokenizer methods{create_choice_tokenizer, delete_choice_tokenizer, tokenize_choices};
  const auto destroy = [](void* context) { delete static_cast<FoundTokenizer*>(context); };
  fts5_api* const api = found->api;
  FoundTokenizer* const context = found.release();
  if (api->xCreateTokenizer(api, tokenizer_name, context, &methods, destroy) != SQLITE_OK) {
    destroy(context);
    throw std::bad_alloc();
  }
  // A table that is open already would keep the old tokenizer.
  connection.execute("PRAGMA writable_schema = RESET");
}

std::string phrase_of_choices(const std::vector<std::vector<std::string>>& places) {
  std::string phrase = "\"";
  for (const std::vector<std::string>& choices : places) {
    for (const std::string& word : choices) phrase += (&word == &choices.front() ? next_place : same_place) + word;
  }
  return phrase + '"';
}

}  // namespace h3m::index::detail

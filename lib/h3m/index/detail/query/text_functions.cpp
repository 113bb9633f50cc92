#include "h3m/index/detail/query/text_functions.hpp"

#include <sqlite3.h>

#include <exception>
#include <functional>
#include <map>
#include <new>
#include <span>
#include <string>
#include <string_view>

#include "h3m/index/detail/query/letter_case.hpp"
#include "h3m/index/detail/query/regular_expression.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::index::detail {
namespace {

using SqlArguments = std::span<sqlite3_value* const>;

/// It ends in a zero byte. The value must not be NULL.
std::string_view text_of_value(sqlite3_value* value) {
  const auto* text = reinterpret_cast<const char*>(sqlite3_value_text(value));
  if (text == nullptr) throw std::bad_alloc();
  return {text, static_cast<std::size_t>(sqlite3_value_bytes(value))};
}

template <std::string (*Change)(std::string_view)>
void sql_change_case(sqlite3_context* call, SqlArguments arguments) {
  const std::string text = Change(text_of_value(arguments[0]));
  sqlite3_result_text64(call, text.c_str(), text.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
}

/// The pattern with a backslash for its escape character, which folding cannot mix up with a letter.
std::string with_backslash_escapes(std::string_view pattern, std::string_view escape) {
  if (escape.empty() || first_character(escape).size != escape.size())
    throw Error("ESCAPE expression must be a single character");
  std::string result;
  while (!pattern.empty()) {
    const bool is_escaped = pattern.starts_with(escape);
    if (is_escaped || pattern.starts_with('\\')) result += '\\';
    if (is_escaped) pattern.remove_prefix(escape.size());
    const std::size_t size = pattern.empty() ? 0 : first_character(pattern).size;
    result += pattern.substr(0, size);
    pattern.remove_prefix(size);
  }
  return result;
}

/// Folds both sides, and leaves the rest to SQLite's own LIKE, with its limit on the pattern and its answer for a blob.
void sql_like(sqlite3_context* call, SqlArguments arguments) {
  if (sqlite3_value_type(arguments[0]) == SQLITE_BLOB || sqlite3_value_type(arguments[1]) == SQLITE_BLOB)
    return sqlite3_result_int(call, 0);
  const std::string_view written = text_of_value(arguments[0]);
  if (static_cast<int>(written.size()) >
      sqlite3_limit(sqlite3_context_db_handle(call), SQLITE_LIMIT_LIKE_PATTERN_LENGTH, -1))
    throw Error("LIKE or GLOB pattern too complex");
  const bool has_escape = arguments.size() > 2;
  const std::string pattern =
      has_escape ? case_folded(with_backslash_escapes(written, text_of_value(arguments[2]))) : case_folded(written);
  const std::string_view text = text_of_value(arguments[1]);
  const auto is_like = [&](const char* letters) {
    return sqlite3_strlike(pattern.c_str(), letters, has_escape ? '\\' : 0) == 0;
  };
  const bool ascii_is_enough = is_ascii(text) || (is_ascii(pattern) && !has_letter_folding_to_ascii(text));
  // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): it ends in a zero byte.
  const bool matches = ascii_is_enough ? is_like(text.data()) : is_like(case_folded(text).c_str());
  sqlite3_result_int(call, matches ? 1 : 0);
}

/// Kept with the connection, since a rule runs its statement again for every map.
using CompiledPatterns = std::map<std::string, RegularExpression, std::less<>>;

void sql_regexp(sqlite3_context* call, SqlArguments arguments) {
  constexpr std::size_t most_patterns = 64;
  auto& compiled = *static_cast<CompiledPatterns*>(sqlite3_user_data(call));
  const std::string_view pattern = text_of_value(arguments[0]);
  auto known = compiled.find(pattern);
  if (known == compiled.end()) {
    if (compiled.size() == most_patterns) compiled.erase(compiled.begin());
    known = compiled.try_emplace(std::string(pattern), pattern).first;
  }
  sqlite3_result_int(call, known->second.is_in(text_of_value(arguments[1])) ? 1 : 0);
}

/// Gives NULL if any argument is NULL, and lets no exception into SQLite.
template <void (*Function)(sqlite3_context*, SqlArguments)>
void called_by_sqlite(sqlite3_context* call, int count, sqlite3_value** values) try {
  const SqlArguments arguments(values, static_cast<std::size_t>(count));
  for (sqlite3_value* argument : arguments) {
    if (sqlite3_value_type(argument) == SQLITE_NULL) return;
  }
  Function(call, arguments);
} catch (const std::bad_alloc&) {
  sqlite3_result_error_nomem(call);
} catch (const std::exception& error) {
  sqlite3_result_error(call, error.what(), -1);
}

int sql_nocase(void*, int one_size, const void* one, int other_size, const void* other) {
  return compare_case_folded({static_cast<const char*>(one), static_cast<std::size_t>(one_size)},
                             {static_cast<const char*>(other), static_cast<std::size_t>(other_size)});
}

}  // namespace

void add_text_functions(Connection& connection) {
  sqlite3* const handle = connection.handle();
  const auto check = [&](int code) {
    if (code != SQLITE_OK) throw SqlError(sqlite3_errmsg(handle), code);
  };
  constexpr int flags = SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;
  const auto add = [&](const char* name, int arguments, void (*function)(sqlite3_context*, int, sqlite3_value**)) {
    check(sqlite3_create_function(handle, name, arguments, flags, nullptr, function, nullptr, nullptr));
  };
  add("lower", 1, called_by_sqlite<sql_change_case<lower_case>>);
  add("upper", 1, called_by_sqlite<sql_change_case<upper_case>>);
  add("like", 2, called_by_sqlite<sql_like>);
  add("like", 3, called_by_sqlite<sql_like>);
  check(sqlite3_create_function_v2(handle, "regexp", 2, flags, new CompiledPatterns, called_by_sqlite<sql_regexp>,
                                   nullptr, nullptr,
                                   [](void* patterns) { delete static_cast<CompiledPatterns*>(patterns); }));
  check(sqlite3_create_collation(handle, "NOCASE", SQLITE_UTF8, nullptr, sql_nocase));
  // Before 3.42, the Bloom filter of a join takes texts with different numbers of bytes, such as "ı" and "I", for
  // different under every collation. This is the only way to turn it off.
  constexpr unsigned bloom_filter = 0x80000;
  if (sqlite3_libversion_number() < 3'042'000)
    sqlite3_test_control(SQLITE_TESTCTRL_OPTIMIZATIONS, handle, bloom_filter);
}

}  // namespace h3m::index::detail

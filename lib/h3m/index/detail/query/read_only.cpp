#include "h3m/index/detail/query/read_only.hpp"

#include <fmt/format.h>
#include <sqlite3.h>

#include <algorithm>
#include <utility>

#include "h3m/index/detail/query/case_indexes.hpp"
#include "h3m/index/detail/query/sql_mistakes.hpp"
#include "h3m/index/detail/query/text_functions.hpp"
#include "h3m/limits.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::index {
namespace {

using Clock = std::chrono::steady_clock;

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool pragma_only_reads(const std::string& name, bool has_argument) {
  if (is_among(name, {"table_info", "table_xinfo", "table_list", "index_list", "index_info", "index_xinfo",
                      "foreign_key_list", "foreign_key_check", "integrity_check", "quick_check"})) {
    return true;
  }
  return !has_argument &&
         is_among(name, {"application_id", "user_version", "schema_version", "data_version", "page_count", "page_size",
                         "freelist_count", "encoding", "function_list", "compile_options"});
}

}  // namespace

/// Switches the restrictions on for a while. The authorizer stays in place throughout, because setting one makes
/// SQLite compile every statement again.
class ReadOnlyConnection::Guard {
 public:
  Guard(ReadOnlyConnection& owner, std::optional<Clock::time_point> deadline) : owner_(owner) {
    owner.guarded_ = true;
    owner.deadline_ = deadline;
    owner.refusal_.clear();
  }
  Guard(const Guard&) = delete;
  Guard& operator=(const Guard&) = delete;
  ~Guard() {
    owner_.guarded_ = false;
    owner_.deadline_.reset();
  }

 private:
  ReadOnlyConnection& owner_;
};

ReadOnlyConnection::ReadOnlyConnection(Connection connection) : connection_(std::move(connection)) {
  constexpr int steps_between_time_checks = 100;
  const auto authorize = [](void* self, int action, const char* first, const char* second, const char* schema,
                            const char*) {
    return static_cast<ReadOnlyConnection*>(self)->allows(action, first, second, schema) ? SQLITE_OK : SQLITE_DENY;
  };
  const auto is_overdue = [](void* self) {
    const auto& deadline = static_cast<ReadOnlyConnection*>(self)->deadline_;
    return deadline && Clock::now() > *deadline ? 1 : 0;
  };
  sqlite3* handle = connection_.handle();
  sqlite3_set_authorizer(handle, authorize, this);
  sqlite3_progress_handler(handle, steps_between_time_checks, is_overdue, this);
  sqlite3_limit(handle, SQLITE_LIMIT_ATTACHED, 0);
  sqlite3_limit(handle, SQLITE_LIMIT_LENGTH, static_cast<int>(limits::file_bytes));
  // Else a misspelt "column" is silently taken for a string.
  sqlite3_db_config(handle, SQLITE_DBCONFIG_DQS_DML, 0, nullptr);
}

void ReadOnlyConnection::use_unicode() {
  detail::add_text_functions(connection_);
  hidden_tables_ = detail::hide_case_indexes(connection_);
}

bool ReadOnlyConnection::allows(int action, const char* first, const char* second, const char* schema) {
  if (!guarded_) return true;
  switch (action) {
    case SQLITE_SELECT:
    case SQLITE_RECURSIVE: return true;
    case SQLITE_READ:
      tables_read_.insert(first);
      if (!hidden_tables_.contains(first) || schema == nullptr || !is_among(schema, {"main"})) return true;
      refusal_ = fmt::format("use main.{0}, whose index knows letter case only in ASCII; write {0} alone", first);
      return false;
    case SQLITE_FUNCTION:
      if (!is_among(second, {"load_extension", "fts3_tokenizer"})) return true;
      refusal_ = fmt::format("call {}", second);
      return false;
    case SQLITE_PRAGMA:
      if (pragma_only_reads(ascii_lower(first), second != nullptr)) return true;
      refusal_ = fmt::format("use PRAGMA {}", first);
      return false;
    case SQLITE_ATTACH:
    case SQLITE_DETACH: refusal_ = "attach other files"; return false;
    case SQLITE_UPDATE:
      // SQLite asks this when it opens a virtual table such as json_each. `compile` refuses a true update.
      if (is_among(first, {"sqlite_master"})) return true;
      [[fallthrough]];
    default: refusal_ = "change the database"; return false;
  }
}

Statement ReadOnlyConnection::compile(std::string_view sql) {
  const Guard guard(*this, std::nullopt);
  std::string_view rest = sql;
  Statement statement(connection_, rest);
  if (!statement) throw SqlError("there is no SQL statement", SQLITE_ERROR);
  if (sqlite3_stmt_readonly(statement.handle()) == 0) {
    refusal_ = "change the database";
    throw SqlError("not authorized", SQLITE_AUTH);
  }
  if (const std::size_t next = detail::first_word_at(rest); next < rest.size()) {
    throw SqlError("only one statement can be run at a time", SQLITE_ERROR, sql.size() - rest.size() + next);
  }
  return statement;
}

Statement ReadOnlyConnection::prepare(std::string_view sql) {
  if (const std::size_t zero = sql.find('\0'); zero != std::string_view::npos) {
    throw SqlError("SQL cannot hold a zero byte", SQLITE_ERROR, zero);
  }
  try {
    return compile(sql);
  } catch (const SqlError& error) {
    const std::string_view message = error.what();
    if (message.ends_with("because it is a view") || message.ends_with("may not be modified")) {
      refusal_ = "change the database";
    }
    if (refusal_.empty()) throw detail::explain_mistake(error, sql, connection_);
    throw SqlError("the query is read-only, and cannot " + refusal_, SQLITE_AUTH,
                   error.offset().value_or(detail::first_word_at(sql)));
  }
}

void ReadOnlyConnection::for_each_row(Statement& statement, const std::function<void(const Statement&)>& on_row,
                                      std::optional<std::chrono::milliseconds> time_limit) {
  const Guard guard(*this, time_limit ? std::optional(Clock::now() + *time_limit) : std::nullopt);
  statement.reset();
  try {
    while (statement.step()) on_row(statement);
  } catch (const SqlError& error) {
    statement.reset();
    if (error.code() != SQLITE_INTERRUPT || !time_limit) throw;
    const std::chrono::duration<double> seconds = *time_limit;
    throw SqlError(fmt::format("the query ran for longer than the limit of {:g} s", seconds.count()), error.code());
  } catch (...) {
    statement.reset();
    throw;
  }
}

bool checks_the_file(std::string_view sql) {
  return detail::find_name(sql, "pragma") == detail::first_word_at(sql) ||
         detail::find_name(sql, "pragma_integrity_check") || detail::find_name(sql, "pragma_quick_check");
}

}  // namespace h3m::index

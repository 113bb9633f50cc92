#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index {

/// A connection for SQL that somebody else wrote. Such SQL can only read: it cannot write, attach a file, change a
/// setting or load an extension.
class ReadOnlyConnection {
 public:
  explicit ReadOnlyConnection(Connection connection);
  ReadOnlyConnection(const ReadOnlyConnection&) = delete;
  ReadOnlyConnection& operator=(const ReadOnlyConnection&) = delete;

  /// Adds REGEXP, and makes LIKE, lower, upper and NOCASE work in every alphabet. Call it before `prepare`.
  void use_unicode();

  /// Compiles exactly one statement. Anything else, or one that does more than read, is an SqlError, with an offset
  /// for any mistake that has a place. Run the statement with `for_each_row`.
  Statement prepare(std::string_view sql);

  /// Runs a statement from its start. Going over the time limit, if there is one, is an SqlError.
  void for_each_row(Statement& statement, const std::function<void(const Statement&)>& on_row,
                    std::optional<std::chrono::milliseconds> time_limit = std::nullopt);

  /// Whether any statement prepared so far reads the table, if only through a view.
  [[nodiscard]] bool reads(const std::string& table) const { return tables_read_.contains(table); }

  /// For the program's own SQL, which is not restricted.
  Connection& unguarded() { return connection_; }

 private:
  class Guard;

  bool allows(int action, const char* first, const char* second, const char* schema);
  Statement compile(std::string_view sql);

  Connection connection_;
  bool guarded_ = false;
  std::string refusal_;  ///< What the guard has last refused.
  std::optional<std::chrono::steady_clock::time_point> deadline_;
  std::set<std::string> tables_read_;
  std::set<std::string> hidden_tables_;  ///< See `hide_case_indexes`.
};

/// Whether the SQL asks SQLite to check the file. That compares each index with its table, so it needs SQLite's own
/// NOCASE.
bool checks_the_file(std::string_view sql);

}  // namespace h3m::index

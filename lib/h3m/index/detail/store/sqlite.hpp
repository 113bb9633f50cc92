#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "h3m/bytes.hpp"
#include "h3m/error.hpp"

struct sqlite3;
struct sqlite3_file;
struct sqlite3_stmt;

/// A thin layer over SQLite that owns its handles and throws. A connection is for one thread at a time.
namespace h3m::index {

/// A failure of SQLite. For a mistake in SQL, `offset()` is its byte in the text, where that is known.
class SqlError : public Error {
 public:
  SqlError(const std::string& message, int code, std::optional<std::size_t> offset = std::nullopt)
      : Error(Fault::other, message, offset), code_(code) {}

  /// The primary result code, such as SQLITE_BUSY.
  [[nodiscard]] int code() const { return code_; }

 private:
  int code_;
};

/// For a program's `main`, before any other use of SQLite: it then keeps no count of its memory, for which every
/// allocation of every thread would take one lock.
void skip_memory_statistics();

enum class ValueType { null, integer, real, text, blob };

class Statement;

class Connection {
 public:
  enum class Mode {
    create,     ///< Makes the file if there is none.
    existing,   ///< For writing too, if the system allows it.
    immutable,  ///< Without locks or side files: only for a file that nobody can change.
  };

  /// An empty database in memory.
  Connection();
  Connection(const std::filesystem::path& file, Mode mode);

  /// Runs any number of statements, and drops their rows.
  void execute(std::string_view sql);

  /// Like `execute`, but also on a connection that is set to only read. The statements may change only `temp`.
  void change_temporary_tables(std::string_view sql);

  /// One statement, which must not outlive the connection.
  Statement prepare(std::string_view sql);

  /// The first column of the first row; 0 without one.
  std::int64_t number(std::string_view sql);

  /// A last statement, which does not wait for locks and may fail. The text must outlive the connection.
  void run_on_close(const char* sql) { handle_.get_deleter().last_sql = sql; }

  [[nodiscard]] std::int64_t last_row_id() const;

  /// SQLite's own descriptor of the file. Closing any other would drop every lock that this process has on the file.
  [[nodiscard]] sqlite3_file* file() const;
  [[nodiscard]] sqlite3* handle() const { return handle_.get(); }

 private:
  struct Closer {
    void operator()(sqlite3* handle) const;
    const char* last_sql;
  };

  std::unique_ptr<sqlite3, Closer> handle_;
};

class Statement {
 public:
  /// Compiles the first statement in `sql`, and takes it off the front. False if there are only comments.
  Statement(Connection& connection, std::string_view& sql);
  explicit operator bool() const { return handle_ != nullptr; }

  /// Parameters count from 1. Text and bytes are copied.
  void bind(int parameter, std::nullopt_t);
  void bind(int parameter, std::int64_t value);
  void bind(int parameter, double value);
  void bind(int parameter, std::string_view value);
  void bind(int parameter, ByteView value);

  template <class T>
  void bind(int parameter, const std::optional<T>& value) {
    value ? bind(parameter, *value) : bind(parameter, std::nullopt);
  }

  /// Starts again, with these values for the parameters.
  template <class... Values>
  Statement& with(const Values&... values) {
    reset();
    [[maybe_unused]] int parameter = 0;
    (bind(++parameter, values), ...);
    return *this;
  }

  [[nodiscard]] int parameter_count() const;

  /// With its sign, as ":name". Empty for "?".
  [[nodiscard]] std::string_view parameter_name(int parameter) const;

  /// Goes to the next row; false after the last.
  bool step();

  /// Runs to the end.
  void run();
  void reset();

  /// Columns count from 0. Text and bytes hold until the next step.
  [[nodiscard]] int column_count() const;
  [[nodiscard]] std::string_view column_name(int column) const;
  [[nodiscard]] std::optional<int> find_column(std::string_view name) const;
  [[nodiscard]] ValueType type(int column) const;
  [[nodiscard]] bool is_null(int column) const { return type(column) == ValueType::null; }
  [[nodiscard]] std::int64_t integer(int column) const;
  [[nodiscard]] double real(int column) const;
  [[nodiscard]] std::string_view text(int column) const;
  [[nodiscard]] ByteView blob(int column) const;

  [[nodiscard]] sqlite3_stmt* handle() const { return handle_.get(); }

 private:
  struct Finalizer {
    void operator()(sqlite3_stmt* handle) const;
  };

  void check(int code) const;

  std::unique_ptr<sqlite3_stmt, Finalizer> handle_;
};

/// Rolls back unless it is committed.
class Transaction {
 public:
  enum class Kind {
    read,   ///< All statements see the same state.
    write,  ///< Takes the write lock at once.
  };

  explicit Transaction(Connection& connection, Kind kind = Kind::write);
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;
  ~Transaction();

  void commit();

 private:
  Connection& connection_;
  bool open_ = true;
};

}  // namespace h3m::index

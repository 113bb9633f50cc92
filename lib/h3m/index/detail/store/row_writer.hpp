#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "h3m/index/detail/rows/rows.hpp"
#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index::detail {

/// Puts rows into a database. It remembers the ids of names, so it must not be used again after a rollback.
class RowWriter {
 public:
  explicit RowWriter(Connection& connection);

  /// Returns the ids in stored_strings of `rows.strings()`.
  const std::vector<std::int64_t>& write(std::int64_t part, const Rows& rows);

  /// Empties stored_names and stored_kinds, so that their ids start afresh. No row may use them any more.
  void remove_names();

 private:
  struct KindHash {
    std::size_t operator()(const ObjectKind& kind) const noexcept;
  };

  std::int64_t id_of(const std::string& name);
  std::int64_t id_of(const ObjectKind& kind);
  std::int64_t id_by_name(const ObjectKind& kind);
  void write_block(Table table, std::int64_t part, const Rows::Block& block, const Rows& rows);

  Connection& connection_;
  Statement add_name_;
  Statement add_kind_;
  Statement add_string_;
  std::array<std::map<std::vector<std::string_view>, Statement>, table_count> inserts_;  ///< By their columns.
  std::unordered_map<std::string, std::int64_t> known_names_;
  std::unordered_map<std::string, std::int64_t> known_kinds_;
  std::unordered_map<ObjectKind, std::int64_t, KindHash> seen_kinds_;  ///< Saves working out their names again.

  // The ids of what the current rows refer to.
  std::vector<std::int64_t> name_ids_;
  std::vector<std::int64_t> kind_ids_;
  std::vector<std::int64_t> string_ids_;
};

}  // namespace h3m::index::detail

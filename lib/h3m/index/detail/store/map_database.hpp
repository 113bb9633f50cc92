#pragma once

#include <memory>
#include <string_view>

#include "h3m/analysis/map_view.hpp"
#include "h3m/index/detail/query/read_only.hpp"

namespace h3m::index {

namespace detail {
class RowWriter;
}

/// The views of an index in memory, holding one map at a time, with its `scenery` and `tiles` besides. `findings` and
/// the views of campaigns are empty. Keep one for each thread, and prepare each query once:
///
///     MapDatabase database;
///     Statement rule = database.sql().prepare("SELECT x, y, z FROM spells WHERE spell = 'Fly'");
///     database.load(view, "a.h3m");
///     database.sql().for_each_row(rule, [](const Statement& row) { ... });
class MapDatabase {
 public:
  MapDatabase();
  MapDatabase(const MapDatabase&) = delete;
  MapDatabase& operator=(const MapDatabase&) = delete;
  ~MapDatabase();

  ReadOnlyConnection& sql() { return sql_; }

  /// Puts this map in the place of the last. It fills only what the statements prepared so far can read.
  void load(const MapView& view, std::string_view path, bool in_campaign = false);

 private:
  ReadOnlyConnection sql_;
  std::unique_ptr<detail::RowWriter> writer_;
};

}  // namespace h3m::index

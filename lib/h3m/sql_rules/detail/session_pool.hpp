#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "h3m/index/detail/store/map_database.hpp"

namespace h3m::lint::detail {

/// A database in memory, and the queries that have been compiled for it.
struct SqlSession {
  index::MapDatabase database;
  std::map<const void*, index::Statement> queries;  ///< By the address of their rule.
  bool is_filled = false;
};

/// Lends a session to each map for as long as its view lives, so that a map is loaded once for all rules and a thread
/// does not build the schema again for each map.
class SessionPool : public std::enable_shared_from_this<SessionPool> {
 public:
  SqlSession& session_for(const MapView& view);

 private:
  struct BorrowedSessions;

  std::unique_ptr<SqlSession> take();

  std::mutex mutex_;
  std::vector<std::unique_ptr<SqlSession>> idle_;
};

}  // namespace h3m::lint::detail

#include "h3m/sql_rules/detail/session_pool.hpp"

namespace h3m::lint::detail {

/// The sessions that one view has borrowed. The view keeps this like an analysis, and so returns them at its end.
struct SessionPool::BorrowedSessions {
  explicit BorrowedSessions(const MapView&) {}
  BorrowedSessions(const BorrowedSessions&) = delete;
  BorrowedSessions& operator=(const BorrowedSessions&) = delete;

  ~BorrowedSessions() {
    for (auto& [pool, session] : sessions) {
      const std::lock_guard lock(pool->mutex_);
      if (session) pool->idle_.push_back(std::move(session));
    }
  }

  mutable std::map<std::shared_ptr<SessionPool>, std::unique_ptr<SqlSession>> sessions;
};

SqlSession& SessionPool::session_for(const MapView& view) {
  std::unique_ptr<SqlSession>& session = view.derived<BorrowedSessions>().sessions[shared_from_this()];
  if (!session) session = take();
  return *session;
}

std::unique_ptr<SqlSession> SessionPool::take() {
  std::unique_lock lock(mutex_);
  if (idle_.empty()) {
    lock.unlock();
    return std::make_unique<SqlSession>();
  }
  std::unique_ptr<SqlSession> session = std::move(idle_.back());
  idle_.pop_back();
  session->is_filled = false;
  return session;
}

}  // namespace h3m::lint::detail

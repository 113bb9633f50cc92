#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "h3m/index/detail/store/sqlite.hpp"

namespace h3m::index::detail {

/// Keeps other updates away from an index, across all transactions of this one. It is SQLite's lock on an empty file
/// beside the index, so the system lifts it if the process is killed.
class UpdateLock {
 public:
  /// If another update holds the lock, asks `should_wait` once, and throws unless that says yes.
  UpdateLock(const std::filesystem::path& index, const std::function<bool()>& should_wait);
  UpdateLock(const UpdateLock&) = delete;
  UpdateLock& operator=(const UpdateLock&) = delete;
  ~UpdateLock();

 private:
  bool try_to_lock();

  std::filesystem::path file_;
  std::optional<Connection> holder_;
};

}  // namespace h3m::index::detail

#include "h3m/index/detail/store/update_lock.hpp"

#include <fmt/format.h>
#include <sqlite3.h>

#include <chrono>
#include <thread>

#include "h3m/source/detail/files/platform.hpp"
#include "h3m/source/paths.hpp"

namespace h3m::index::detail {

UpdateLock::UpdateLock(const std::filesystem::path& index, const std::function<bool()>& should_wait) {
  std::error_code unknown;
  file_ = platform::real_path(index, unknown);
  if (unknown) file_ = index;
  file_ += "-lock";
  if (try_to_lock()) return;
  if (!should_wait || !should_wait()) {
    throw Error(fmt::format("{}: another update of this index is running", shown_path(index)));
  }
  while (!try_to_lock()) std::this_thread::sleep_for(std::chrono::milliseconds(100));
}

bool UpdateLock::try_to_lock() {
  holder_.emplace(file_, Connection::Mode::create);
  try {
    holder_->execute("PRAGMA journal_mode = OFF; BEGIN IMMEDIATE");
  } catch (const SqlError& error) {
    if (error.code() != SQLITE_BUSY) throw;
    holder_.reset();
    return false;
  }
  // The last holder may have removed the file since it was opened here.
  int has_moved = 0;
  sqlite3_file_control(holder_->handle(), "main", SQLITE_FCNTL_HAS_MOVED, &has_moved);
  return has_moved == 0;
}

UpdateLock::~UpdateLock() {
  // Windows removes only a file that nobody has open. Elsewhere it has to go while it is still locked.
  if (platform::is_windows) holder_.reset();
  std::error_code ignored;
  std::filesystem::remove(file_, ignored);
}

}  // namespace h3m::index::detail

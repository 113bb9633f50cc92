#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

namespace h3m::detail {

/// The last step of a job, which runs on the calling thread and in order.
using Delivery = std::function<void()>;

struct Job {
  std::function<Delivery()> run;  ///< On any thread.
  std::uint64_t weight = 0;       ///< About how many bytes of memory it takes until it is delivered.
};

/// Jobs that can only be found one after the other, as the members of an archive are.
class JobSource {
 public:
  virtual ~JobSource() = default;

  /// On any thread, but never on two at once.
  virtual std::optional<Job> next() = 0;

  /// If true, `next` gives nothing more.
  [[nodiscard]] virtual bool finished() const = 0;
};

/// Runs all jobs of `count` sources on `threads` threads, and delivers them by source and in each source's own order.
/// Several sources are read at once, and the jobs of one source run in parallel. Only a bounded number and weight of
/// jobs wait for delivery, and the heaviest run on the calling thread. An exception from a job or a delivery ends the
/// run at its place in that order. There are fewer threads if the limits of the process have no room for them.
void run_in_order(std::size_t count, const std::function<std::unique_ptr<JobSource>(std::size_t)>& open_source,
                  unsigned threads);

}  // namespace h3m::detail

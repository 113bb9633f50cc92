#include "h3m/source/detail/walk/ordered_run.hpp"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include "h3m/limits.hpp"
#include "h3m/source/detail/files/platform.hpp"

namespace h3m::detail {
namespace {

using OpenSource = std::function<std::unique_ptr<JobSource>(std::size_t)>;

Delivery rethrowing_current_exception() {
  return [exception = std::current_exception()] { std::rethrow_exception(exception); };
}

class OrderedRun {
 public:
  OrderedRun(std::size_t count, const OpenSource& open_source, unsigned threads)
      : count_(count), open_source_(open_source), max_waiting_(std::size_t{threads} * 32) {
    while (workers_.size() < threads && start_worker()) {
    }
  }

  OrderedRun(const OrderedRun&) = delete;
  OrderedRun& operator=(const OrderedRun&) = delete;

  ~OrderedRun() {
    {
      const std::lock_guard lock(mutex_);
      stopping_ = true;
    }
    work_possible_.notify_all();
    for (std::thread& worker : workers_) worker.join();
  }

  [[nodiscard]] bool has_workers() const { return !workers_.empty(); }

  void deliver_all() {
    while (const std::optional<Delivery> delivery = next_delivery()) (*delivery)();
  }

 private:
  static constexpr std::uint64_t max_weight = 256 * limits::mebibyte;
  static constexpr std::uint64_t outsize_weight = 4 * limits::mebibyte;  ///< A full map of the largest size has 3.

  /// The place of one job in the order.
  struct Slot {
    std::optional<Delivery> delivery;  ///< Set once the job has run.
    std::uint64_t weight = 0;
  };

  /// A source that has been opened and not yet delivered to its end.
  struct Lane {
    std::size_t index = 0;
    std::unique_ptr<JobSource> source;
    std::deque<Slot> slots;
    bool busy = false;  ///< A thread is inside `source`.
    bool finished = false;
  };

  using Lock = std::unique_lock<std::mutex>;

  /// False if the system grants no more threads.
  bool start_worker() {
    try {
      workers_.emplace_back([this] { work(); });
      return true;
    } catch (const std::exception&) {
      return false;
    }
  }

  void work() {
    Lock lock(mutex_);
    try {
      for (;;) {
        Lane* lane = nullptr;
        work_possible_.wait(lock, [&] { return stopping_ || (lane = free_lane()) != nullptr; });
        if (stopping_) return;
        run_one_job(*lane, lock);
      }
    } catch (const std::bad_alloc&) {
      // There is no memory even to put the failure in its place, so it ends the run at once.
      if (!lock.owns_lock()) lock.lock();
      out_of_memory_ = true;
      delivery_possible_.notify_one();
    }
  }

  /// The earliest source that can give a job now.
  Lane* free_lane() {
    const bool has_room = waiting_ < max_waiting_ && weight_ < max_weight;
    for (Lane& lane : lanes_) {
      // All later results wait for the first lane, so their bulk must not hold it up.
      const bool is_awaited = &lane == &lanes_.front() && lane.slots.size() < max_waiting_ / 4 &&
                              (lane.slots.empty() || weight_ < max_weight);
      if (!has_room && !is_awaited) return nullptr;
      if (!lane.busy && !lane.finished) return &lane;
    }
    if (!has_room || opened_ == count_) return nullptr;
    lanes_.emplace_back().index = opened_++;
    return &lanes_.back();
  }

  void run_one_job(Lane& lane, Lock& lock) {
    lane.busy = true;
    Slot& slot = lane.slots.emplace_back();
    ++waiting_;
    lock.unlock();
    Job job = pull_job(lane);
    lock.lock();
    lane.busy = false;
    lane.finished = lane.source == nullptr;
    slot.weight = job.weight;
    weight_ += job.weight;
    if (!lane.finished) work_possible_.notify_one();

    lock.unlock();
    Delivery delivery = run_job(std::move(job));
    lock.lock();
    slot.delivery = std::move(delivery);
    if (can_deliver()) delivery_possible_.notify_one();
  }

  /// Closes the source once it has no more.
  Job pull_job(Lane& lane) {
    try {
      if (!lane.source) lane.source = open_source_(lane.index);
      std::optional<Job> job = lane.source->next();
      if (!job || lane.source->finished()) lane.source.reset();
      return job ? std::move(*job) : Job{[] { return [] {}; }};
    } catch (...) {
      lane.source.reset();
      return {[delivery = rethrowing_current_exception()] { return delivery; }};
    }
  }

  static Delivery run_job(Job job) {
    // On the calling thread such jobs run one at a time, and each takes the memory of the one before. Spread over the
    // workers, they would sooner or later swell the heap of every one.
    if (job.weight > outsize_weight) return [run = std::move(job.run)] { run()(); };
    try {
      return std::exchange(job.run, {})();
    } catch (...) {
      return rethrowing_current_exception();
    }
  }

  [[nodiscard]] bool can_deliver() const {
    return !lanes_.empty() && !lanes_.front().slots.empty() && lanes_.front().slots.front().delivery;
  }

  std::optional<Delivery> next_delivery() {
    Lock lock(mutex_);
    if (lanes_.empty() && opened_ == count_) return std::nullopt;
    delivery_possible_.wait(lock, [this] { return out_of_memory_ || can_deliver(); });
    if (out_of_memory_) throw std::bad_alloc();
    Lane& lane = lanes_.front();
    Slot slot = std::move(lane.slots.front());
    lane.slots.pop_front();
    if (lane.finished && lane.slots.empty()) lanes_.pop_front();
    --waiting_;
    weight_ -= slot.weight;
    work_possible_.notify_all();
    return std::move(slot.delivery);
  }

  const std::size_t count_;
  const OpenSource& open_source_;
  const std::size_t max_waiting_;

  std::mutex mutex_;  ///< Guards all below, except a busy lane's source.
  std::condition_variable work_possible_;
  std::condition_variable delivery_possible_;
  std::deque<Lane> lanes_;
  std::size_t opened_ = 0;
  std::size_t waiting_ = 0;
  std::uint64_t weight_ = 0;
  bool stopping_ = false;
  bool out_of_memory_ = false;
  std::vector<std::thread> workers_;
};

}  // namespace

void run_in_order(std::size_t count, const OpenSource& open_source, unsigned threads) {
  threads = std::min(threads, platform::thread_limit());
  if (threads > 1) {
    OrderedRun run(count, open_source, threads);
    if (run.has_workers()) return run.deliver_all();
  }
  for (std::size_t index = 0; index < count; ++index) {
    const std::unique_ptr<JobSource> source = open_source(index);
    while (const std::optional<Job> job = source->next()) job->run()();
  }
}

}  // namespace h3m::detail

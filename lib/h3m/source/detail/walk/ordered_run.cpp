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

using SourceOpener = std::function<std::unique_ptr<JobSource>(std::size_t)>;

Delivery rethrowing_current_exception() {
  return [exception = std::current_exception()] { std::rethrow_exception(exception); };
}

class OrderedRun {
 public:
  OrderedRun(std::size_t count, const SourceOpener& open_source, unsigned threads)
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
  static constexpr std::uint64_t heavy_weight = 4 * limits::mebibyte;  ///< A full map of the largest size has 3.

  /// The place of one job in the order.
  struct Slot {
    std::optional<Delivery> delivery;  ///< Set once the job has run.
    std::uint64_t weight = 0;
  };

  /// A source that has been opened and not yet delivered to its end.
  struct SourceQueue {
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
        SourceQueue* queue = nullptr;
        work_possible_.wait(lock, [&] { return stopping_ || (queue = next_free_queue()) != nullptr; });
        if (stopping_) return;
        run_one_job(*queue, lock);
      }
    } catch (const std::bad_alloc&) {
      // There is no memory even to put the failure in its place, so it ends the run at once.
      if (!lock.owns_lock()) lock.lock();
      out_of_memory_ = true;
      delivery_possible_.notify_one();
    }
  }

  /// The earliest source that can give a job now.
  SourceQueue* next_free_queue() {
    const bool has_room = waiting_ < max_waiting_ && weight_ < max_weight;
    for (SourceQueue& queue : queues_) {
      // All later results wait for the first queue, so it must go on even if they fill the limits.
      const bool is_awaited = &queue == &queues_.front() && queue.slots.size() < max_waiting_ / 4 &&
                              (queue.slots.empty() || weight_ < max_weight);
      if (!has_room && !is_awaited) return nullptr;
      if (!queue.busy && !queue.finished) return &queue;
    }
    if (!has_room || opened_ == count_) return nullptr;
    queues_.emplace_back().index = opened_++;
    return &queues_.back();
  }

  void run_one_job(SourceQueue& queue, Lock& lock) {
    queue.busy = true;
    Slot& slot = queue.slots.emplace_back();
    ++waiting_;
    lock.unlock();
    Job job = pull_job(queue);
    lock.lock();
    queue.busy = false;
    queue.finished = queue.source == nullptr;
    slot.weight = job.weight;
    weight_ += job.weight;
    if (!queue.finished) work_possible_.notify_one();

    lock.unlock();
    Delivery delivery = run_job(std::move(job));
    lock.lock();
    slot.delivery = std::move(delivery);
    if (can_deliver()) delivery_possible_.notify_one();
  }

  /// Closes the source once it has no more.
  Job pull_job(SourceQueue& queue) {
    try {
      if (!queue.source) queue.source = open_source_(queue.index);
      std::optional<Job> job = queue.source->next();
      if (!job || queue.source->finished()) queue.source.reset();
      return job ? std::move(*job) : Job{[] { return [] {}; }};
    } catch (...) {
      queue.source.reset();
      return {[delivery = rethrowing_current_exception()] { return delivery; }};
    }
  }

  static Delivery run_job(Job job) {
    // On the calling thread such jobs run one at a time, and each takes the memory of the one before. On the workers,
    // they would make the heap of every worker grow.
    if (job.weight > heavy_weight) return [run = std::move(job.run)] { run()(); };
    try {
      return std::exchange(job.run, {})();
    } catch (...) {
      return rethrowing_current_exception();
    }
  }

  [[nodiscard]] bool can_deliver() const {
    return !queues_.empty() && !queues_.front().slots.empty() && queues_.front().slots.front().delivery;
  }

  std::optional<Delivery> next_delivery() {
    Lock lock(mutex_);
    if (queues_.empty() && opened_ == count_) return std::nullopt;
    delivery_possible_.wait(lock, [this] { return out_of_memory_ || can_deliver(); });
    if (out_of_memory_) throw std::bad_alloc();
    SourceQueue& queue = queues_.front();
    Slot slot = std::move(queue.slots.front());
    queue.slots.pop_front();
    if (queue.finished && queue.slots.empty()) queues_.pop_front();
    --waiting_;
    weight_ -= slot.weight;
    work_possible_.notify_all();
    return std::move(slot.delivery);
  }

  const std::size_t count_;
  const SourceOpener& open_source_;
  const std::size_t max_waiting_;

  std::mutex mutex_;  ///< Guards all below, except a busy queue's source.
  std::condition_variable work_possible_;
  std::condition_variable delivery_possible_;
  std::deque<SourceQueue> queues_;
  std::size_t opened_ = 0;
  std::size_t waiting_ = 0;
  std::uint64_t weight_ = 0;
  bool stopping_ = false;
  bool out_of_memory_ = false;
  std::vector<std::thread> workers_;
};

}  // namespace

void run_in_order(std::size_t count, const SourceOpener& open_source, unsigned threads) {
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

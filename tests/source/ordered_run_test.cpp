#include "h3m/source/detail/walk/ordered_run.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <future>
#include <numeric>
#include <stdexcept>
#include <thread>

namespace h3m::detail {
namespace {

using JobMaker = std::function<Job(std::size_t source, std::size_t job)>;

class CountedSource final : public JobSource {
 public:
  CountedSource(std::size_t index, std::size_t size, const JobMaker& make) : index_(index), size_(size), make_(make) {}
  std::optional<Job> next() override { return given_ < size_ ? std::optional(make_(index_, given_++)) : std::nullopt; }
  [[nodiscard]] bool finished() const override { return given_ == size_ && index_ % 2 == 0; }

 private:
  std::size_t index_;
  std::size_t size_;
  std::size_t given_ = 0;
  const JobMaker& make_;
};

void run_sources(const std::vector<std::size_t>& sizes, unsigned threads, const JobMaker& make) {
  run_in_order(
      sizes.size(), [&](std::size_t i) { return std::make_unique<CountedSource>(i, sizes[i], make); }, threads);
}

TEST(RunInOrder, TheOrderIsTheSameForAnyNumberOfThreads) {
  const std::vector<std::size_t> sizes{0, 300, 1, 0, 0, 1, 1, 200, 50, 1, 0};
  for (const unsigned threads : {1U, 2U, 3U, 16U}) {
    std::vector<std::size_t> delivered;
    run_sources(sizes, threads, [&](std::size_t source, std::size_t job) {
      return Job{[&delivered, number = source * 1000 + job] {
        if (number % 37 == 0) std::this_thread::sleep_for(std::chrono::microseconds(200));
        return [&delivered, number] { delivered.push_back(number); };
      }};
    });
    EXPECT_EQ(delivered.size(), std::accumulate(sizes.begin(), sizes.end(), std::size_t{0}));
    EXPECT_TRUE(std::is_sorted(delivered.begin(), delivered.end())) << threads;
  }
}

/// The most jobs that were made and not yet delivered, behind a slow consumer.
int most_waiting(std::uint64_t weight) {
  std::atomic<int> waiting = 0;
  int most = 0;
  run_sources({400, 400, 400}, 4, [&](std::size_t, std::size_t) {
    ++waiting;
    const Delivery deliver = [&] {
      std::this_thread::sleep_for(std::chrono::microseconds(100));
      most = std::max(most, waiting--);
    };
    return Job{[deliver] { return Delivery(deliver); }, weight};
  });
  return most;
}

TEST(RunInOrder, FewResultsWaitAndFewerIfTheyAreHeavy) {
  EXPECT_LE(most_waiting(0), 200);
  EXPECT_LE(most_waiting(200 << 20), 8);
}

TEST(RunInOrder, OutsizeJobsAllRunOnTheCallingThread) {
  for (const std::uint64_t weight : {1 << 20, 20 << 20}) {
    std::atomic<int> here = 0;
    const std::thread::id caller = std::this_thread::get_id();
    const auto run = [&] {
      here += std::this_thread::get_id() == caller ? 1 : 0;
      return [] {};
    };
    run_sources({10, 10}, 4, [&](std::size_t, std::size_t) { return Job{run, weight}; });
    EXPECT_EQ(here, weight > 1 << 20 ? 20 : 0);
  }
}

TEST(RunInOrder, JobsOfOneSourceRunTogetherAndSoDoTwoSources) {
  // Each side waits for the other, which only ends if both run at once.
  std::array<std::promise<void>, 2> arrived;
  const auto meet = [&](std::size_t side) {
    arrived.at(side).set_value();
    EXPECT_EQ(arrived.at(1 - side).get_future().wait_for(std::chrono::minutes(1)), std::future_status::ready);
    return [] {};
  };
  run_sources({2}, 2, [&](std::size_t, std::size_t job) { return Job{[&meet, job] { return meet(job); }}; });
  arrived = {};
  run_sources({1, 1}, 2, [&](std::size_t source, std::size_t) { return Job{[done = meet(source)] { return done; }}; });
}

TEST(RunInOrder, AnExceptionComesAfterAllThatPrecedesIt) {
  std::size_t delivered = 0;
  const JobMaker make = [&](std::size_t source, std::size_t job) {
    return Job{[&delivered, source, job] {
      if (source == 1 && job == 5) throw std::runtime_error("failed");
      return [&delivered] { ++delivered; };
    }};
  };
  EXPECT_THROW(run_sources({10, 1000, 1000}, 4, make), std::runtime_error);
  EXPECT_EQ(delivered, 15);
}

}  // namespace
}  // namespace h3m::detail

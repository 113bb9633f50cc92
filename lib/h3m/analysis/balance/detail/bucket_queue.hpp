#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <limits>
#include <queue>
#include <vector>

#include "h3m/analysis/balance/detail/travel_grid.hpp"

namespace h3m::detail {

/// Later than any arrival.
inline constexpr Points unreached = std::numeric_limits<Points>::max() / 2;

struct Arrival {
  Points time = 0;
  Cell cell = 0;
  bool operator>(const Arrival& other) const { return time > other.time; }
};

/// Arrivals by time, unordered within a bucket. A single step lands in a ring of the next few buckets, and a longer
/// wait in a heap.
class BucketQueue {
 public:
  /// The time may not lie before the current bucket.
  void push(Arrival arrival) {
    const Points bucket = arrival.time / bucket_width;
    if (bucket - now_ < ring_size) [[likely]] {
      ring_[bucket % ring_size].push_back(arrival);
    } else {
      heap_.push(arrival);
    }
  }

  /// Calls `function(Arrival)` for each arrival, also for those that it pushes.
  template <class Function>
  void drain(Function&& function) {
    do {
      std::vector<Arrival>& bucket = ring_[now_ % ring_size];
      for (; !heap_.empty() && heap_.top().time / bucket_width == now_; heap_.pop()) bucket.push_back(heap_.top());
      for (std::size_t index = 0; index != bucket.size();) function(Arrival(bucket[index++]));
      bucket.clear();
    } while (go_to_next_bucket());
  }

 private:
  static constexpr Points bucket_width = 64;
  static constexpr Points ring_size = 8;

  bool go_to_next_bucket() {
    if (std::ranges::any_of(ring_, [](const auto& bucket) { return !bucket.empty(); })) {
      ++now_;
    } else if (!heap_.empty()) {
      now_ = heap_.top().time / bucket_width;
    } else {
      return false;
    }
    return true;
  }

  Points now_ = 0;  ///< The number of the current bucket.
  std::array<std::vector<Arrival>, ring_size> ring_;
  std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> heap_;
};

}  // namespace h3m::detail

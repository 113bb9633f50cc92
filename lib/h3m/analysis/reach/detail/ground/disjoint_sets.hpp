#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace h3m::detail {

/// Numbers from zero that are joined into sets. A set goes by its smallest member.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0U); }

  std::uint32_t find(std::uint32_t member) {
    // Nearly always, two steps lead to the end. Taking them unasked is faster than a branch that is hard to predict.
    std::uint32_t root = parents_[parents_[member]];
    while (parents_[root] != root) root = parents_[root] = parents_[parents_[root]];
    return parents_[member] = root;
  }

  /// Some smaller member of the same set; the member itself if there is none.
  [[nodiscard]] std::uint32_t smaller_member(std::uint32_t member) const { return parents_[member]; }

  void join(std::uint32_t one, std::uint32_t other) {
    one = find(one);
    other = find(other);
    parents_[std::max(one, other)] = std::min(one, other);
  }

 private:
  std::vector<std::uint32_t> parents_;
};

}  // namespace h3m::detail

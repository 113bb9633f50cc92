#include "h3m/merge/detail/order_merge.hpp"

#include <algorithm>

#include "h3m/diff/detail/match/pairing.hpp"

namespace h3m::diff::detail {
namespace {

bool keeps_order(std::span<const std::size_t> side, std::size_t base_count) {
  std::size_t least = 0;
  for (const std::size_t entity : side) {
    if (entity >= base_count) continue;
    if (entity < least) return false;
    least = entity;
  }
  return true;
}

}  // namespace

std::vector<std::size_t> merge_order(std::span<const std::size_t> ours, std::span<const std::size_t> theirs,
                                     std::size_t base_count, std::size_t count) {
  const bool theirs_leads = keeps_order(ours, base_count) && !keeps_order(theirs, base_count);
  const std::span<const std::size_t> leader = theirs_leads ? theirs : ours;
  const std::span<const std::size_t> follower = theirs_leads ? ours : theirs;
  std::vector<std::size_t> rank_of(count, no_index);
  std::vector<std::pair<std::size_t, std::size_t>> ranked;  // An even rank is just before the leader's entity.
  for (const std::size_t entity : leader) {
    rank_of[entity] = 2 * ranked.size() + 1;
    ranked.emplace_back(rank_of[entity], entity);
  }
  // What only the follower has goes before its next neighbour that both have, or else to the end.
  std::vector<std::size_t> waiting;
  const auto place_waiting = [&](std::size_t rank) {
    for (const std::size_t entity : waiting) ranked.emplace_back(rank, entity);
    waiting.clear();
  };
  for (const std::size_t entity : follower) {
    if (rank_of[entity] == no_index) {
      waiting.push_back(entity);
    } else {
      place_waiting(rank_of[entity] - 1);
    }
  }
  place_waiting(2 * leader.size());
  std::stable_sort(ranked.begin(), ranked.end(), [](auto one, auto other) { return one.first < other.first; });
  std::vector<std::size_t> order;
  order.reserve(ranked.size());
  for (const auto& entry : ranked) order.push_back(entry.second);
  return order;
}

}  // namespace h3m::diff::detail

#include "h3m/analysis/reach/detail/causes/blocking_locks.hpp"

#include <algorithm>

namespace h3m::detail {
namespace {

/// Locks are forced in this order, so that a gate that was meant to open is reported, and not a permanent wall that
/// is a short cut.
enum class ForcingOrder { has_a_tent, asks_for_something, none };

ForcingOrder forcing_order_of(const Lock& lock, const Flood& all_forced, PlayerMask players) {
  const auto can_be_had = [&](Node need) { return need >= nodes::first_free && all_forced.has(need, players); };
  if (!std::all_of(lock.needs.begin(), lock.needs.end(), can_be_had)) return ForcingOrder::none;
  return lock.quest == nullptr ? ForcingOrder::has_a_tent : ForcingOrder::asks_for_something;
}

}  // namespace

BlockingLocks::BlockingLocks(ReachabilityGraph& reach_graph, PlayerMask players, Means means) {
  const Flood& before = reach_graph.flood(means);
  causes_.resize(reach_graph.and_or_graph().size());
  Flood all_forced = before;
  for (const Lock& lock : reach_graph.locks().all()) all_forced.force(lock.satisfied, players);
  all_forced.allow(means);

  Flood forced = before;
  for (const Lock& lock : reach_graph.locks().all()) {
    if (!before.has(lock.opened, players)) causes_[lock.satisfied].lock = &lock;
  }
  std::vector<Flood::Arrival> log;
  for (const ForcingOrder order : {ForcingOrder::has_a_tent, ForcingOrder::asks_for_something, ForcingOrder::none}) {
    for (const Lock& lock : reach_graph.locks().all()) {
      if (!forced.has(lock.opened, players) && forcing_order_of(lock, all_forced, players) == order)
        forced.force(lock.satisfied, players);
    }
    forced.allow(means, &log);
  }

  for (const auto& [link, arrived] : log) {
    Cause& cause = causes_[link.to];
    if ((arrived & players) == 0 || cause.lock != nullptr) continue;
    const bool is_beyond = !before.has(link.from, players) || causes_[link.condition].lock == nullptr;
    cause = is_beyond && causes_[link.from].lock != nullptr ? causes_[link.from] : causes_[link.condition];
    if (link.moves || link.via != nullptr) cause.provider = link.moves ? nullptr : link.via;
  }
}

}  // namespace h3m::detail

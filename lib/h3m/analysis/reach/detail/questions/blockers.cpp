#include "h3m/analysis/reach/detail/questions/blockers.hpp"

#include <algorithm>

namespace h3m::detail {
namespace {

/// Locks are forced in this order, so that a gate that was meant to open gets the blame before a permanent wall that
/// happens to be a short cut.
enum class Promise { has_a_tent, asks_for_something, none };

Promise promise_of(const Lock& lock, const Flood& all_forced, PlayerMask players) {
  const auto can_be_had = [&](Node want) { return want >= nodes::first_free && all_forced.has(want, players); };
  if (!std::all_of(lock.wants.begin(), lock.wants.end(), can_be_had)) return Promise::none;
  return lock.quest == nullptr ? Promise::has_a_tent : Promise::asks_for_something;
}

}  // namespace

Blockers::Blockers(World& world, PlayerMask players, Means means) {
  const Flood& before = world.flood(means);
  causes_.resize(world.network().size());
  Flood all_forced = before;
  for (const Lock& lock : world.locks().all()) all_forced.force(lock.permit, players);
  all_forced.allow(means);

  Flood forced = before;
  for (const Lock& lock : world.locks().all()) {
    if (!before.has(lock.opened, players)) causes_[lock.permit].lock = &lock;
  }
  std::vector<Flood::Arrival> journal;
  for (const Promise promise : {Promise::has_a_tent, Promise::asks_for_something, Promise::none}) {
    for (const Lock& lock : world.locks().all()) {
      if (!forced.has(lock.opened, players) && promise_of(lock, all_forced, players) == promise)
        forced.force(lock.permit, players);
    }
    forced.allow(means, &journal);
  }

  for (const auto& [link, arrived] : journal) {
    Cause& cause = causes_[link.to];
    if ((arrived & players) == 0 || cause.lock != nullptr) continue;
    const bool is_beyond = !before.has(link.from, players) || causes_[link.condition].lock == nullptr;
    cause = is_beyond && causes_[link.from].lock != nullptr ? causes_[link.from] : causes_[link.condition];
    if (link.moves || link.via != nullptr) cause.provider = link.moves ? nullptr : link.via;
  }
}

}  // namespace h3m::detail

#include "h3m/analysis/reach/detail/blockers.hpp"

namespace h3m::detail {

Blockers::Blockers(World& world, PlayerMask players) : causes_(world.network().size()) {
  const Flood& before = world.flood(Means::travel);
  Flood forced = world.new_flood(Means::travel);
  forced.allow(Means::travel);
  for (const Lock& lock : world.locks().all()) {
    if (before.has(lock.opened, players)) continue;
    causes_[lock.permit].lock = &lock;
    forced.give(lock.permit, players & before.active());
  }
  std::vector<Flood::Arrival> journal;
  forced.allow(Means::travel, &journal);

  for (const auto& [link, arrived] : journal) {
    Cause& cause = causes_[link.to];
    if ((arrived & players) == 0 || cause.lock != nullptr) continue;
    const bool is_beyond = !before.has(link.from, players) || causes_[link.condition].lock == nullptr;
    cause = is_beyond && causes_[link.from].lock != nullptr ? causes_[link.from] : causes_[link.condition];
    if (link.moves || link.via != nullptr) cause.provider = link.moves ? nullptr : link.via;
  }
}

}  // namespace h3m::detail

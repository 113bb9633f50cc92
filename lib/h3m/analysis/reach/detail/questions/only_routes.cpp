#include "h3m/analysis/reach/detail/questions/only_routes.hpp"

#include <algorithm>

namespace h3m::detail {
namespace {

/// Each answer takes a few floods, so without a bound a map of nothing but guards would take quadratic time.
constexpr std::size_t most_questions = 64;

std::pair<Node, const Object*> identity_of(const Lock& lock) {
  return lock.quest == nullptr ? std::pair{lock.needs.front(), static_cast<const Object*>(nullptr)}
                               : std::pair{nodes::never, lock.object};
}

}  // namespace

PlayerMask OnlyRoutes::players_who_need(const Object& object) {
  const std::span<const Lock> locks = reach_graph_.locks().of(object);
  if (locks.empty()) return 0;
  const auto identity = identity_of(locks.front());
  if (const auto known = answers_.find(identity); known != answers_.end()) return known->second;
  if (answers_.size() == most_questions) return 0;
  return answers_[identity] = try_out(object);
}

PlayerMask OnlyRoutes::try_out(const Object& object) {
  using enum Setting;
  const auto all_win = [&](PlayerMask players) {
    return std::ranges::all_of(reach_graph_.human_sides(), [&](PlayerMask side) { return (players & side) != 0; });
  };
  // Who wins on foot, and without counted artifacts, also wins with more. That settles most locks.
  Flood flood = reach_graph_.new_cautious_flood();
  set_locks(flood, object, shut, as_it_is);
  flood.allow(Means::travel);
  if (all_win(winners(flood))) return 0;
  reach_graph_.release_counted_quests(flood, Means::any_spell);
  set_locks(flood, object, shut, as_it_is);
  flood.allow(Means::any_spell);
  const PlayerMask without = winners(flood);
  if (all_win(without)) return 0;
  const int by_itself = winners(object, open, as_it_is) & ~without;
  // Of two shut barriers in a row, neither is enough by itself.
  return static_cast<PlayerMask>(by_itself | (winners(object, open, open) & ~winners(object, shut, open)));
}

void OnlyRoutes::set_locks(Flood& flood, const Object& object, Setting of_object, Setting of_others) const {
  const auto identity = identity_of(reach_graph_.locks().of(object).front());
  for (const Lock& lock : reach_graph_.locks().all()) {
    const Setting setting = identity_of(lock) == identity ? of_object : of_others;
    if (setting == Setting::open) flood.force(lock.satisfied);
    if (setting == Setting::shut) flood.withhold(lock.satisfied);
  }
}

PlayerMask OnlyRoutes::winners(const Object& object, Setting of_object, Setting of_others) {
  Flood flood = reach_graph_.new_flood(Means::any_spell);
  set_locks(flood, object, of_object, of_others);
  flood.allow(Means::any_spell);
  return winners(flood);
}

PlayerMask OnlyRoutes::winners(const Flood& flood) const {
  PlayerMask players = 0;
  for (const PlayerMask side : reach_graph_.human_sides()) {
    if (reach_graph_.can_win(flood, side)) players |= side;
  }
  return players;
}

}  // namespace h3m::detail

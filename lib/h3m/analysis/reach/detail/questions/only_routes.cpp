#include "h3m/analysis/reach/detail/questions/only_routes.hpp"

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
  const PlayerMask without = winners(object, shut, as_it_is);
  bool all_win = true;
  for (const PlayerMask side : reach_graph_.human_sides()) all_win = all_win && (without & side) != 0;
  if (all_win) return 0;
  const int by_itself = winners(object, open, as_it_is) & ~without;
  // Of two shut barriers in a row, neither is enough by itself.
  return static_cast<PlayerMask>(by_itself | (winners(object, open, open) & ~winners(object, shut, open)));
}

PlayerMask OnlyRoutes::winners(const Object& object, Setting of_object, Setting of_others) {
  const auto identity = identity_of(reach_graph_.locks().of(object).front());
  Flood flood = reach_graph_.new_flood(Means::any_spell);
  for (const Lock& lock : reach_graph_.locks().all()) {
    const Setting setting = identity_of(lock) == identity ? of_object : of_others;
    if (setting == Setting::open) flood.force(lock.satisfied);
    if (setting == Setting::shut) flood.withhold(lock.satisfied);
  }
  flood.allow(Means::any_spell);
  PlayerMask players = 0;
  for (const PlayerMask side : reach_graph_.human_sides()) {
    if (reach_graph_.can_win(flood, side)) players |= side;
  }
  return players;
}

}  // namespace h3m::detail

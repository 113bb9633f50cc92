#include "h3m/analysis/balance/detail/travel_times.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace h3m::detail {
namespace {

/// Boarding a boat and leaving it take the rest of the day.
Points end_of_day(Points time) { return (time + points_a_day - 1) / points_a_day * points_a_day; }

class PlayerSearch {
 public:
  PlayerSearch(const TravelGrid& grid, const TileEffects& effects, const Traveller& traveller)
      : grid_(grid),
        effects_(effects),
        player_(mask_of(traveller.player)),
        costs_(movement_costs(traveller.faction)),
        portal_times_(effects.exits().size(), unreached),
        keys_(effects.key_count()) {
    // A closed cell has the time zero, which no step improves.
    times_.to_cell.resize(grid.size());
    std::ranges::transform(grid.passability(), times_.to_cell.begin(),
                           [](Passability tile) { return tile != 0 ? unreached : 0; });
    for (const Cell start : traveller.starts) appear({0, start});
  }

  TravelTimes run() {
    queue_.drain([&](Arrival arrival) {
      if (arrival.time != times_.to_cell[arrival.cell]) return;
      if (!effects_.has_any(arrival.cell) || apply_effects(arrival)) leave(arrival);
    });
    return std::move(times_);
  }

 private:
  struct KeyState {
    Points found = unreached;
    std::vector<Arrival> at_barriers;
  };

  void arrive(Arrival arrival) {
    if (arrival.time >= times_.to_cell[arrival.cell]) return;
    times_.to_cell[arrival.cell] = arrival.time;
    queue_.push(arrival);
  }

  /// A hero who starts on a cell or comes out of a portal can always step off.
  void appear(Arrival arrival) {
    arrive(arrival);
    leave(arrival);
  }

  void leave(Arrival from) {
    const std::uint8_t ground = grid_.surface(from.cell);
    const bool is_afloat = grid_.is_water(from.cell);
    // A step that leaves a road costs more than this.
    const Points straight = from.time + costs_[ground].straight;
    const Points diagonal = from.time + costs_[ground].diagonal;
    const auto may_improve = [&](Points known, bool is_slanted) { return (is_slanted ? diagonal : straight) < known; };
    unsigned directions = grid_.directions_where(times_.to_cell.data(), from.cell, may_improve);
    for (; directions != 0; directions &= directions - 1) {
      const int direction = std::countr_zero(directions);
      if (!grid_.can_step(from.cell, direction)) continue;
      const Cell to = grid_.neighbour(from.cell, direction);
      const StepCost cost = costs_[(grid_.surface(to) & surface::road) != 0 ? ground : ground & ~surface::road];
      const Points time = from.time + (is_diagonal(direction) ? cost.diagonal : cost.straight);
      arrive({is_afloat && !grid_.is_water(to) ? end_of_day(time) : time, to});
    }
  }

  /// Returns whether the hero can go on at once.
  bool apply_effects(Arrival arrival) {
    bool goes_on = true;
    for (const TileEffect& effect : effects_.at(arrival.cell)) {
      if ((effect.players & player_) == 0) continue;
      switch (effect.kind) {
        using enum TileEffect::Kind;
        case destination:
          times_.to_nearest[effect.value] = std::min(times_.to_nearest[effect.value], arrival.time);
          continue;
        case portal: take_portal(effect.value, arrival.time); continue;
        case boarding: arrive({end_of_day(arrival.time + StepCost().straight), effect.value}); continue;
        case tent: find_key(keys_[effect.value], arrival.time); continue;
        case needs_key: wait_for(keys_[effect.value], arrival); break;
        case needs_quest: leave({std::max(arrival.time, effect.value), arrival.cell}); break;
        case closed: break;
      }
      goes_on = false;
    }
    return goes_on;
  }

  void take_portal(std::size_t group, Points time) {
    if (time >= portal_times_[group]) return;
    portal_times_[group] = time;
    for (const Cell exit : effects_.exits()[group]) appear({time, exit});
  }

  /// One hero can wait at the barrier while another visits the tent.
  void wait_for(KeyState& key, Arrival arrival) {
    key.at_barriers.push_back(arrival);
    if (key.found != unreached) leave({std::max(arrival.time, key.found), arrival.cell});
  }

  void find_key(KeyState& key, Points time) {
    if (time >= key.found) return;
    key.found = time;
    for (const Arrival waiting : key.at_barriers) leave({std::max(waiting.time, time), waiting.cell});
  }

  const TravelGrid& grid_;
  const TileEffects& effects_;
  PlayerMask player_;
  MovementCosts costs_;
  TravelTimes times_;
  std::vector<Points> portal_times_;
  std::vector<KeyState> keys_;
  BucketQueue queue_;
};

}  // namespace

TravelTimes travel_times(const TravelGrid& grid, const TileEffects& effects, const Traveller& traveller) {
  return PlayerSearch(grid, effects, traveller).run();
}

}  // namespace h3m::detail

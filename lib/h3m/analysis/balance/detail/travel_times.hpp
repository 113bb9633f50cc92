#pragma once

#include <array>
#include <vector>

#include "h3m/analysis/balance/detail/bucket_queue.hpp"
#include "h3m/analysis/balance/detail/tile_effects.hpp"

namespace h3m::detail {

struct Traveller {
  Player player = Player::none;
  Faction faction = Faction::none;  ///< Of the troops, if it is known.
  std::vector<Cell> starts;
};

/// How long one player takes to get somewhere. `unreached` stands for no way.
struct TravelTimes {
  std::array<Points, destination_count> to_nearest{unreached, unreached, unreached, unreached};
  std::vector<Points> to_cell;  ///< For each passable cell.
};

/// Dijkstra's algorithm. Every fight is won, and takes no time.
TravelTimes travel_times(const TravelGrid& grid, const TileEffects& effects, const Traveller& traveller);

}  // namespace h3m::detail

#pragma once

#include <vector>

#include "h3m/analysis/balance/detail/travel_times.hpp"

namespace h3m::detail {

/// The land that players can walk to before their first fight, also through portals and past the barriers whose tents
/// stand on that land.
class OpenLand {
 public:
  OpenLand(const MapView& view, const TravelGrid& grid, const TileEffects& effects);

  /// Finds the land of one player, and returns the number of its tiles.
  int explore(const Traveller& traveller);

  /// Of the players explored so far.
  [[nodiscard]] PlayerMask players_at(Cell cell) const { return static_cast<PlayerMask>(seen_[cell] & ~closed_[cell]); }

 private:
  const TravelGrid& grid_;
  const TileEffects& effects_;
  std::vector<PlayerMask> closed_;  ///< For each cell, who cannot walk onto it without a fight.
  std::vector<PlayerMask> seen_;    ///< Those players, and the ones who have been there.
};

}  // namespace h3m::detail

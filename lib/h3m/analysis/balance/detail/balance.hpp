#pragma once

#include <vector>

#include "h3m/analysis/balance/detail/open_land.hpp"
#include "h3m/analysis/balance/detail/start.hpp"
#include "h3m/analysis/balance/detail/travel_times.hpp"
#include "h3m/analysis/balance/detail/verdict.hpp"
#include "h3m/model/campaign.hpp"

namespace h3m::detail {

/// How the starts of a map's players compare. It borrows the analysis of reachability.
class Balance {
 public:
  /// The scenario of a campaign says which colours a human can play.
  explicit Balance(const Reachability& reach, const Scenario* scenario = nullptr);
  Balance(const Balance&) = delete;
  Balance& operator=(const Balance&) = delete;

  /// For each player who has a town or a hero on the map, Red first.
  [[nodiscard]] const std::vector<Start>& starts() const { return starts_; }
  [[nodiscard]] const Verdict& verdict() const { return verdict_; }

  /// The player who gets to the tile first, or all who get there at about that time. Empty if nobody does.
  [[nodiscard]] PlayerMask nearest_players(Position tile) const;

  /// Who gets to the tile before the first fight.
  [[nodiscard]] PlayerMask open_to(Position tile) const { return open_land_.players_at(grid_.cell(tile)); }

 private:
  void add_start(Player player);
  void count_nearest(const Object& object, int Start::* count, double Start::* share);
  [[nodiscard]] Points first_arrival(Cell cell) const;
  [[nodiscard]] PlayerMask players_there_by(Cell cell, Points time) const;

  const MapView& view_;
  std::vector<const Object*> origins_;  ///< The towns and heroes from which the players set out.
  TravelGrid grid_;
  TileEffects effects_;
  OpenLand open_land_;
  std::vector<Start> starts_;
  std::vector<TravelTimes> times_;  ///< Runs beside `starts_`.
  Verdict verdict_;
};

}  // namespace h3m::detail

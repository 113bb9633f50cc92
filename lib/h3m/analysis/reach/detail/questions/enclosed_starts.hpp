#pragma once

#include <optional>
#include <vector>

#include "h3m/analysis/reach/detail/causes/explanation.hpp"
#include "h3m/analysis/reach/reachability.hpp"

namespace h3m {

/// A start from which a player gets, without spells, to no other player and to no goal.
struct EnclosedStart {
  enum class Extent {
    everything,  ///< All the towns and heroes of the player.
    home_town,   ///< The main town or the only one, while a hero or another town is free.
    other_town,
  };

  Player player = Player::none;
  Extent extent = Extent::everything;
  const Object* start = nullptr;
  int tiles = 0;                ///< How many the player's heroes can stand on from there.
  bool is_large = false;        ///< Whether that is land to play on, rather than a cell.
  bool holds_a_hero = false;    ///< One who is placed there, or whom the town generates.
  bool can_win_inside = false;  ///< Whether the player alone gets to everything that is needed to win.
  std::optional<Means> escape;  ///< What gets a hero out, if anything does.
  Explanation explanation;
};

std::vector<EnclosedStart> find_enclosed_starts(const Reachability& reach, PlayerMask players);

}  // namespace h3m

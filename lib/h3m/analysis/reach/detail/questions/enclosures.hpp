#pragma once

#include <string>
#include <vector>

#include "h3m/analysis/reach/reachability.hpp"

namespace h3m {

/// A start from which a player gets, without spells, to no other player and to no goal.
struct Enclosure {
  enum class Extent {
    everything,  ///< All the towns and heroes of the player.
    home_town,   ///< The main town or the only one, while a hero or another town is free.
    other_town,
  };

  Player player = Player::none;
  Extent extent = Extent::everything;
  const Object* start = nullptr;
  int tiles = 0;  ///< How many the player's heroes can stand on from there.
  std::vector<std::string> reasons;
};

std::vector<Enclosure> find_enclosures(const Reachability& reach, PlayerMask players);

}  // namespace h3m

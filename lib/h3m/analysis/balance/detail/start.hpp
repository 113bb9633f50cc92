#pragma once

#include <optional>

#include "h3m/model/ids.hpp"
#include "h3m/model/values.hpp"

namespace h3m::detail {

/// What one player starts with. docs/balance.md defines each figure.
struct Start {
  Player player = Player::none;
  Position position;  ///< Of the main town, or else of the first town or hero.
  int open_land = 0;  ///< Tiles, before the first fight.

  // Rounded to a tenth. Nothing if there is no such place, or no way to it.
  std::optional<double> days_to_wood;
  std::optional<double> days_to_ore;
  std::optional<double> days_to_town;  ///< A neutral one.
  std::optional<double> days_to_opponent;

  // Those that the player owns, and the neutral ones that are nearer to this player than to any other.
  int mines = 0;
  int towns = 0;
  int dwellings = 0;

  // The same, if players who get to a thing at nearly the same time share it equally.
  double shared_mines = 0;
  double shared_towns = 0;
  double shared_dwellings = 0;

  bool worst_off = false;
};

}  // namespace h3m::detail

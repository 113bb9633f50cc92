#pragma once

#include <cstdint>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// A set of players: Red is bit 0.
using PlayerMask = std::uint8_t;

inline constexpr PlayerMask every_player = 0xFF;

/// Empty for anything but the eight colours.
constexpr PlayerMask mask_of(Player player) {
  return static_cast<PlayerMask>(player >= Player::red && player <= Player::pink ? 1 << static_cast<int>(player) : 0);
}

/// The player and the player's allies; empty for one who is not active.
inline PlayerMask team_of(const MapView& view, Player player) {
  PlayerMask team = 0;
  for (const Player other : all_players) {
    if (view.allied(player, other)) team |= mask_of(other);
  }
  return team;
}

/// The players who can be human.
inline PlayerMask humans_of(const MapView& view) {
  PlayerMask humans = 0;
  for (const Player player : all_players) {
    if (view.can_be_human(player)) humans |= mask_of(player);
  }
  return humans;
}

/// The members, Red first.
inline std::vector<Player> players_in(PlayerMask mask) {
  std::vector<Player> players;
  for (const Player player : all_players) {
    if ((mask & mask_of(player)) != 0) players.push_back(player);
  }
  return players;
}

}  // namespace h3m

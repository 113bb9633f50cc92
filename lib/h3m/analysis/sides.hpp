#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// What a player starts with.
struct Holdings {
  int towns = 0;
  int heroes = 0;
  int placeholders = 0;
};

/// Who plays with whom, and with what. Get it as `view.derived<Sides>()`.
class Sides {
 public:
  /// The active players of one team, or one player without a team.
  struct Side {
    std::vector<Player> players;
    bool human = false;  ///< Whether any of them can be human.

    [[nodiscard]] bool has(Player player) const;
  };

  explicit Sides(const MapView& view);

  [[nodiscard]] const std::vector<Side>& all() const { return sides_; }

  /// Null for a player who is not active.
  [[nodiscard]] const Side* side_of(Player player) const;

  /// Whether the player can be human, or is an ally of one who can.
  [[nodiscard]] bool is_on_human_side(Player player) const;

  [[nodiscard]] int human_side_count() const;

  /// For one of the eight colours.
  [[nodiscard]] const Holdings& holdings(Player player) const { return holdings_.at(static_cast<std::size_t>(player)); }

 private:
  std::vector<Side> sides_;
  std::array<Holdings, player_count> holdings_{};
};

/// "Red, Blue and Tan".
std::string players_in_words(std::span<const Player> players, std::string_view conjunction = "and");

}  // namespace h3m

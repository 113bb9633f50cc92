#pragma once

#include <array>
#include <cstdint>

#include "h3m/model/map.hpp"

namespace h3m::detail {

/// The game's movement points. Here they also measure the time since the start.
using Points = std::uint32_t;

/// What a hero with the slowest troops has, and every hero in a boat.
inline constexpr Points points_a_day = 1500;

struct StepCost {
  std::uint8_t straight = 100;
  std::uint8_t diagonal = 141;
};

/// All that the cost of leaving a tile depends on, in seven bits.
namespace surface {
inline constexpr std::uint8_t terrain = 0x0F;
inline constexpr std::uint8_t road = 0x30;
inline constexpr std::uint8_t winds = 0x40;

constexpr std::uint8_t of(const Tile& tile) {
  const auto ground = static_cast<unsigned>(tile.terrain);
  return static_cast<std::uint8_t>((ground < terrain ? ground : terrain) |
                                   (static_cast<unsigned>(tile.road) << 4 & road) |
                                   (tile.flags & Tile::favourable_winds) >> 1);
}
}  // namespace surface

/// The cost of a step from each surface, for troops of one faction, or of `Faction::none`. A road counts only if the
/// step ends on a road too.
using MovementCosts = std::array<StepCost, 128>;
MovementCosts movement_costs(Faction faction);

}  // namespace h3m::detail

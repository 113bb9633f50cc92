#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "h3m/analysis/balance/detail/movement_costs.hpp"
#include "h3m/analysis/reach/detail/ground/passability.hpp"
#include "h3m/analysis/reach/reachability.hpp"

namespace h3m::detail {

/// The number of a tile in a TravelGrid.
using Cell = std::uint32_t;

/// The eight steps, in reading order: 0 is to the north-west, 3 to the west and 7 to the south-east.
inline constexpr int direction_count = 8;
constexpr bool is_diagonal(int direction) { return (0b1010'0101 >> direction & 1) != 0; }

/// The passability and the surface of each tile. Closed cells lie around each level, so that a search need not look
/// for the edge.
class TravelGrid {
 public:
  explicit TravelGrid(const Reachability& reach);

  [[nodiscard]] std::size_t size() const { return passability_.size(); }

  /// For a position outside the map, a closed cell.
  [[nodiscard]] Cell cell(Position at) const {
    return map_.contains(at) ? static_cast<Cell>((at.z * width_ + at.y + 1) * width_ + at.x + 1) : 0;
  }

  [[nodiscard]] Cell neighbour(Cell from, int direction) const { return from + offsets_[direction]; }

  /// A bit for each direction in which `test(value, is_diagonal)` holds for the neighbour's value. It takes no branch.
  template <class T, class Test>
  [[nodiscard]] unsigned directions_where(const T* values, Cell from, Test test) const {
    const T* const middle = values + from;
    const T* const above = middle - width_;
    const T* const below = middle + width_;
    unsigned bits = test(below[1], true);
    bits = 2 * bits + test(below[0], false);
    bits = 2 * bits + test(below[-1], true);
    bits = 2 * bits + test(middle[1], false);
    bits = 2 * bits + test(middle[-1], false);
    bits = 2 * bits + test(above[1], true);
    bits = 2 * bits + test(above[0], false);
    return 2 * bits + test(above[-1], true);
  }

  [[nodiscard]] const std::vector<Passability>& passability() const { return passability_; }
  [[nodiscard]] bool is_water(Cell at) const { return (passability_[at] & passability::water) != 0; }
  [[nodiscard]] std::uint8_t surface(Cell at) const { return surfaces_[at]; }

  /// Whether a hero can walk, sail or land that way. The neighbour must be passable. Boarding a boat is no step.
  [[nodiscard]] bool can_step(Cell from, int direction) const {
    const Cell to = neighbour(from, direction);
    const Passability here = passability_[from];
    const Passability there = passability_[to];
    if (((here | there) & (passability::water | passability::closed_to_the_north)) == 0) return true;
    if (((direction < 3 ? here : direction > 4 ? there : 0) & passability::closed_to_the_north) != 0) return false;
    if (!is_water(from)) return !is_water(to);
    if (!is_water(to)) return (there & passability::landing) != 0;
    const Cell in_row = direction < 3 ? to + width_ : to - width_;
    return !is_diagonal(direction) || (has_water_under(in_row) && has_water_under(to - in_row + from));
  }

 private:
  [[nodiscard]] bool has_water_under(Cell at) const {
    return static_cast<Terrain>(surfaces_[at] & surface::terrain) == Terrain::water;
  }

  const Map& map_;
  int width_;
  std::array<int, direction_count> offsets_;
  std::vector<Passability> passability_;
  std::vector<std::uint8_t> surfaces_;
};

}  // namespace h3m::detail

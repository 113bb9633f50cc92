#pragma once

#include <cstdint>
#include <vector>

#include "h3m/analysis/reach/detail/ground/passability.hpp"

namespace h3m::detail {

using RegionId = std::uint32_t;

/// Tiles of one row that lie side by side and have the same passability. A stop tile is a run by itself.
struct Run {
  std::uint32_t first_tile = 0;
  std::int16_t x = 0;
  std::int16_t end_x = 0;  ///< One past the last.
  RegionId region = 0;
  Passability passability = 0;
};

/// Two runs that touch, though a hero cannot simply walk from either to the other. `upper` is the left one in a row.
struct Border {
  std::uint32_t upper = 0;
  std::uint32_t lower = 0;
  bool closed = false;    ///< By an entrance in the lower run that does not open to the north.
  bool sailable = false;  ///< If both are water.
};

/// The runs among 64 tiles of a row.
struct RunBits {
  std::uint64_t starts = 0;
  std::uint64_t tiles = 0;
  std::uint32_t runs_before = 0;
};

/// The map cut into regions, within each of which a hero goes anywhere freely. A stop tile is a region by itself.
struct Regions {
  static constexpr RegionId none = 0;

  explicit Regions(const MapView& view);

  std::vector<Passability> passability;   ///< For each tile.
  std::vector<Run> runs;                  ///< In reading order.
  std::vector<std::uint32_t> rows;        ///< Where each row's runs begin, and one more for the end.
  std::vector<Border> borders;            ///< Most repeats between the same two regions are left out.
  std::vector<std::uint32_t> sizes;       ///< The tiles of each region. Regions are numbered from 1, in reading order.
  std::vector<std::uint32_t> first_runs;  ///< Of the regions from 1 on.
  std::vector<RunBits> bits;              ///< In the order of `TilePlanes`.

  /// `none` for a blocked tile, or one that is not on the map.
  [[nodiscard]] RegionId at(const Map& map, Position position) const;
};

}  // namespace h3m::detail

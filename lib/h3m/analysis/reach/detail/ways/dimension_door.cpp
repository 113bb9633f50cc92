#include <algorithm>
#include <array>

#include "h3m/analysis/reach/detail/ground/disjoint_sets.hpp"
#include "h3m/analysis/reach/detail/ways/spells.hpp"

namespace h3m::detail {
namespace {

constexpr int jump_x = 9;
constexpr int jump_y = 8;

/// The map is cut into cells so small that one jump leads from any tile of a cell to any other.
constexpr int cell_width = jump_x + 1;
constexpr int cell_height = jump_y + 1;

/// Where the open tiles of land, or of water, lie in a cell.
struct Cell {
  struct Span {
    std::int16_t left = INT16_MAX;
    std::int16_t right = INT16_MIN;
  };
  std::array<Span, cell_height> rows;
  RegionId last_region = Regions::none;  ///< `none` while the cell has no open tile.
};

/// Whether one jump leads from a cell to the one that lies `down` (0 or 1) cells below it and at most one to a side.
bool is_in_range(const Cell& cell, const Cell& other, int down) {
  if (cell.last_region == Regions::none || other.last_region == Regions::none) return false;
  for (int row = cell_height - 1; row >= 0; --row) {
    for (int other_row = 0; other_row < (down == 0 ? cell_height : row); ++other_row) {
      const Cell::Span one = cell.rows[row];
      const Cell::Span two = other.rows[other_row];
      if (std::max(one.left - two.right, two.left - one.right) <= jump_x) return true;
    }
  }
  return false;
}

/// Jumps between open tiles work both ways, so they join regions into sets. Cells are members too, after the regions.
class Jumps {
 public:
  Jumps(const Map& map, const Regions& regions)
      : columns_(map.size() / cell_width + 3),
        rows_(map.size() / cell_height + 2),
        first_cell_(static_cast<std::uint32_t>(regions.sizes.size())),
        cells_(static_cast<std::size_t>(columns_) * rows_ * 4),
        sets_(first_cell_ + cells_.size()) {
    for (int row = 0; row < map.size() * map.levels(); ++row) {
      for (std::uint32_t run = regions.rows[row]; run < regions.rows[row + 1]; ++run)
        add(regions.runs[run], row % map.size(), row / map.size());
    }
    join_cells();
  }

  std::uint32_t set_of(RegionId region) { return sets_.find(region); }

  static bool is_open(Passability tile) { return (tile & (passability::stop | passability::closed_to_the_north)) == 0; }

 private:
  void add(const Run& run, int y, int z) {
    if (!is_open(run.passability)) return;
    const int layer = 2 * z + ((run.passability & passability::water) != 0 ? 1 : 0);
    for (int column = run.x / cell_width; column * cell_width < run.end_x; ++column) {
      const int index = (layer * rows_ + y / cell_height) * columns_ + column;
      Cell& cell = cells_[index];
      Cell::Span& span = cell.rows[y % cell_height];
      span.left = std::min(span.left, static_cast<std::int16_t>(std::max<int>(run.x, column * cell_width)));
      span.right = static_cast<std::int16_t>(std::min<int>(run.end_x, (column + 1) * cell_width) - 1);
      if (cell.last_region != run.region) sets_.join(run.region, first_cell_ + index);
      cell.last_region = run.region;
    }
  }

  /// Empty columns and rows at the end of each layer keep the edges of the map apart.
  void join_cells() {
    for (std::uint32_t index = 0; index + columns_ + 1 < cells_.size(); ++index) {
      for (const int offset : {1, columns_ - 1, columns_, columns_ + 1}) {
        const std::uint32_t other = index + offset;
        const int down = offset == 1 ? 0 : 1;
        if (sets_.find(first_cell_ + index) != sets_.find(first_cell_ + other) &&
            is_in_range(cells_[index], cells_[other], down))
          sets_.join(first_cell_ + index, first_cell_ + other);
      }
    }
  }

  int columns_;
  int rows_;
  std::uint32_t first_cell_;
  std::vector<Cell> cells_;
  DisjointSets sets_;
};

/// A hero on an entrance that no open tile adjoins can jump away, though nobody can jump there.
std::vector<RegionId> regions_in_range(const Map& map, const Regions& regions, const Run& from) {
  std::vector<RegionId> found;
  const Position at = map.tile_position(from.first_tile);
  for (int y = std::max(at.y - jump_y, 0); y <= std::min(at.y + jump_y, map.size() - 1); ++y) {
    const int row = at.z * map.size() + y;
    const auto end = regions.runs.begin() + regions.rows[row + 1];
    auto run = std::partition_point(regions.runs.begin() + regions.rows[row], end,
                                    [&](const Run& other) { return other.end_x <= at.x - jump_x; });
    for (; run != end && run->x <= at.x + jump_x; ++run) {
      if (Jumps::is_open(run->passability) && (run->passability & from.passability & passability::land_or_water) != 0)
        found.push_back(run->region);
    }
  }
  return found;
}

}  // namespace

void link_dimension_door(const Map& map, const Places& places, AndOrGraph& graph, Node caster) {
  const Regions& regions = places.regions();
  Jumps jumps(map, regions);
  std::vector<Node> hubs(regions.sizes.size(), nodes::never);
  std::vector<bool> linked(regions.sizes.size());
  for (const Run& run : regions.runs) {
    if (linked[run.region] || !Jumps::is_open(run.passability)) continue;
    linked[run.region] = true;
    Node& hub = hubs[jumps.set_of(run.region)];
    if (hub == nodes::never) hub = graph.add_node();
    graph.add({places.of(run).departure, hub, caster, Way::dimension_door});
    graph.add({hub, places.of(run).arrival, caster});
  }
  for (const Run& run : regions.runs) {
    if (linked[run.region] || (run.passability & passability::stop) != 0) continue;
    Node last = nodes::never;
    for (const RegionId region : regions_in_range(map, regions, run)) {
      const Node hub = hubs[jumps.set_of(region)];
      if (hub != last) graph.add({places.of(run).departure, hub, caster, Way::dimension_door});
      last = hub;
    }
  }
}

}  // namespace h3m::detail

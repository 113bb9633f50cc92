#include <algorithm>
#include <array>
#include <utility>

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

    void include(Span other) { *this = {std::min(left, other.left), std::max(right, other.right)}; }
  };
  std::array<Span, cell_height> rows;
  RegionId last_joined = Regions::none;
  bool has_open_tiles = false;
};

/// Whether one jump leads from a cell to the one that lies `down` (0 or 1) cells below it and at most one to a side.
bool is_in_range(const Cell& cell, const Cell& other, int down) {
  Cell::Span close;  // Around the tiles in those rows of the other cell that are near enough.
  for (int row = 0; down == 0 && row < cell_height; ++row) close.include(other.rows[row]);
  for (int row = 0; row < cell_height; ++row) {
    if (std::max(cell.rows[row].left - close.right, close.left - cell.rows[row].right) <= jump_x) return true;
    close.include(other.rows[row]);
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
        cells_(static_cast<std::size_t>(columns_) * rows_ * 2 * map.levels()),
        sets_(first_cell_ + cells_.size()),
        has_open_tiles_(regions.sizes.size()) {
    for (int row = 0; row < map.size() * map.levels(); ++row) {
      const int y = row % map.size();
      const int z = row / map.size();
      for (std::uint32_t run = regions.rows[row]; run < regions.rows[row + 1]; ++run) add(regions.runs[run], y, z);
    }
    join_cells();
  }

  std::uint32_t set_of(RegionId region) { return sets_.find(region); }

  /// Those with an open tile, in the order of the first such tile.
  [[nodiscard]] const std::vector<RegionId>& open_regions() const { return open_regions_; }
  [[nodiscard]] bool has_open_tiles(RegionId region) const { return has_open_tiles_[region] != 0; }

  static bool is_open(Passability tile) { return (tile & (passability::stop | passability::closed_to_the_north)) == 0; }

 private:
  void add(const Run& run, int y, int z) {
    if (!is_open(run.passability)) return;
    if (std::exchange(has_open_tiles_[run.region], 1) == 0) open_regions_.push_back(run.region);
    const int layer = 2 * z + ((run.passability & passability::water) != 0 ? 1 : 0);
    int index = (layer * rows_ + y / cell_height) * columns_ + run.x / cell_width;
    int left = run.x;
    int next_cell = (left / cell_width + 1) * cell_width;
    // One jump leads from a cell of the run to the next, so `join_cells` joins the others to this one.
    if (std::exchange(cells_[index].last_joined, run.region) != run.region) sets_.join(run.region, first_cell_ + index);
    do {
      Cell& cell = cells_[index++];
      cell.rows[y % cell_height].include(
          {static_cast<std::int16_t>(left), static_cast<std::int16_t>(std::min<int>(run.end_x, next_cell) - 1)});
      cell.has_open_tiles = true;
      left = std::exchange(next_cell, next_cell + cell_width);
    } while (left < run.end_x);
  }

  /// Empty columns and rows at the end of each layer keep the edges of the map apart.
  void join_cells() {
    for (std::uint32_t index = 0; index + columns_ + 1 < cells_.size(); ++index) {
      if (!cells_[index].has_open_tiles) continue;
      for (const int offset : {1, columns_ - 1, columns_, columns_ + 1}) {
        const std::uint32_t other = index + offset;
        const int down = offset == 1 ? 0 : 1;
        if (cells_[other].has_open_tiles && sets_.find(first_cell_ + index) != sets_.find(first_cell_ + other) &&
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
  std::vector<std::uint8_t> has_open_tiles_;
  std::vector<RegionId> open_regions_;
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
  for (const RegionId region : jumps.open_regions()) {
    Node& hub = hubs[jumps.set_of(region)];
    if (hub == nodes::never) hub = graph.add_node();
    graph.add({places.all()[region].departure, hub, caster, Way::dimension_door});
    graph.add({hub, places.all()[region].arrival, caster});
  }
  for (const Run& run : regions.runs) {
    if (jumps.has_open_tiles(run.region) || (run.passability & passability::stop) != 0) continue;
    Node last = nodes::never;
    for (const RegionId region : regions_in_range(map, regions, run)) {
      const Node hub = hubs[jumps.set_of(region)];
      if (hub != last) graph.add({places.of(run).departure, hub, caster, Way::dimension_door});
      last = hub;
    }
  }
}

}  // namespace h3m::detail

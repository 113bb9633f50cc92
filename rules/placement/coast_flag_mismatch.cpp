#include <algorithm>
#include <bitset>
#include <span>

#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

/// A bit for each tile of a row. Wider maps are left to `map-size-unsupported`.
using TileRow = std::bitset<256>;

struct ShoreRow {
  TileRow water;
  TileRow land;
  TileRow coast;
};

ShoreRow shore_row(std::span<const Tile> tiles) {
  ShoreRow row;
  TileRow rock;
  // In words of 64 tiles and without a branch, which would fail at every shore.
  for (std::size_t first = 0; first < tiles.size(); first += 64) {
    std::uint64_t wet = 0;
    std::uint64_t solid = 0;
    std::uint64_t marked = 0;
    for (std::size_t x = std::min(first + 64, tiles.size()); x-- > first;) {
      wet = 2 * wet + static_cast<int>(tiles[x].terrain == Terrain::water);
      solid = 2 * solid + static_cast<int>(tiles[x].terrain == Terrain::rock);
      marked = 2 * marked + static_cast<int>((tiles[x].flags & Tile::coast) != 0);
    }
    row.water |= TileRow(wet) << first;
    rock |= TileRow(solid) << first;
    row.coast |= TileRow(marked) << first;
  }
  row.land = ~(row.water | rock) & (~TileRow() >> (rock.size() - tiles.size()));
  return row;
}

void add_open_tiles(const MapView& map, std::vector<Position>& found, const TileRow& row, int y, int level) {
  if (row.none()) return;
  const auto& grid = map.derived<TileGrid>();
  for (Position at{0, y, level}; at.x < map.map().size(); ++at.x) {
    if (row[at.x] && !grid.is_wall(at)) found.push_back(at);
  }
}

void check_coast(const MapView& map, Report& report, int level) {
  const int size = map.map().size();
  std::vector<ShoreRow> rows(size + 2);  // With an empty row above and below.
  for (int y = 0; y < size; ++y) rows[y + 1] = shore_row({&map.map().tile({0, y, level}), map.header().size});
  std::vector<Position> unmarked;
  std::vector<Position> inland;
  for (int y = 0; y < size; ++y) {
    const ShoreRow& row = rows[y + 1];
    const TileRow water = rows[y].water | row.water | rows[y + 2].water;
    const TileRow near_water = water | water << 1 | water >> 1;
    add_open_tiles(map, unmarked, row.land & near_water & ~row.coast, y, level);
    add_open_tiles(map, inland, row.land & ~near_water & row.coast, y, level);
  }
  if (!unmarked.empty()) {
    report
        .at(unmarked.front(), "The shore is not marked as coast on {}, so boats cannot land there",
            counted(unmarked.size(), "tile"))
        .key(fmt::format("shore on level {}", level))
        .cause();
  }
  if (!inland.empty()) {
    report
        .at(inland.front(), "Land away from the water is marked as coast on {}, so battles there are fought on a beach",
            counted(inland.size(), "tile"))
        .key(fmt::format("inland on level {}", level))
        .severity(Severity::note);
  }
}

}  // namespace

extern const Rule coast_flag_mismatch{
    .id = "coast-flag-mismatch",
    .severity = Severity::warning,
    .targets = {Engine::sod, Engine::hota, Engine::wog, Engine::hd},
    .summary = "A shore is not marked as coast, or a tile away from the water is.",
    .explanation =
        "In the original game a boat can land only on a tile that is marked as coast. The editor marks all land next "
        "to water. A mark on other land only changes the battlefield, and is a note. The tiles of one level make one "
        "finding.",
    .advice = "Paint the shore again in the editor.",
    .check = [](const MapView& map, Report& report) {
      if (map.header().size > TileRow().size()) return;
      for (int level = 0; level < map.map().levels(); ++level) check_coast(map, report, level);
    }};

}  // namespace h3m::lint::rules

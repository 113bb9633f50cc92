#include <gtest/gtest.h>

#include <array>
#include <cstdint>
#include <random>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "h3m/analysis/detail/tile_planes.hpp"
#include "h3m/analysis/reach/detail/ground/regions.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "support/map_builder.hpp"

/// What is worked out for 64 tiles at once, against the same done tile by tile.
namespace h3m::test {
namespace {

using detail::Passability;
namespace passability = detail::passability;

/// Rows end before, at and after the edge of a byte and of a word.
constexpr std::array tested_widths{1, 7, 36, 63, 64, 65, 128, 131};

/// Stripes of land, water and rock, under objects that may lie across the map's edges.
Map speckled_map(int size) {
  std::mt19937 random(size);
  const auto below = [&](int end) { return static_cast<int>(random() % end); };
  Map map = MapBuilder();
  map.header.size = size;
  map.header.has_underground = true;
  map.tiles.resize(static_cast<std::size_t>(size) * size * 2);
  constexpr std::array terrains{Terrain::grass, Terrain::snow, Terrain::water, Terrain::water, Terrain::rock};
  for (Terrain terrain = Terrain::grass; Tile & tile : map.tiles) {
    if (below(4) == 0) terrain = terrains[below(terrains.size())];
    tile = {.terrain = terrain, .flags = static_cast<std::uint8_t>(below(5) == 0 ? below(256) : 0)};
  }
  const auto first_template = static_cast<std::uint32_t>(map.templates.size());
  for (const Piece& kind : {boulder(), boulder().shaped({"#......#", ".", "..#.....", "#", "##", "#..#...."}),
                            piece(ObjectClass::windmill).shaped({"#E"}), piece(ObjectClass::corpse)})
    map.templates.push_back(kind.kind);
  for (int count = size * size / 6; count > 0; --count)
    map.objects.push_back({{below(size + 9), below(size + 7), below(2)}, first_template + below(4)});
  return map;
}

TEST(TilePlanes, HaveTheTerrainAndTheWallsOfEachTile) {
  for (const int size : tested_widths) {
    const Map map = speckled_map(size);
    const MapView view(map);
    std::set<Position> walls;
    for (const Object& object : map.objects)
      for_each_tile(detail::walls_of(map.template_of(object)), object.anchor, [&](Position at) { walls.insert(at); });
    const auto& planes = view.derived<detail::TilePlanes>();
    for (int row = 0; row < planes.rows(); ++row) {
      for (Position at{0, row % size, row / size}; at.x < 64 * std::ssize(planes.row(row)); ++at.x) {
        const detail::TileBits& bits = planes.row(row)[at.x / 64];
        const auto has = [&](std::uint64_t plane) { return (plane >> at.x % 64 & 1) != 0; };
        const Tile tile = map.contains(at) ? map.tile(at) : Tile{Terrain::rock};
        const bool is_wall = map.contains(at) && walls.contains(at);
        ASSERT_EQ(std::tuple(has(bits.land), has(bits.water), has(bits.coast), has(bits.walls)),
                  std::tuple(tile.terrain != Terrain::water && tile.terrain != Terrain::rock,
                             tile.terrain == Terrain::water, (tile.flags & Tile::coast) != 0, is_wall))
            << to_string(at) << " of " << size;
        ASSERT_EQ(map.contains(at) && view.derived<TileGrid>().is_wall(at), is_wall);
      }
    }
  }
}

/// For each tile. Regions are numbered in reading order.
std::vector<detail::RegionId> regions_by_search(const Map& map, const std::vector<Passability>& tiles) {
  const auto can_step = [&](Position from, Position to) {
    const Passability one = tiles[map.tile_index(from)];
    const Passability other = tiles[map.tile_index(to)];
    return (one & other & passability::land_or_water) != 0 && ((one | other) & passability::stop) == 0 &&
           !detail::is_cut_off_to_the_north(tiles, map, from, to) &&
           ((one & passability::water) == 0 || detail::can_sail_between(map, from, to));
  };
  std::vector<detail::RegionId> regions(tiles.size());
  detail::RegionId count = 0;
  for (std::size_t first = 0; first < tiles.size(); ++first) {
    if (tiles[first] == 0 || regions[first] != 0) continue;
    regions[first] = ++count;
    for (std::vector<Position> open{map.tile_position(first)}; !open.empty();) {
      const Position from = open.back();
      open.pop_back();
      detail::for_each_neighbour(map, from, [&](Position to) {
        if (regions[map.tile_index(to)] != 0 || !can_step(from, to)) return;
        regions[map.tile_index(to)] = count;
        open.push_back(to);
      });
    }
  }
  return regions;
}

TEST(Regions, AreThoseOfASearchTileByTile) {
  for (const int size : tested_widths) {
    const Map map = speckled_map(size);
    const MapView view(map);
    const detail::Regions regions(view);
    const std::vector<detail::RegionId> expected = regions_by_search(map, regions.passability);
    std::vector<std::uint32_t> sizes(regions.sizes.size());
    for (std::size_t tile = 0; tile < expected.size(); ++tile) {
      ASSERT_EQ(regions.at(map, map.tile_position(tile)), expected[tile]) << "tile " << tile << " of " << size;
      if (expected[tile] != 0 && sizes[expected[tile]]++ == 0) {
        EXPECT_EQ(regions.runs[regions.first_runs[expected[tile] - 1]].first_tile, tile);
      }
    }
    EXPECT_EQ(regions.sizes, sizes);
  }
}

TEST(Regions, HaveABorderWhereverAStopTileOrAShoreIsTouched) {
  for (const int size : tested_widths) {
    const Map map = speckled_map(size);
    const MapView view(map);
    const detail::Regions regions(view);
    std::set<std::pair<detail::RegionId, detail::RegionId>> listed;
    for (const detail::Border& border : regions.borders)
      listed.emplace(regions.runs[border.upper].region, regions.runs[border.lower].region);
    for (std::size_t tile = 0; tile < map.tiles.size(); ++tile) {
      const Position at = map.tile_position(tile);
      detail::for_each_neighbour(map, at, [&](Position beside) {
        const Passability one = regions.passability[tile];
        const Passability other = regions.passability[map.tile_index(beside)];
        if (one == 0 || other == 0 || map.tile_index(beside) < tile) return;
        const bool is_shore = (one & other & passability::land_or_water) == 0 &&
                              !detail::is_cut_off_to_the_north(regions.passability, map, at, beside);
        if (!is_shore && ((one | other) & passability::stop) == 0) return;
        EXPECT_TRUE(listed.contains({regions.at(map, at), regions.at(map, beside)})) << to_string(at) << " of " << size;
      });
    }
  }
}

}  // namespace
}  // namespace h3m::test

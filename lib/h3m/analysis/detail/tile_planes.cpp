#include "h3m/analysis/detail/tile_planes.hpp"

#include <algorithm>
#include <functional>

#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"

namespace h3m::detail {
namespace {

/// A bit for each tile, and for a margin around the map in which masks may end. A word holds 32 columns and the seven
/// before them, so that the row of a mask always falls into one word and stamping it takes no branch.
class StampBoard {
 public:
  explicit StampBoard(const Map& map)
      : width_(map.size() + 7), height_(map.size() + 5), levels_(map.levels()), words_(index(0, 0, levels_)) {}

  /// The mask is as `bits_of` gives it.
  void stamp(std::uint64_t mask, const Position& anchor) {
    const auto is_below = [](int value, int end) { return static_cast<unsigned>(value) < static_cast<unsigned>(end); };
    if (!is_below(anchor.x, width_) || !is_below(anchor.y, height_) || !is_below(anchor.z, levels_)) return;
    std::uint64_t* const top = &words_[index(anchor.x, anchor.y, anchor.z)] - 5;
    const int column = anchor.x % 32;
#pragma GCC unroll 6
    for (std::size_t row = 0; row < 6; ++row) top[row] |= (mask >> 8 * row & 0xFF) << column;
  }

  /// The 64 tiles from one whose x is a multiple of 32, which is bit 0.
  [[nodiscard]] std::uint64_t bits_from(int x, int y, int z) const {
    const auto word = [&](int offset) { return words_[index(x + offset, y, z)]; };
    return word(0) >> 7 | word(32) << 25 | word(64) << 57;
  }

 private:
  [[nodiscard]] std::size_t index(int x, int y, int z) const {
    return (static_cast<std::size_t>(z) * (width_ / 32 + 3) + x / 32) * (height_ + 5) + y + 5;
  }

  int width_;
  int height_;
  int levels_;
  std::vector<std::uint64_t> words_;
};

StampBoard permanent_walls(const MapView& view) {
  const Map& map = view.map();
  std::vector<std::uint64_t> walls;
  walls.reserve(map.templates.size());
  for (const ObjectTemplate& kind : map.templates)
    walls.push_back(is_removed_by_a_visit(kind) ? 0 : bits_of(walls_of(kind)));
  std::vector<const Object*> visitors{nullptr};
  for (const Objects group : {view.heroes(), view.of(ObjectClass::hero_placeholder)}) {
    for (const Object& hero : group) {
      if (view.town_visited_by(hero) != nullptr) visitors.push_back(&hero);
    }
  }
  std::sort(visitors.begin() + 1, visitors.end(), std::greater());
  StampBoard board(map);
  for (const Object& object : map.objects) {
    if (visitors.back() == &object) {
      visitors.pop_back();
    } else {
      board.stamp(walls[object.template_index], object.anchor);
    }
  }
  return board;
}

// Where eight tiles have their bits in one number. The coast stays where its flag is.
constexpr int coast_bits = std::countr_zero(Tile::coast);
constexpr int land_bits = 16;
constexpr int water_bits = 24;

constexpr std::array<std::uint32_t, 256> bit_of_terrain = [] {
  std::array<std::uint32_t, 256> bits{};
  bits.fill(1U << land_bits);
  bits[static_cast<std::size_t>(Terrain::water)] = 1U << water_bits;
  bits[static_cast<std::size_t>(Terrain::rock)] = 0;
  return bits;
}();

/// Without a branch, which would fail at every shore.
std::uint32_t bits_of_tile(const Tile& tile) {
  return bit_of_terrain[static_cast<std::size_t>(tile.terrain)] + (tile.flags & Tile::coast);
}

/// Of 64 tiles at most.
void add_terrain(std::span<const Tile> tiles, TileBits& bits) {
  const auto add = [&](std::uint64_t eight, std::size_t first) {
    bits.land |= (eight >> land_bits & 0xFF) << first;
    bits.water |= (eight >> water_bits & 0xFF) << first;
    bits.coast |= (eight >> coast_bits & 0xFF) << first;
  };
  std::size_t first = 0;
  for (; first + 8 <= tiles.size(); first += 8) {
    std::uint32_t eight = 0;
#pragma GCC unroll 8
    for (int x = 7; x >= 0; --x) eight = 2 * eight + bits_of_tile(tiles[first + x]);
    add(eight, first);
  }
  for (; first < tiles.size(); ++first) add(bits_of_tile(tiles[first]), first);
}

}  // namespace

TilePlanes::TilePlanes(const MapView& view) : width_(view.map().size()), rows_(width_ * view.map().levels()) {
  const StampBoard walls = permanent_walls(view);
  words_.reserve(rows_ * words_in_row(width_));
  std::span<const Tile> tiles = view.map().tiles;
  for (int index = 0; index < rows_; ++index) {
    for (int x = 0; x <= width_; x += 64) {
      const int count = std::min(width_ - x, 64);
      const std::uint64_t on_the_map = count == 64 ? UINT64_MAX : (std::uint64_t{1} << count) - 1;
      TileBits& bits = words_.emplace_back();
      add_terrain(tiles.first(count), bits);
      bits.walls = walls.bits_from(x, index % width_, index / width_) & on_the_map;
      tiles = tiles.subspan(count);
    }
  }
}

}  // namespace h3m::detail

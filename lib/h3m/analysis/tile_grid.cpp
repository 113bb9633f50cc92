#include "h3m/analysis/tile_grid.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>

#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"

namespace h3m {
namespace {

/// A bit for each tile, and for a margin around the map in which masks may end. A word holds 32 columns and the seven
/// before them, so that the row of a mask always falls into one word and stamping it takes no branch.
class StampBoard {
 public:
  explicit StampBoard(const Map& map)
      : width_(map.size() + 7), height_(map.size() + 5), levels_(map.levels()), words_(index({0, 0, levels_})) {}

  void stamp(const Mask& mask, Position anchor) {
    const auto is_below = [](int value, int end) { return static_cast<unsigned>(value) < static_cast<unsigned>(end); };
    if (!is_below(anchor.x, width_) || !is_below(anchor.y, height_) || !is_below(anchor.z, levels_)) return;
    std::uint64_t* const top = &words_[index(anchor)] - 5;
    for (std::size_t row = 0; row < mask.size(); ++row) top[row] |= std::uint64_t{mask[row]} << anchor.x % 32;
  }

  /// The 32 tiles from one whose x is a multiple of 32, which is bit 0.
  [[nodiscard]] std::uint32_t bits_from(Position at) const {
    return static_cast<std::uint32_t>(words_[index(at)] >> 7 | words_[index({at.x + 32, at.y, at.z})] << 25);
  }

 private:
  [[nodiscard]] std::size_t index(Position at) const {
    return (static_cast<std::size_t>(at.z) * (width_ / 32 + 2) + at.x / 32) * (height_ + 5) + at.y + 5;
  }

  int width_;
  int height_;
  int levels_;
  std::vector<std::uint64_t> words_;
};

/// For each byte, its bits as eight bytes.
constexpr auto spread_bits = [] {
  std::array<std::array<std::uint8_t, 8>, 256> table{};
  for (std::size_t byte = 0; byte < table.size(); ++byte) {
    for (std::size_t bit = 0; bit < 8; ++bit) table[byte][bit] = byte >> bit & 1;
  }
  return table;
}();

struct Entrance {
  std::uint32_t tile;
  std::uint32_t object;
};

/// A radix sort, which keeps the objects of a tile in their order.
void sort_by_tile(std::vector<Entrance>& entrances, std::size_t tiles) {
  constexpr int digit_bits = 9;
  std::vector<Entrance> sorted(entrances.size());
  for (int shift = 0; tiles >> shift != 0; shift += digit_bits) {
    const auto digit = [shift](const Entrance& entrance) { return (entrance.tile >> shift) % (1U << digit_bits); };
    std::array<std::uint32_t, 1U << digit_bits> starts{};
    for (const Entrance& entrance : entrances) ++starts[digit(entrance)];
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
    for (const Entrance& entrance : entrances) sorted[starts[digit(entrance)]++] = entrance;
    entrances.swap(sorted);
  }
}

Mask walls_of(const ObjectTemplate& kind) {
  Mask mask = kind.blocked();
  for (std::size_t row = 0; row < mask.size(); ++row) mask[row] &= static_cast<std::uint8_t>(~kind.entrances[row]);
  return mask;
}

}  // namespace

TileGrid::TileGrid(const MapView& view) : map_(view.map()), tiles_(map_.tiles.size()) {
  mark_walls(view);
  mark_removable_walls(view);
  list_entrances(view);
}

void TileGrid::mark_walls(const MapView& view) {
  std::vector<Mask> walls;
  walls.reserve(map_.templates.size());
  for (const ObjectTemplate& kind : map_.templates)
    walls.push_back(is_removed_by_a_visit(kind) ? Mask{} : walls_of(kind));
  std::vector<const Object*> visitors;
  for (const Objects group : {view.heroes(), view.of(ObjectClass::hero_placeholder)}) {
    for (const Object& hero : group) {
      if (view.town_visited_by(hero) != nullptr) visitors.push_back(&hero);
    }
  }
  std::sort(visitors.begin(), visitors.end(), std::greater());
  StampBoard board(map_);
  for (const Object& object : map_.objects) {
    if (!visitors.empty() && visitors.back() == &object) {
      visitors.pop_back();
    } else {
      board.stamp(walls[object.template_index], object.anchor);
    }
  }

  static_assert(wall == 1);
  const int size = map_.size();
  std::vector<std::uint8_t> row(size + 32);
  for (Position at; at.z < map_.levels(); ++at.z) {
    for (at.y = 0; at.y < size; ++at.y) {
      for (at.x = 0; at.x < size; at.x += 32) {
        const std::uint32_t bits = board.bits_from(at);
        for (int bit = 0; bit < 32; bit += 8) std::memcpy(&row[at.x + bit], &spread_bits[bits >> bit & 0xFF], 8);
      }
      std::copy_n(row.begin(), size, &tiles_[map_.tile_index({0, at.y, at.z})]);
    }
  }
}

void TileGrid::mark_removable_walls(const MapView& view) {
  std::vector<Mask> walls;
  walls.reserve(map_.templates.size());
  for (const ObjectTemplate& kind : map_.templates)
    walls.push_back(is_removed_by_a_visit(kind) ? walls_of(kind) : Mask{});
  for (const Object& object : view.features()) {
    for_each_tile(walls[object.template_index], object.anchor, [&](Position at) {
      if (!map_.contains(at) || is_wall(at) || view.town_visited_by(object) != nullptr) return;
      tiles_[map_.tile_index(at)] |= removable_wall;
      removable_walls_.emplace(map_.tile_index(at), &object);
    });
  }
}

void TileGrid::list_entrances(const MapView& view) {
  std::vector<Entrance> entrances;
  entrances.reserve(view.features().size());
  for (const Object& object : view.features()) {
    const Object* town = view.town_visited_by(object);
    const Object& shown = town != nullptr ? *town : object;
    const auto index = static_cast<std::uint32_t>(view.index_of(object));
    for_each_tile(view.template_of(shown).entrances, shown.anchor, [&](Position at) {
      if (map_.contains(at)) entrances.push_back({static_cast<std::uint32_t>(map_.tile_index(at)), index});
    });
  }
  sort_by_tile(entrances, tiles_.size());
  entrance_tiles_.reserve(entrances.size());
  entrance_objects_.reserve(entrances.size());
  for (const auto& [tile, object] : entrances) {
    tiles_[entrance_tiles_.emplace_back(tile)] |= entrance;
    entrance_objects_.emplace_back(map_.objects[object]);
  }
}

Objects TileGrid::entrances_at(std::size_t tile) const {
  if (!is_entrance(tile)) return {};
  const auto [first, end] = std::equal_range(entrance_tiles_.begin(), entrance_tiles_.end(), tile);
  return Objects(entrance_objects_).subspan(first - entrance_tiles_.begin(), end - first);
}

}  // namespace h3m

#pragma once

#include <cstdint>
#include <string_view>

#include "h3m/model/map.hpp"
#include "h3m/model/vocabulary.hpp"

namespace h3m::diff::detail {

/// The ground, the river or the road of a tile. Each has a type, and a look that the editor picks to fit the
/// neighbours.
struct TileLayer {
  std::string_view subject;
  std::string_view field;
  Vocabulary vocabulary;
  std::size_t offset;  ///< Of its type in the tile; its frame comes next.
  std::uint8_t mirrors;

  [[nodiscard]] std::uint8_t type(const Tile& tile) const { return bytes(tile)[offset]; }
  [[nodiscard]] std::uint8_t frame(const Tile& tile) const { return bytes(tile)[offset + 1]; }
  [[nodiscard]] int look(const Tile& tile) const { return frame(tile) << 8 | (tile.flags & mirrors); }

  /// Whether there is anything to see: a tile without a road has a road frame all the same.
  [[nodiscard]] bool shows(const Tile& tile) const { return vocabulary == Vocabulary::terrain || type(tile) != 0; }

  void copy(const Tile& from, Tile& to) const {
    auto* target = reinterpret_cast<std::uint8_t*>(&to);
    target[offset] = type(from);
    target[offset + 1] = frame(from);
    to.flags = static_cast<std::uint8_t>((to.flags & ~mirrors) | (from.flags & mirrors));
  }

  static const std::uint8_t* bytes(const Tile& tile) { return reinterpret_cast<const std::uint8_t*>(&tile); }
};

inline constexpr TileLayer tile_layers[] = {
    {"Terrain", "terrain", Vocabulary::terrain, offsetof(Tile, terrain), Tile::terrain_mirrors},
    {"River", "river", Vocabulary::river, offsetof(Tile, river), Tile::river_mirrors},
    {"Road", "road", Vocabulary::road, offsetof(Tile, road), Tile::road_mirrors}};

/// A flag of a tile that matters in play.
struct TileMark {
  std::string_view field;
  std::uint8_t bit;
};

inline constexpr TileMark tile_marks[] = {{"coast", Tile::coast}, {"favourable_winds", Tile::favourable_winds}};

}  // namespace h3m::diff::detail

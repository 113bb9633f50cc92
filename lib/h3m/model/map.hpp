#pragma once

#include <cstdint>
#include <vector>

#include "h3m/model/container.hpp"
#include "h3m/model/header.hpp"
#include "h3m/model/object.hpp"

namespace h3m {

/// The seven bytes of a tile, in file order. It has no initialisers so that terrain copies as one block.
struct Tile {
  static constexpr std::uint8_t terrain_mirrors = 0x03;  ///< In each pair, the low bit mirrors left and right.
  static constexpr std::uint8_t river_mirrors = 0x0C;
  static constexpr std::uint8_t road_mirrors = 0x30;
  static constexpr std::uint8_t coast = 0x40;  ///< Boats can land only on such a tile.
  static constexpr std::uint8_t favourable_winds = 0x80;

  Terrain terrain;
  std::uint8_t terrain_frame;
  River river;
  std::uint8_t river_frame;
  Road road;
  std::uint8_t road_frame;
  std::uint8_t flags;

  bool operator==(const Tile&) const = default;
};
static_assert(sizeof(Tile) == 7);

/// The editors end a map with this many zero bytes.
inline constexpr std::size_t usual_tail_size = 124;

/// A whole .h3m file; nothing in the file is missing here.
struct Map {
  Edition edition;
  Header header;
  std::vector<Tile> tiles;  ///< Level by level, row by row.
  std::vector<ObjectTemplate> templates;
  std::vector<Object> objects;  ///< In drawing order.
  std::vector<TimedEvent> events;
  Bytes tail = Bytes(usual_tail_size);  ///< Whatever follows the events. HD Edition has none.
  Container container{1};

  // Out of line: these are long, and most files that use a Map need them.
  Map();
  Map(const Map&);
  Map(Map&&) noexcept;
  Map& operator=(const Map&);
  Map& operator=(Map&&) noexcept;
  ~Map();
  bool operator==(const Map&) const;

  [[nodiscard]] int size() const { return static_cast<int>(header.size); }
  [[nodiscard]] int levels() const { return header.has_underground ? 2 : 1; }

  [[nodiscard]] bool contains(Position at) const {
    return at.x >= 0 && at.x < size() && at.y >= 0 && at.y < size() && at.z >= 0 && at.z < levels();
  }

  /// The place in `tiles` of a position on the map, and the reverse.
  [[nodiscard]] std::size_t tile_index(Position at) const {
    return (static_cast<std::size_t>(at.z) * header.size + at.y) * header.size + at.x;
  }
  [[nodiscard]] Position tile_position(std::size_t index) const {
    const int place = static_cast<int>(index);
    return {place % size(), place / size() % size(), place / size() / size()};
  }

  Tile& tile(Position at) { return tiles[tile_index(at)]; }
  [[nodiscard]] const Tile& tile(Position at) const { return tiles[tile_index(at)]; }

  [[nodiscard]] const ObjectTemplate& template_of(const Object& object) const {
    return templates[object.template_index];
  }
};

}  // namespace h3m

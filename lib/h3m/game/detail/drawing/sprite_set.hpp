#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "h3m/bytes.hpp"
#include "h3m/model/map.hpp"
#include "h3m/picture/image.hpp"

namespace h3m::detail {

/// The side of a tile in the game's pictures, in pixels.
inline constexpr int tile_pixels = 32;

/// In a sprite, a pixel that takes the owner's colour. Any other pixel that is not opaque is a shadow.
inline constexpr Rgba owner_pixel{255, 255, 0, 254};

/// What a tile can hold below the objects, from the bottom up.
enum class GroundLayer { terrain, river, road };

/// The pictures that draw a map, decoded on first use. It is for one thread at a time.
class SpriteSet {
 public:
  /// Gives a file of the game by its name in lower case, if there is one. It may throw an Error.
  using ReadFile = std::function<std::optional<Bytes>(std::string_view)>;

  explicit SpriteSet(ReadFile read) : read_(std::move(read)) {}

  /// The first frame of an object, at most 8 by 6 tiles. Null if it is missing or damaged.
  const Image* object(const ObjectTemplate& kind);

  /// The picture of a tile's layer, not yet mirrored. Null if it is missing or damaged, or if the tile has no such
  /// layer.
  const Image* ground(const Tile& tile, GroundLayer layer);

  /// The colour of a flag, from the game's palette if there is one.
  Rgba flag_colour(Player owner);

  /// The files that were asked for in vain, each with the cause. The cause is empty if there is no such file.
  [[nodiscard]] const std::map<std::string, std::string>& missing() const { return missing_; }

 private:
  enum class Format { object_def, terrain_def, terrain_pcx };

  const Image* frame(const std::string& name, std::size_t number, Format format);

  ReadFile read_;
  std::map<std::pair<std::string, std::size_t>, std::optional<Image>> frames_;
  std::optional<Bytes> palette_;
  std::map<std::string, std::string> missing_;
};

/// How the tile mirrors the picture of a layer: bit 0 swaps left and right, and bit 1 top and bottom.
constexpr int mirroring(const Tile& tile, GroundLayer layer) { return tile.flags >> 2 * static_cast<int>(layer) & 3; }

}  // namespace h3m::detail

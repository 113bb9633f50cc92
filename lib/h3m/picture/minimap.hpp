#pragma once

#include <vector>

#include "h3m/model/ids.hpp"
#include "h3m/model/values.hpp"
#include "h3m/picture/image.hpp"

namespace h3m {

struct Map;

/// The colour of a player's flag; grey for anyone else.
Rgba player_colour(Player player);

/// The colour of open ground.
Rgba terrain_colour(Terrain terrain);

/// A map from above in the game's minimap colours: terrain, darker under obstacles, and what can be owned in its
/// owner's colour. Reports draw their own information on top.
class Minimap {
 public:
  static constexpr int max_scale = 16;

  /// `scale` is the side of a tile in pixels. Throws an Error unless it is from 1 to `max_scale`.
  Minimap(const Map& map, int scale);

  /// The largest scale at which a level is at most that many pixels wide, or else 1.
  static int scale_to_fit(const Map& map, int pixels);

  [[nodiscard]] int scale() const { return scale_; }

  /// The surface, then the underground if there is one. Tile (x, y) starts at pixel (x * scale, y * scale).
  [[nodiscard]] const std::vector<Image>& levels() const { return levels_; }

  /// The levels in one picture, with a transparent gap of two tiles.
  [[nodiscard]] Image side_by_side() const;

  /// Blends a colour over one tile. A position outside the map is ignored.
  void tint(Position tile, Rgba colour);

  /// Draws an outlined frame around a tile, which shows on any ground and at any scale. A position past the edge is
  /// marked at the edge.
  void mark(Position tile, Rgba colour);

 private:
  int scale_;
  int size_;
  std::vector<Image> levels_;
};

}  // namespace h3m

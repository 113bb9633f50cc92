#pragma once

#include <functional>

#include "h3m/game/detail/drawing/draw_order.hpp"

namespace h3m::detail {

/// Draws a map as the editor shows it. It borrows the map and the sprites.
class MapDrawing {
 public:
  /// A colour to blend over a tile.
  using Overlay = std::function<Rgba(Position)>;

  MapDrawing(const Map& map, SpriteSet& sprites, Overlay overlay = {});

  /// The tiles from `first` to `last` of one level, at `scale` pixels to a tile, from 1 to `tile_pixels`.
  [[nodiscard]] Image draw(Position first, Position last, int scale);

  /// How many objects of the whole map have a marker in place of their sprite.
  [[nodiscard]] std::size_t objects_without_sprite() const;

 private:
  enum class Pass { shadows, bodies, both };

  void draw_tile(Image& picture, Position tile);
  void draw_ground(Image& picture, Position tile, GroundLayer layer);
  void draw_object(Image& picture, Position tile, const Object& object, Pass pass);

  const Map& map_;
  SpriteSet& sprites_;
  Overlay overlay_;
  DrawOrder order_;
  std::vector<const Image*> sprite_of_template_;
};

}  // namespace h3m::detail

#include "h3m/game/detail/drawing/markers.hpp"

#include "h3m/picture/minimap.hpp"

namespace h3m::detail {
namespace {

constexpr Position four_sides[] = {{-1, 0, 0}, {1, 0, 0}, {0, -1, 0}, {0, 1, 0}};

Position moved_by(Position tile, Position step) { return {tile.x + step.x, tile.y + step.y, tile.z}; }

bool covers(const Mask& mask, Position anchor, Position tile) {
  bool found = false;
  for_each_tile(mask, anchor, [&](Position at) { found = found || at == tile; });
  return found;
}

void paint_disc(Image& picture, int centre_x, int centre_y, int radius, Rgba colour) {
  for (int y = -radius; y < radius; ++y) {
    for (int x = -radius; x < radius; ++x) {
      if ((2 * x + 1) * (2 * x + 1) + (2 * y + 1) * (2 * y + 1) <= 4 * radius * radius)
        picture.paint(centre_x + x, centre_y + y, 1, 1, colour);
    }
  }
}

Rgba entrance_colour(const Object& object, ObjectClass type) {
  if (owner_of(object) != Player::none && type != ObjectClass::prison) return player_colour(owner_of(object));
  if (is_monster(type)) return {110, 20, 20};
  if (is_artifact(type) || object.body.get<ResourcePile>() != nullptr) return {240, 200, 60};
  return {225, 220, 205};
}

}  // namespace

void paint_ground_marker(Image& picture, const Map& map, Position tile, GroundLayer layer) {
  if (layer == GroundLayer::terrain)
    return picture.paint(0, 0, tile_pixels, tile_pixels, terrain_colour(map.tile(tile).terrain));
  const auto has_layer = [&](Position at) {
    if (!map.contains(at)) return false;
    return layer == GroundLayer::river ? map.tile(at).river != River::none : map.tile(at).road != Road::none;
  };
  if (!has_layer(tile)) return;
  const Rgba colour = layer == GroundLayer::river ? Rgba{70, 120, 190} : Rgba{150, 120, 80};
  constexpr int middle = tile_pixels / 2;
  const auto paint_line = [&](Position step) {
    for (int along = 0; along <= middle; along += 2)
      paint_disc(picture, middle + along * step.x, middle + along * step.y, 4, colour);
  };
  paint_line({});
  for (const Position side : four_sides) {
    if (has_layer(moved_by(tile, side))) paint_line(side);
  }
}

void paint_object_marker(Image& picture, const Map& map, Position tile, const Object& object) {
  const ObjectTemplate& kind = map.template_of(object);
  const Mask blocked = kind.blocked();
  const bool is_entrance = covers(kind.entrances, object.anchor, tile);
  if (covers(blocked, object.anchor, tile) && (!is_entrance || bits_of(blocked) != bits_of(kind.entrances))) {
    picture.paint(0, 0, tile_pixels, tile_pixels,
                  kind.has_entrance() ? Rgba{200, 195, 180, 130} : Rgba{20, 20, 20, 110});
    constexpr int edge = 2;
    for (const Position side : four_sides) {
      if (covers(blocked, object.anchor, moved_by(tile, side))) continue;
      picture.paint(side.x > 0 ? tile_pixels - edge : 0, side.y > 0 ? tile_pixels - edge : 0,
                    side.x != 0 ? edge : tile_pixels, side.y != 0 ? edge : tile_pixels, {0, 0, 0, 130});
    }
  }
  if (!is_entrance) return;
  paint_disc(picture, tile_pixels / 2, tile_pixels / 2, 10, {20, 20, 20});
  paint_disc(picture, tile_pixels / 2, tile_pixels / 2, 8, entrance_colour(object, kind.object_class));
}

}  // namespace h3m::detail

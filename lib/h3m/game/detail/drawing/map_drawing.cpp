#include "h3m/game/detail/drawing/map_drawing.hpp"

#include <algorithm>
#include <array>

#include "h3m/game/detail/drawing/markers.hpp"

namespace h3m::detail {
namespace {

/// Terrain is opaque, which makes this simpler than `blend`.
void paint_over_ground(Rgba& ground, Rgba pixel) {
  if (pixel.alpha == 255) {
    ground = pixel;
  } else if (pixel.alpha != 0) {
    const auto shaded = [&](int channel) { return static_cast<std::uint8_t>(channel * (256 - pixel.alpha) / 256); };
    ground = {shaded(ground.red), shaded(ground.green), shaded(ground.blue)};
  }
}

/// Paints the picture of a layer, moved down by `shift` pixels.
void paint_layer(Image& picture, const Image& layer, int mirrors, int shift) {
  for (int y = std::max(0, -shift); y < std::min(tile_pixels, tile_pixels - shift); ++y) {
    const int from_y = (mirrors & 2) != 0 ? tile_pixels - 1 - y : y;
    for (int x = 0; x < tile_pixels; ++x)
      paint_over_ground(picture.at(x, y + shift), layer.at((mirrors & 1) != 0 ? tile_pixels - 1 - x : x, from_y));
  }
}

/// Each pixel of the smaller tile is the average of those that it stands for.
void copy_tile(const Image& tile, Image& to, int left, int top, int scale) {
  for (int y = 0; y < scale; ++y) {
    if (scale == tile_pixels) {
      std::ranges::copy(tile.pixels().subspan(std::size_t{tile_pixels} * y, tile_pixels), &to.at(left, top + y));
      continue;
    }
    for (int x = 0; x < scale; ++x) {
      std::array<int, 3> sums{};
      int count = 0;
      for (int from_y = y * tile_pixels / scale; from_y < (y + 1) * tile_pixels / scale; ++from_y) {
        for (int from_x = x * tile_pixels / scale; from_x < (x + 1) * tile_pixels / scale; ++from_x, ++count) {
          const Rgba pixel = tile.at(from_x, from_y);
          sums = {sums[0] + pixel.red, sums[1] + pixel.green, sums[2] + pixel.blue};
        }
      }
      const auto mean = [&](std::size_t channel) { return static_cast<std::uint8_t>(sums[channel] / count); };
      to.at(left + x, top + y) = {mean(0), mean(1), mean(2)};
    }
  }
}

}  // namespace

MapDrawing::MapDrawing(const Map& map, SpriteSet& sprites, Overlay overlay)
    : map_(map),
      sprites_(sprites),
      overlay_(std::move(overlay)),
      order_(draw_order(map, sprites)),
      sprite_of_template_(map.templates.size()) {
  for (const Object& object : map.objects)
    sprite_of_template_[object.template_index] = sprites.object(map.template_of(object));
}

std::size_t MapDrawing::objects_without_sprite() const {
  return std::ranges::count_if(
      map_.objects, [&](const Object& object) { return sprite_of_template_[object.template_index] == nullptr; });
}

Image MapDrawing::draw(Position first, Position last, int scale) {
  Image image((last.x - first.x + 1) * scale, (last.y - first.y + 1) * scale);
  Image picture(tile_pixels, tile_pixels);
  for (Position tile = first; tile.y <= last.y; ++tile.y) {
    for (tile.x = first.x; tile.x <= last.x; ++tile.x) {
      draw_tile(picture, tile);
      copy_tile(picture, image, (tile.x - first.x) * scale, (tile.y - first.y) * scale, scale);
    }
  }
  return image;
}

void MapDrawing::draw_tile(Image& picture, Position tile) {
  std::fill_n(&picture.at(0, 0), tile_pixels * tile_pixels, Rgba{});
  for (const GroundLayer layer : {GroundLayer::terrain, GroundLayer::river, GroundLayer::road})
    draw_ground(picture, tile, layer);
  for (const Pass pass : {Pass::both, Pass::shadows, Pass::bodies}) {
    for (const std::uint32_t index : order_[map_.tile_index(tile)]) {
      const Object& object = map_.objects[index];
      if (static_cast<bool>(map_.template_of(object).flat) == (pass == Pass::both))
        draw_object(picture, tile, object, pass);
    }
  }
  if (const Rgba tint = overlay_ ? overlay_(tile) : transparent; tint.alpha != 0)
    picture.paint(0, 0, tile_pixels, tile_pixels, tint);
}

void MapDrawing::draw_ground(Image& picture, Position tile, GroundLayer layer) {
  // A road lies half a tile lower than its tile.
  const int shift = layer == GroundLayer::road ? tile_pixels / 2 : 0;
  if (shift != 0 && tile.y > 0) {
    const Tile& above = map_.tile({tile.x, tile.y - 1, tile.z});
    if (const Image* road = sprites_.ground(above, layer)) paint_layer(picture, *road, mirroring(above, layer), -shift);
  }
  if (const Image* own = sprites_.ground(map_.tile(tile), layer)) {
    paint_layer(picture, *own, mirroring(map_.tile(tile), layer), shift);
  } else {
    paint_ground_marker(picture, map_, tile, layer);
  }
}

void MapDrawing::draw_object(Image& picture, Position tile, const Object& object, Pass pass) {
  const Image* sprite = sprite_of_template_[object.template_index];
  if (sprite == nullptr) {
    if (pass != Pass::shadows) paint_object_marker(picture, map_, tile, object);
    return;
  }
  const Rgba flag = sprites_.flag_colour(owner_of(object));
  const int left = sprite->width() - (object.anchor.x - tile.x + 1) * tile_pixels;
  const int top = sprite->height() - (object.anchor.y - tile.y + 1) * tile_pixels;
  for (int y = 0; y < tile_pixels; ++y) {
    for (int x = 0; x < tile_pixels; ++x) {
      const Rgba stored = sprite->at(left + x, top + y);
      const Rgba pixel = stored.alpha == owner_pixel.alpha ? flag : stored;
      if (pass == Pass::both || (pixel.alpha == 255) == (pass == Pass::bodies))
        paint_over_ground(picture.at(x, y), pixel);
    }
  }
}

}  // namespace h3m::detail

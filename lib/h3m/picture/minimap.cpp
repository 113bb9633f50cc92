#include "h3m/picture/minimap.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/error.hpp"
#include "h3m/model/map.hpp"

namespace h3m {
namespace {

struct TerrainColours {
  Rgba open;
  Rgba blocked;
};

TerrainColours terrain_colours(Terrain terrain) {
  switch (terrain) {
    case Terrain::dirt: return {{82, 56, 8}, {57, 40, 8}};
    case Terrain::sand: return {{222, 207, 140}, {165, 158, 107}};
    case Terrain::grass: return {{0, 65, 0}, {0, 48, 0}};
    case Terrain::snow: return {{181, 199, 198}, {140, 158, 156}};
    case Terrain::swamp: return {{74, 134, 107}, {33, 89, 66}};
    case Terrain::rough: return {{132, 113, 49}, {99, 81, 33}};
    case Terrain::subterranean: return {{132, 48, 0}, {90, 8, 0}};
    case Terrain::lava: return {{74, 73, 74}, {41, 40, 41}};
    case Terrain::water: return {{8, 81, 148}, {8, 60, 112}};  // The game does not shade reefs, but they stop a boat.
    case Terrain::rock: return {{0, 0, 0}, {0, 0, 0}};
    case Terrain::highlands: return {{41, 115, 24}, {33, 82, 16}};
    case Terrain::wasteland: return {{189, 90, 8}, {156, 66, 8}};
  }
  return {{150, 120, 160}, {110, 84, 120}};  // Terrain that a mod adds.
}

/// A prisoner has an owner field, but no owner yet. An abandoned mine has none, but is flagged like any mine.
bool shows_a_flag(const Object& object, ObjectClass type) {
  return is_mine(type) || (type != ObjectClass::prison && owner_field(object) != nullptr);
}

/// The colour of each tile, in the order of `Map::tiles`.
std::vector<Rgba> tile_colours(const Map& map) {
  std::vector<Rgba> colours;
  colours.reserve(map.tiles.size());
  for (const Tile& tile : map.tiles) colours.push_back(terrain_colours(tile.terrain).open);

  const auto paint = [&](const Mask& mask, Position anchor, auto colour_at) {
    for_each_tile(mask, anchor, [&](Position at) {
      if (map.contains(at)) colours[map.tile_index(at)] = colour_at(at);
    });
  };
  for (const Object& object : map.objects) {
    paint(map.template_of(object).blocked(), object.anchor,
          [&](Position at) { return terrain_colours(map.tile(at).terrain).blocked; });
  }
  // Monsters, treasure and doors are not obstacles, and the game does not show them on its minimap.
  for (const Object& object : map.objects) {
    paint(map.template_of(object).entrances, object.anchor,
          [&](Position at) { return terrain_colours(map.tile(at).terrain).open; });
  }
  for (const Object& object : map.objects) {
    const ObjectTemplate& kind = map.template_of(object);
    if (!shows_a_flag(object, kind.object_class)) continue;
    paint(kind.blocked(), object.anchor, [&](Position) { return player_colour(owner_of(object)); });
  }
  return colours;
}

void paint_square_outline(Image& image, int left, int top, int side, int thickness, Rgba colour) {
  image.paint(left, top, side, thickness, colour);
  image.paint(left, top + side - thickness, side, thickness, colour);
  image.paint(left, top + thickness, thickness, side - 2 * thickness, colour);
  image.paint(left + side - thickness, top + thickness, thickness, side - 2 * thickness, colour);
}

}  // namespace

Rgba terrain_colour(Terrain terrain) { return terrain_colours(terrain).open; }

Rgba player_colour(Player player) {
  switch (player) {
    case Player::red: return {255, 0, 0};
    case Player::blue: return {49, 82, 255};
    case Player::tan: return {156, 115, 82};
    case Player::green: return {66, 148, 41};
    case Player::orange: return {255, 132, 0};
    case Player::purple: return {140, 41, 165};
    case Player::teal: return {8, 156, 165};
    case Player::pink: return {198, 123, 140};
    default: return {132, 132, 132};
  }
}

Minimap::Minimap(const Map& map, int scale) : scale_(scale), size_(map.size()) {
  if (scale < 1 || scale > max_scale) {
    throw Error(Fault::bad_value, fmt::format("the scale must be from 1 to {}, not {}", max_scale, scale));
  }
  for (int z = 0; z < map.levels(); ++z) levels_.emplace_back(size_ * scale, size_ * scale);
  const std::vector<Rgba> colours = tile_colours(map);
  for (std::size_t i = 0; i < colours.size(); ++i) tint(map.tile_position(i), colours[i]);
}

int Minimap::scale_to_fit(const Map& map, int pixels) {
  return std::clamp(pixels / std::max(map.size(), 1), 1, max_scale);
}

Image Minimap::side_by_side() const { return h3m::side_by_side(levels_, 2 * scale_); }

void Minimap::tint(Position tile, Rgba colour) {
  if (tile.x < 0 || tile.x >= size_ || tile.y < 0 || tile.y >= size_) return;
  if (tile.z < 0 || tile.z >= std::ssize(levels_)) return;
  levels_[tile.z].paint(tile.x * scale_, tile.y * scale_, scale_, scale_, colour);
}

void Minimap::mark(Position tile, Rgba colour) {
  if (size_ == 0 || tile.z < 0 || tile.z >= std::ssize(levels_)) return;
  constexpr int thickness = 2;
  const int left = std::clamp(tile.x, 0, size_ - 1) * scale_;
  const int top = std::clamp(tile.y, 0, size_ - 1) * scale_;
  const auto outline = [&](int margin, int width, Rgba paint) {
    paint_square_outline(levels_[tile.z], left - margin, top - margin, scale_ + 2 * margin, width, paint);
  };
  outline(thickness + 2, thickness + 2, {0, 0, 0});
  outline(thickness + 1, thickness, colour);
}

}  // namespace h3m

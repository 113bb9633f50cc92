#include "h3m/game/detail/drawing/draw_order.hpp"

#include <algorithm>
#include <array>

#include "h3m/analysis/map_view.hpp"

namespace h3m::detail {
namespace {

constexpr int box_columns = 8;
constexpr int box_rows = 6;

/// More sprites than this on one tile hide the lowest anyway. The limit bounds the work for a generated map.
constexpr std::size_t most_on_a_tile = 48;

/// The tiles of an object's sprite, counted to the left and upwards from its anchor.
struct SpriteBox {
  int columns = 0;
  int rows = 0;
  std::array<std::array<std::uint8_t, box_rows>, box_columns> layer{};  ///< Lower is drawn first; 0 for a flat object.
  std::array<std::array<bool, box_rows>, box_columns> shows{};
};

bool has_tile(const Mask& mask, int column, int row) {
  return (mask[box_rows - 1 - row] >> (box_columns - 1 - column) & 1) != 0;
}

bool has_pixels(const Image& sprite, int column, int row) {
  for (int y = 1; y <= tile_pixels; ++y) {
    for (int x = 1; x <= tile_pixels; ++x) {
      if (sprite.at(sprite.width() - column * tile_pixels - x, sprite.height() - row * tile_pixels - y).alpha != 0)
        return true;
    }
  }
  return false;
}

/// A tile is one layer above the tile below it, since it shows something higher. It starts again where the object
/// stands on the ground. The layers are even, which leaves room for a hero after each.
SpriteBox box_of(const ObjectTemplate& kind, const Image* sprite) {
  SpriteBox box{box_columns, box_rows};
  if (sprite != nullptr) box = {sprite->width() / tile_pixels, sprite->height() / tile_pixels};
  const Mask blocked = kind.blocked();
  for (int column = 0; column < box.columns; ++column) {
    for (int row = 0; row < box.rows; ++row) {
      const bool stands = has_tile(blocked, column, row);
      box.shows[column][row] =
          sprite != nullptr ? has_pixels(*sprite, column, row) : stands || has_tile(kind.entrances, column, row);
      int layer = row == 0 || (stands && !has_tile(blocked, column, row - 1)) ? 2 : box.layer[column][row - 1] + 2;
      if (!stands && column > 0 && has_tile(blocked, column - 1, row)) layer = box.layer[column - 1][row];
      if (is_hero(kind.object_class)) layer = 2 * row + 3;
      box.layer[column][row] = static_cast<std::uint8_t>(kind.flat ? 0 : layer);
    }
  }
  return box;
}

struct PlacedBox {
  const SpriteBox& box;
  Position anchor;

  [[nodiscard]] int layer_at(int x, int y) const { return box.layer[anchor.x - x][anchor.y - y]; }
};

/// Whether the later of two objects goes behind the earlier on a tile of both.
bool goes_behind(const PlacedBox& later, const PlacedBox& earlier, Position tile) {
  const int difference = later.layer_at(tile.x, tile.y) - earlier.layer_at(tile.x, tile.y);
  if (difference != 0) return difference < 0;
  const int left = std::max(later.anchor.x - later.box.columns, earlier.anchor.x - earlier.box.columns);
  const int top = std::max(later.anchor.y - later.box.rows, earlier.anchor.y - earlier.box.rows);
  for (int x = std::min(later.anchor.x, earlier.anchor.x); x > left; --x) {
    for (int y = std::min(later.anchor.y, earlier.anchor.y); y > top; --y) {
      if (later.layer_at(x, y) < earlier.layer_at(x, y)) return true;
    }
  }
  return false;
}

}  // namespace

Map with_heroes_in_gates(Map map) {
  std::vector<std::pair<std::size_t, Position>> anchors;
  const MapView view(map);
  for (const Object& town : view.towns()) {
    const Object* hero = view.visitor_of(town);
    if (hero == nullptr) continue;
    const Position gate = view.position(town);
    for_each_tile(view.template_of(*hero).entrances, {}, [&](Position offset) {
      anchors.emplace_back(view.index_of(*hero), Position{gate.x - offset.x, gate.y - offset.y, gate.z});
    });
  }
  for (const auto& [index, anchor] : anchors) map.objects[index].anchor = anchor;
  return map;
}

DrawOrder draw_order(const Map& map, SpriteSet& sprites) {
  std::vector<std::optional<SpriteBox>> boxes(map.templates.size());
  const auto placed = [&](std::uint32_t index) {
    const Object& object = map.objects[index];
    std::optional<SpriteBox>& box = boxes[object.template_index];
    if (!box) box = box_of(map.template_of(object), sprites.object(map.template_of(object)));
    return PlacedBox{*box, object.anchor};
  };
  DrawOrder order(map.tiles.size());
  for (std::uint32_t index = 0; index < map.objects.size(); ++index) {
    const PlacedBox object = placed(index);
    for (int column = 0; column < object.box.columns; ++column) {
      for (int row = 0; row < object.box.rows; ++row) {
        const Position tile{object.anchor.x - column, object.anchor.y - row, object.anchor.z};
        if (!object.box.shows[column][row] || !map.contains(tile)) continue;
        std::vector<std::uint32_t>& stack = order[map.tile_index(tile)];
        auto place = stack.end();
        while (place != stack.begin() && goes_behind(object, placed(*(place - 1)), tile)) --place;
        stack.insert(place, index);
        if (stack.size() > most_on_a_tile) stack.erase(stack.begin());
      }
    }
  }
  return order;
}

}  // namespace h3m::detail

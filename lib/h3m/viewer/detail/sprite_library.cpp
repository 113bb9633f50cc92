#include "h3m/viewer/detail/sprite_library.hpp"

#include <fmt/format.h>

#include <unordered_map>
#include <utility>

#include "h3m/detail/scanning.hpp"
#include "h3m/game/detail/drawing/draw_order.hpp"
#include "h3m/picture/png.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::viewer {
namespace {

using h3m::detail::GroundLayer;
using h3m::detail::SpriteSet;

/// Numbers the sprites of one map from 1. No sprite is 0.
class SpriteNumbers {
 public:
  template <class MakeName>
  std::size_t number_of(const Image* image, const MakeName& make_name) {
    if (image == nullptr) return 0;
    const auto [entry, is_new] = numbers_.try_emplace(image, list_.size() + 1);
    if (is_new) list_.emplace_back(make_name(), image);
    return entry->second;
  }

  [[nodiscard]] const std::vector<std::pair<std::string, const Image*>>& list() const { return list_; }

 private:
  std::unordered_map<const Image*, std::size_t> numbers_;
  std::vector<std::pair<std::string, const Image*>> list_;
};

std::string ground_sprite_name(const Tile& tile, GroundLayer layer) {
  if (layer == GroundLayer::river) return fmt::format("river/{}/{}", static_cast<int>(tile.river), tile.river_frame);
  if (layer == GroundLayer::road) return fmt::format("road/{}/{}", static_cast<int>(tile.road), tile.road_frame);
  return fmt::format("terrain/{}/{}", static_cast<int>(tile.terrain), tile.terrain_frame);
}

void write_ground_sprites(JsonWriter& json, const Map& map, SpriteSet& set, SpriteNumbers& numbers) {
  json.key("ground").begin_array();
  for (const GroundLayer layer : {GroundLayer::terrain, GroundLayer::river, GroundLayer::road}) {
    json.begin_array();
    for (const Tile& tile : map.tiles) {
      const std::size_t number =
          numbers.number_of(set.ground(tile, layer), [&] { return ground_sprite_name(tile, layer); });
      json.value(number == 0 ? 0 : number * 4 + h3m::detail::mirroring(tile, layer));
    }
    json.end_array();
  }
  json.end_array();
}

void write_object_sprites(JsonWriter& json, const Map& map, SpriteSet& set, SpriteNumbers& numbers) {
  std::vector<std::size_t> of_templates(map.templates.size());
  for (const Object& object : map.objects) {
    if (of_templates[object.template_index] != 0) continue;
    const ObjectTemplate& kind = map.template_of(object);
    of_templates[object.template_index] =
        numbers.number_of(set.object(kind), [&] { return "object/" + ascii_lower(before_nul(kind.sprite)); });
  }
  json.field("templates", of_templates).field("order", h3m::detail::draw_order(map, set));
}

}  // namespace

std::string to_json(const Sprites& sprites) {
  JsonWriter json;
  json.begin_object();
  for (const auto& [name, uri] : sprites) json.field(name, *uri);
  return json.end_object().take();
}

Sprites SpriteLibrary::write_art(JsonWriter& json, const Map& map) {
  const std::lock_guard lock(mutex_);
  SpriteNumbers numbers;
  write_ground_sprites(json.begin_object(), map, set_, numbers);
  write_object_sprites(json, map, set_, numbers);
  json.key("flags").begin_array();
  for (int owner = -1; owner < static_cast<int>(player_count); ++owner) {
    const Rgba colour = set_.flag_colour(Player{owner});
    json.value(std::vector<int>{colour.red, colour.green, colour.blue});
  }
  json.end_array().key("sprites").begin_array();
  Sprites used;
  for (const auto& [name, image] : numbers.list()) {
    std::shared_ptr<const std::string>& uri = encoded_[name];
    if (!uri) uri = std::make_shared<const std::string>(to_data_uri(*image));
    used.emplace(name, uri);
    json.value(name);
  }
  json.end_array().end_object();
  return used;
}

}  // namespace h3m::viewer

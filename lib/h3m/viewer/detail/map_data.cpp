#include "h3m/viewer/detail/map_data.hpp"

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "h3m/analysis/map_view.hpp"
#include "h3m/game/detail/drawing/draw_order.hpp"
#include "h3m/text/escape.hpp"
#include "h3m/viewer/detail/symbols.hpp"

namespace h3m::viewer {
namespace {

/// An array with one number for each item, which compresses far better than an array of records.
template <class Items, class NumberOf>
void write_column(JsonWriter& json, std::string_view name, const Items& items, const NumberOf& number_of) {
  json.key(name).begin_array();
  for (const auto& item : items) json.value(static_cast<std::int64_t>(number_of(item)));
  json.end_array();
}

void write_tiles(JsonWriter& json, const Map& map) {
  write_column(json, "terrain", map.tiles, [](const Tile& tile) { return tile.terrain; });
  write_column(json, "river", map.tiles, [](const Tile& tile) { return tile.river; });
  write_column(json, "road", map.tiles, [](const Tile& tile) { return tile.road; });
  json.key("terrainNames").begin_array();
  for (int id = 0; id <= static_cast<int>(Terrain::wasteland); ++id)
    json.value(name_of(static_cast<Terrain>(id), map.edition));
  json.end_array();
}

/// Scenery is most of the objects. The schematic map needs only the name of what blocks each tile.
void write_walls(JsonWriter& json, const Map& map) {
  std::map<std::string, std::size_t> numbers;
  std::vector<std::size_t> of_templates(map.templates.size());
  std::vector<std::size_t> walls(map.tiles.size());
  json.key("wallKinds").begin_array();
  for (const Object& object : map.objects) {
    const ObjectTemplate& kind = map.template_of(object);
    if (!is_scenery(kind.object_class)) continue;
    std::size_t& number = of_templates[object.template_index];
    if (number == 0) {
      const std::string name = name_of(kind, map.edition);
      const auto [entry, is_new] = numbers.try_emplace(name, numbers.size() + 1);
      if (is_new) json.begin_object().field("name", name).field("pattern", pattern_of(name)).end_object();
      number = entry->second;
    }
    for_each_tile(kind.blocked(), object.anchor, [&](Position at) {
      if (map.contains(at)) walls[map.tile_index(at)] = number;
    });
  }
  json.end_array().field("walls", walls);
}

void write_template(JsonWriter& json, const ObjectTemplate& kind, Edition edition) {
  json.begin_object().field("name", name_of(kind, edition)).field("symbol", symbol_of(kind));
  json.field("blocked", bits_of(kind.blocked())).field("entrances", bits_of(kind.entrances));
  if (kind.flat) json.field("flat", true);
  if (const auto key = key_colour_of(kind)) json.field("key", static_cast<int>(*key));
  json.end_object();
}

void write_objects(JsonWriter& json, const MapView& view, bool with_scenery) {
  const Map& map = view.map();
  std::vector<const Object*> objects;
  std::vector<bool> is_used(map.templates.size());
  for (const Object& object : map.objects) {
    if (!with_scenery && is_scenery(view.type(object))) continue;
    objects.push_back(&object);
    is_used[object.template_index] = true;
  }
  json.key("templates").begin_object();
  for (std::size_t index = 0; index < is_used.size(); ++index) {
    if (is_used[index]) write_template(json.key(std::to_string(index)), map.templates[index], map.edition);
  }
  json.end_object().key("objects").begin_object();
  write_column(json, "template", objects, [](const Object* object) { return object->template_index; });
  write_column(json, "x", objects, [](const Object* object) { return object->anchor.x; });
  write_column(json, "y", objects, [](const Object* object) { return object->anchor.y; });
  write_column(json, "z", objects, [](const Object* object) { return object->anchor.z; });
  write_column(json, "owner", objects, [](const Object* object) {
    return owner_of(*object) >= Player::red && owner_of(*object) <= Player::pink ? owner_of(*object) : Player::none;
  });
  json.key("names").begin_object();
  for (std::size_t index = 0; index < objects.size(); ++index) {
    const Object& object = *objects[index];
    if (!object.body) continue;
    if (const std::string name = view.name(object); name != name_of(view.template_of(object), map.edition))
      json.field(std::to_string(index), printable(name));
  }
  json.end_object().end_object();
}

}  // namespace

std::shared_ptr<const MapData> map_data(const Map& stored, const TextDecoder& text, SpriteLibrary* library) {
  if (stored.tiles.empty()) return nullptr;
  const Map map = h3m::detail::with_heroes_in_gates(stored);
  JsonWriter json;
  json.begin_object().field("size", map.size()).field("levels", map.levels());
  write_tiles(json, map);
  write_walls(json, map);
  write_objects(json, MapView(map, text), library != nullptr);
  Sprites sprites = library != nullptr ? library->write_art(json.key("art"), map) : Sprites();
  return std::make_shared<const MapData>(MapData{DataBlock(json.end_object().text()), std::move(sprites)});
}

}  // namespace h3m::viewer

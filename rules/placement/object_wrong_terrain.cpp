#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool brings_battle(const MapView& map, const Object& object) {
  const ObjectClass type = map.type(object);
  return is_monster(type) || is_hero(type) || (army_of(object) != nullptr && !is_town(type));
}

/// How many towns and subterranean gates stand in the water.
struct SeaBuildings {
  explicit SeaBuildings(const MapView& map) {
    for (const Objects group : {map.towns(), map.of(ObjectClass::subterranean_gate)}) {
      for (const Object& object : group) {
        const Position at = map.position(object);
        if (map.map().contains(at) && map.map().tile(at).terrain == Terrain::water) ++count;
      }
    }
  }
  int count = 0;
};

void report_on_rock(const MapView& map, Report& report, const Object& object, const Tile& tile) {
  if (brings_battle(map, object) && (tile.flags & Tile::coast) == 0) {
    report.at(object, "{} stands on rock, where a battle crashes the game", map.name(object)).severity(Severity::error);
  } else {
    report.at(object, "{} has its entrance on rock, where no hero can stand", map.name(object));
  }
}

void check_on_water(const MapView& map, Report& report, const Object& object) {
  const ObjectClass type = map.type(object);
  if (is_town(type) || type == ObjectClass::subterranean_gate) {
    report.at(object, "{} has its entrance on water, so heroes cannot use it on foot", map.name(object));
    if (map.derived<SeaBuildings>().count >= 3) report.severity(Severity::note);
  } else if (is_hero(type) && report.target() != Engine::hota && !map.edition().since_hota()) {
    report.at(object, "{} starts on water without a boat, and may be stuck there", map.name(object));
  }
}

}  // namespace

extern const Rule object_wrong_terrain{
    .id = "object-wrong-terrain",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "An object stands on terrain where it cannot work.",
    .explanation =
        "An entrance on rock cannot be reached on foot, and a battle there crashes the original game, which is an "
        "error. A town or a subterranean gate on water and a boat on land are of no use. A hero on water has crashed "
        "VCMI; HotA gives such a hero a boat. Scenery may stand anywhere. Three or more towns and gates on water are "
        "taken for a design that is played by boat, and are notes.",
    .advice = "Move the object, or repaint the tile under its entrance.",
    .check = [](const MapView& map, Report& report) {
      map.derived<TileGrid>().for_each_entrance([&](std::size_t index, Objects objects) {
        const Tile& tile = map.map().tiles[index];
        if (tile.terrain != Terrain::rock && tile.terrain != Terrain::water) return;
        for (const Object& object : objects) {
          if (map.position(object) != map.map().tile_position(index)) continue;
          if (tile.terrain == Terrain::rock) report_on_rock(map, report, object, tile);
          if (tile.terrain == Terrain::water) check_on_water(map, report, object);
        }
      });
      for (const Object& boat : map.of(ObjectClass::boat)) {
        const Position at = map.position(boat);
        if (map.subclass(boat) == subclasses::airship || !map.map().contains(at)) continue;
        const Terrain terrain = map.map().tile(at).terrain;
        if (terrain != Terrain::water && terrain != Terrain::rock)
          report.at(boat, "{} lies on land, so it cannot sail", map.name(boat));
      }
    }};

}  // namespace h3m::lint::rules

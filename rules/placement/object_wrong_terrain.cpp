#include "detail/routes.hpp"
#include "detail/severities.hpp"
#include "h3m/analysis/intent/detail/props.hpp"
#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"
#include "placement/detail/neighbours.hpp"

namespace h3m::lint::rules {
namespace {

/// Whether a human can come to a tile that the monster guards, without spells.
bool attacks_a_human(const MapView& map, const Report& report, Position monster) {
  PlayerMask visitors = 0;
  for_each_tile_around(map, monster, [&](Position at) {
    if (map.map().tile(at).terrain != Terrain::water) visitors |= reachability(map, report).visitors(at, Means::travel);
  });
  return (visitors & human_players(map, report)) != 0;
}

void report_wrong_terrain(const MapView& map, Report& report, const Object& object, std::string_view problem) {
  report.at(object, "{} {}", map.name(object), problem).oddity();
  if (!map.can_be_human(owner_of(object)) && !is_a_target(map, object))
    report.note_because("no human player owns it, and no goal or quest needs it");
}

void check_on_rock(const MapView& map, Report& report, const Object& object, const Tile& tile) {
  if (is_monster(map.type(object)) && (tile.flags & Tile::coast) == 0 &&
      attacks_a_human(map, report, map.position(object))) {
    report.at(object, "{} stands on rock, where a battle crashes the game", map.name(object))
        .severity(crash_severity(report))
        .cause("battle");
  } else {
    report_wrong_terrain(map, report, object, "has its entrance on rock, where no hero can stand");
  }
}

bool needs_land(ObjectClass type) { return is_town(type) || type == ObjectClass::subterranean_gate || is_hero(type); }

void check_on_water(const MapView& map, Report& report, const Object& object) {
  if (!is_hero(map.type(object))) {
    report_wrong_terrain(map, report, object, "has its entrance on water, so heroes cannot walk into it");
  } else if (report.target() != Engine::hota && !map.edition().since_hota()) {
    report_wrong_terrain(map, report, object, "starts on water without a boat");
  }
}

}  // namespace

extern const Rule object_wrong_terrain{
    .id = "object-wrong-terrain",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "An object stands on terrain where it cannot work.",
    .explanation =
        "An entrance is on rock, a town or a subterranean gate is on water, a boat is on land, or a hero is on water "
        "outside HotA. It is an error in Shadow of Death if a human can walk up to a monster on rock, because that "
        "battle crashes the game. It is a warning if a human owns the object, or a goal or a quest needs it. The rest "
        "are notes.",
    .advice = "Move the object, or repaint the tile under its entrance.",
    .check = [](const MapView& map, Report& report) {
      map.derived<TileGrid>().for_each_entrance([&](std::size_t index, Objects objects) {
        const Tile& tile = map.map().tiles[index];
        if (tile.terrain != Terrain::rock && tile.terrain != Terrain::water) return;
        for (const Object& object : objects) {
          if (tile.terrain == Terrain::water && !needs_land(map.type(object))) continue;
          if (map.position(object) != map.map().tile_position(index)) continue;
          if (tile.terrain == Terrain::rock) check_on_rock(map, report, object, tile);
          if (tile.terrain == Terrain::water) check_on_water(map, report, object);
        }
      });
      for (const Object& boat : map.of(ObjectClass::boat)) {
        const Position at = map.position(boat);
        if (map.subclass(boat) == subclasses::airship || !map.map().contains(at)) continue;
        const Terrain terrain = map.map().tile(at).terrain;
        if (terrain != Terrain::water && terrain != Terrain::rock)
          report_wrong_terrain(map, report, boat, "is on land, so it cannot sail");
      }
    }};

}  // namespace h3m::lint::rules

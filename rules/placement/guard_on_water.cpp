#include <algorithm>
#include <array>

#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"
#include "placement/detail/neighbours.hpp"

namespace h3m::lint::rules {
namespace {

bool is_on_water(const MapView& map, Position at) { return map.map().tile(at).terrain == Terrain::water; }

/// Calls `function(object, tile)` for each entrance on the eight tiles around a place.
template <class Function>
void for_each_entrance_around(const MapView& map, Position centre, Function function) {
  const auto& grid = map.derived<TileGrid>();
  for_each_tile_around(map, centre, [&](Position at) {
    for (const Object& object : grid.entrances_at(at)) function(object, at);
  });
}

bool is_worth_guarding(ObjectClass type) {
  return !is_monster(type) && !is_hero(type) && !is_scenery(type) && type != ObjectClass::event &&
         type != ObjectClass::sign && type != ObjectClass::grail;
}

bool has_guard_on_land(const MapView& map, Position entrance) {
  bool found = false;
  for_each_entrance_around(map, entrance, [&](const Object& other, Position at) {
    found = found || (is_monster(map.type(other)) && !is_on_water(map, at));
  });
  return found;
}

bool is_sea_creature(const MapView& map, const Object& monster) {
  constexpr std::array<std::string_view, 8> names{"Water Elemental", "Ice Elemental", "Nymph", "Oceanid", "Nix",
                                                  "Nix Warrior",     "Sea Serpent",   "Haspid"};
  return map.type(monster) == ObjectClass::monster &&
         std::ranges::count(names, map.name(CreatureId{map.subclass(monster)})) > 0;
}

/// Whether the land around the entrance is so small that heroes come by boat.
bool is_on_tiny_island(const MapView& map, Position entrance) {
  constexpr std::size_t largest_tiny_island = 24;
  const auto& grid = map.derived<TileGrid>();
  std::vector<Position> island{entrance};
  for (std::size_t next = 0; next < island.size(); ++next) {
    for_each_tile_around(map, island[next], [&](Position at) {
      if (!is_on_water(map, at) && map.map().tile(at).terrain != Terrain::rock && !grid.is_wall(at) &&
          std::ranges::count(island, at) == 0)
        island.push_back(at);
    });
    if (island.size() > largest_tiny_island) return false;
  }
  return true;
}

}  // namespace

extern const Rule guard_on_water{
    .id = "guard-on-water",
    .severity = Severity::warning,
    .summary = "A monster stands on water next to an entrance on land, so it does not guard that entrance.",
    .explanation =
        "A monster on water attacks only heroes on water. It is a note if the monster seems to be there for boats: it "
        "is a sea creature, or is next to something on the water, a shipyard or an island that needs a boat. Three or "
        "more such monsters are notes too.",
    .advice = "Move the monster onto land, or paint land under it.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& monster : map.monsters()) {
        const Position place = map.position(monster);
        if (!map.map().contains(place) || !is_on_water(map, place)) continue;
        const Object* unguarded = nullptr;
        Position entrance;
        bool guards_on_water = false;
        for_each_entrance_around(map, place, [&](const Object& object, Position at) {
          if (!is_worth_guarding(map.type(object))) return;
          if (is_on_water(map, at)) {
            guards_on_water = true;
          } else if (!has_guard_on_land(map, at)) {
            unguarded = &object;
            entrance = at;
          }
        });
        if (unguarded == nullptr) continue;
        report
            .at(monster, "{} stands on water, so it does not guard {} on land at {}", map.name(monster),
                map.name(*unguarded), to_string(map.position(*unguarded)))
            .related(*unguarded)
            .oddity();
        if (guards_on_water || is_sea_creature(map, monster) || map.type(*unguarded) == ObjectClass::shipyard ||
            is_on_tiny_island(map, entrance))
          report.note_because("it seems to be there for heroes in boats");
      }
    }};

}  // namespace h3m::lint::rules

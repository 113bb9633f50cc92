#include <algorithm>
#include <map>

#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool takes_up_its_entrance(const MapView& map, const Object& object) {
  const ObjectClass type = map.type(object);
  return type != ObjectClass::event && type != ObjectClass::grail && map.town_visited_by(object) == nullptr;
}

/// `objects` have an entrance on one tile.
void check_shared_tile(const MapView& map, Report& report, Position at, Objects objects) {
  const Object* first = nullptr;
  for (const Object& object : objects) {
    if (!takes_up_its_entrance(map, object)) continue;
    if (first == nullptr) {
      first = &object;
    } else if (at == map.position(object) || at == map.position(*first)) {
      report
          .at(object, "{} shares its entrance with {}, so one of them cannot be used", map.name(object),
              map.name(*first))
          .about(at);
      if (object == *first && is_scenery(map.type(object))) report.fix_by_removing(object);
    }
  }
}

bool has_only_covered_entrances(const MapView& map, const Object& object) {
  const std::vector<Position> entrances = map.entrances(object);
  return std::all_of(entrances.begin(), entrances.end(),
                     [&](Position at) { return !map.map().contains(at) || map.derived<TileGrid>().is_wall(at); });
}

void report_covered(const MapView& map, Report& report, const Object& object, const Object& obstacle) {
  report.at(object, "{} has its entrance under {}, so it may not be usable", map.name(object), map.name(obstacle));
  if (report.target() == Engine::hota && is_scenery(map.type(obstacle)) && &obstacle < &object)
    report.severity(Severity::note);
}

/// Finds what covers each of the entrances, in one pass over all objects.
void find_obstacles(const MapView& map, Report& report, std::map<Position, const Object*> covered) {
  for (const Object& obstacle : map.map().objects) {
    if (covered.empty()) return;
    const ObjectTemplate& kind = map.template_of(obstacle);
    Mask walls = kind.blocked();
    for (std::size_t row = 0; row < walls.size(); ++row) walls[row] &= static_cast<std::uint8_t>(~kind.entrances[row]);
    for_each_tile(walls, obstacle.anchor, [&](Position at) {
      if (const auto found = covered.extract(at)) report_covered(map, report, *found.mapped(), obstacle);
    });
  }
}

}  // namespace

extern const Rule entrance_overlap{
    .id = "entrance-overlap",
    .severity = Severity::warning,
    .summary = "An entrance shares its tile with another entrance, or lies under an obstacle.",
    .explanation =
        "A tile has one thing to visit, so one of two objects cannot be used, and engines differ in which. An entrance "
        "under another object may not be usable at all. A hero or placeholder in a town's gate is fine, and so are an "
        "event and the Grail's site, which are invisible. In HotA, whose own maps do it, scenery that is drawn beneath "
        "an entrance is a note.",
    .advice = "Move one of the objects. Suppress the finding where something is hidden on purpose.",
    .fix = "Removes a piece of scenery that exactly repeats another.",
    .check = [](const MapView& map, Report& report) {
      const TileGrid& grid = map.derived<TileGrid>();
      std::map<Position, const Object*> covered;
      grid.for_each_entrance([&](std::size_t tile, Objects objects) {
        if (objects.size() > 1) check_shared_tile(map, report, map.map().tile_position(tile), objects);
        if (!grid.is_wall(tile)) return;
        for (const Object& object : objects) {
          if (takes_up_its_entrance(map, object) && has_only_covered_entrances(map, object))
            covered.emplace(map.position(object), &object);
        }
      });
      find_obstacles(map, report, std::move(covered));
    }};

}  // namespace h3m::lint::rules

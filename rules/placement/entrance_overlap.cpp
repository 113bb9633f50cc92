#include <algorithm>
#include <array>
#include <map>

#include "detail/severities.hpp"
#include "h3m/analysis/detail/tile_planes.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool takes_up_its_entrance(const MapView& map, const Object& object) {
  const ObjectClass type = map.type(object);
  return type != ObjectClass::event && type != ObjectClass::grail && map.town_visited_by(object) == nullptr;
}

/// Whether the object goes away after a visit, and so uncovers the other.
bool is_removed_by_a_visit(ObjectClass type) {
  using enum ObjectClass;
  constexpr std::array others{pandoras_box,    border_guard, campfire,   flotsam,   ocean_bottle,       prison,
                              random_resource, resource,     scholar,    sea_chest, shipwreck_survivor, spell_scroll,
                              treasure_chest,  quest_guard,  hota_pickup};
  return is_artifact(type) || is_monster(type) || is_hero(type) || std::ranges::count(others, type) > 0;
}

void lower_if_stacked_on_purpose(const MapView& map, Report& report, const Object& one, const Object& other) {
  const auto is_monolith = [](ObjectClass type) {
    return type >= ObjectClass::monolith_entrance && type <= ObjectClass::two_way_monolith;
  };
  if (one.template_index == other.template_index && one.body == other.body) {
    report.note_because("the two objects are equal");
  } else if (is_removed_by_a_visit(map.type(one)) || is_removed_by_a_visit(map.type(other))) {
    report.note_because("one of the two goes away after a visit");
  } else if (is_monolith(map.type(one)) && is_monolith(map.type(other))) {
    report.note_because("authors put monoliths on one tile on purpose");
  }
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
          .at(object, "{} and {} have their entrances on the same tile, so a hero can visit only one", map.name(object),
              map.name(*first))
          .about(at)
          .oddity("shared");
      lower_if_stacked_on_purpose(map, report, object, *first);
    }
  }
}

bool has_only_covered_entrances(const MapView& map, const Object& object) {
  const std::vector<Position> entrances = map.entrances(object);
  return std::all_of(entrances.begin(), entrances.end(),
                     [&](Position at) { return !map.map().contains(at) || map.derived<TileGrid>().is_wall(at); });
}

void report_covered(const MapView& map, Report& report, const Object& object, const Object& obstacle) {
  // Class 0 is called "Nothing".
  const bool has_name = map.type(obstacle) != ObjectClass{};
  report
      .at(object, "The entrance of {} is covered by {} at {}", map.name(object),
          has_name ? map.name(obstacle) : "an obstacle", to_string(map.position(obstacle)))
      .related(obstacle)
      .severity(vcmi_only_severity(report))
      .oddity("covered");
}

/// Finds what covers each of the entrances, in one pass over all objects.
void find_obstacles(const MapView& map, Report& report, std::map<Position, const Object*> covered) {
  for (const Object& obstacle : map.map().objects) {
    if (covered.empty()) return;
    for_each_tile(h3m::detail::walls_of(map.template_of(obstacle)), obstacle.anchor, [&](Position at) {
      if (const auto found = covered.extract(at)) report_covered(map, report, *found.mapped(), obstacle);
    });
  }
}

}  // namespace

extern const Rule entrance_overlap{
    .id = "entrance-overlap",
    .severity = Severity::warning,
    .summary = "Two entrances are on one tile, or an obstacle covers an entrance.",
    .explanation =
        "A hero can visit only one object on a tile. It is a note if the objects are equal, if one of them can be "
        "picked up or defeated, if both are monoliths, or if the map does this three or more times. The original game "
        "lets a hero use a covered entrance, so that is a note, except for VCMI.",
    .advice = "Move one of the objects.",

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
      if (report.wants(vcmi_only_severity(report))) find_obstacles(map, report, std::move(covered));
    }};

}  // namespace h3m::lint::rules

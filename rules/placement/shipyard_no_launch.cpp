#include <algorithm>
#include <cstdlib>

#include "detail/routes.hpp"
#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"
#include "h3m/analysis/reach/detail/questions/surroundings.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool can_become_free_water(const MapView& map, Position at) {
  if (!map.map().contains(at) || map.map().tile(at).terrain != Terrain::water) return false;
  const auto& grid = map.derived<TileGrid>();
  const auto goes_away = [&](const Object& object) {
    return is_removed_by_a_visit(map.template_of(object)) || entrance_kind_of(map, object) == EntranceKind::invisible;
  };
  return !grid.is_permanent_wall(map.map().tile_index(at)) && std::ranges::all_of(grid.entrances_at(at), goes_away);
}

bool has_launch_tile(const MapView& map, Position entrance) {
  for (int y = entrance.y - 1; y <= entrance.y + 1; ++y) {
    for (int x = entrance.x - 2; x <= entrance.x + 2; ++x) {
      const bool under_shipyard = y == entrance.y && std::abs(x - entrance.x) <= 1;
      if (!under_shipyard && can_become_free_water(map, {x, y, entrance.z})) return true;
    }
  }
  return false;
}

}  // namespace

extern const Rule shipyard_no_launch{
    .id = "shipyard-no-launch",
    .severity = Severity::warning,
    .summary = "A shipyard has no free water beside it.",
    .explanation =
        "A shipyard puts its boat on one of the twelve tiles around it. If none of them is free water, it cannot build "
        "a boat. A tile with something to pick up counts as free. A tile with a buoy or another object that stays does "
        "not. It is a note if no human player can reach the shipyard.",
    .advice = "Move the shipyard to the shore, or clear the water beside it.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& shipyard : map.of(ObjectClass::shipyard)) {
        if (gives_an_airship(map, shipyard) || has_launch_tile(map, map.position(shipyard))) continue;
        report.at(shipyard, "{} cannot build a boat: no tile beside it is free water", map.name(shipyard));
        if (is_walled_in(reachability(map, report), shipyard) || !a_human_gets_to(map, report, shipyard))
          report.note_because("no human player can walk to it");
      }
    }};

}  // namespace h3m::lint::rules

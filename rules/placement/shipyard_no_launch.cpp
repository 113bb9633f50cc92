#include <cstdlib>

#include "h3m/analysis/tile_grid.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

bool has_launch_tile(const MapView& map, Position entrance) {
  for (int y = entrance.y - 1; y <= entrance.y + 1; ++y) {
    for (int x = entrance.x - 2; x <= entrance.x + 2; ++x) {
      const Position at{x, y, entrance.z};
      const bool under_shipyard = y == entrance.y && std::abs(x - entrance.x) <= 1;
      if (!under_shipyard && map.map().contains(at) && map.map().tile(at).terrain == Terrain::water &&
          !map.derived<TileGrid>().is_wall(at))
        return true;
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
        "A shipyard launches its boat on one of the twelve tiles around it. If none is open water, it can build no "
        "boat. A tile with something to pick up counts as open.",
    .advice = "Move the shipyard to the shore, or clear the water beside it.",
    .check = [](const MapView& map, Report& report) {
      for (const Object& shipyard : map.of(ObjectClass::shipyard)) {
        if (map.edition().since_hota() && map.subclass(shipyard) == subclasses::airship_yard) continue;
        if (!has_launch_tile(map, map.position(shipyard)))
          report.at(shipyard, "{} has no free water beside it, so it can build no boat", map.name(shipyard));
      }
    }};

}  // namespace h3m::lint::rules

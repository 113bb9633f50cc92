#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule town_shipyard_landlocked{
    .id = "town-shipyard-landlocked",
    .severity = Severity::warning,
    .summary = "A town has a shipyard but no water to launch a boat on.",
    .explanation =
        "A town launches boats two rows below its gate, one tile to the left or to the right. If neither tile is "
        "water, the shipyard is useless.",
    .advice = "Bring the water up to one of those tiles, or remove the shipyard.",
    .check = [](const MapView& map, Report& report) {
      const auto is_water = [&](Position at) {
        return map.map().contains(at) && map.map().tile(at).terrain == Terrain::water;
      };
      for (const Object& town : map.towns()) {
        if (!starts_with(*town.body.get<Town>(), Building::shipyard) ||
            !faction_has(faction_of(map, town), Building::shipyard, map.edition()))
          continue;
        const Position gate = map.position(town);
        const Position left{gate.x - 1, gate.y + 2, gate.z};
        const Position right{gate.x + 1, gate.y + 2, gate.z};
        if (is_water(left) || is_water(right)) continue;
        report.at(town, "{} has a shipyard, but neither {} nor {} is water, so it can launch no boat", map.name(town),
                  to_string(left), to_string(right));
      }
    }};

}  // namespace h3m::lint::rules

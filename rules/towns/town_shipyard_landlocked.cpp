#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule town_shipyard_landlocked{
    .id = "town-shipyard-landlocked",
    .severity = Severity::warning,
    .summary = "A town has a shipyard but no water for its boats.",
    .explanation =
        "A town puts its boat two rows below its gate, one tile to the left or right. It is a note if the town has 25 "
        "or more buildings, as after \"Build all\", or if no water is near the gate.",
    .advice = "Paint water on one of the two tiles, or remove the shipyard.",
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
        report.at(town, "{} has a shipyard, but neither {} nor {} is water, so it cannot build a boat", map.name(town),
                  to_string(left), to_string(right));
        bool is_near_water = false;
        for (int y = gate.y + 1; y <= gate.y + 4; ++y) {
          for (int x = gate.x - 3; x <= gate.x + 3; ++x) is_near_water = is_near_water || is_water({x, y, gate.z});
        }
        if (town.body.get<Town>()->built.size() >= 25) report.note_because("the town starts with almost all buildings");
        if (!is_near_water) report.note_because("no water is near the gate");
      }
    }};

}  // namespace h3m::lint::rules

#include "h3m/analysis/reach/detail/ways/shipyards.hpp"

#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/analysis/reach/detail/ground/entrance_kind.hpp"

namespace h3m::detail {
namespace {

bool can_build_boats(const MapView& view, const Object& object) {
  const Town* town = object.body.get<Town>();
  if (town == nullptr) return view.type(object) == ObjectClass::shipyard && !gives_an_airship(view, object);
  if (starts_with(*town, Building::shipyard) || event_builds(*town, Building::shipyard)) return true;
  const Faction faction = faction_of(view, object);
  return faction_has(faction, Building::shipyard, view.edition()) &&
         !disabled_requirement(*town, faction, Building::shipyard);
}

}  // namespace

std::vector<Position> launch_tiles(const MapView& view, const Object& yard) {
  if (!can_build_boats(view, yard)) return {};
  const Position at = view.position(yard);
  if (is_town(view.type(yard))) return {{at.x - 1, at.y + 2, at.z}, {at.x + 1, at.y + 2, at.z}};
  std::vector<Position> around;
  for (int y = at.y - 1; y <= at.y + 1; ++y) {
    for (int x = at.x - 2; x <= at.x + 2; ++x) around.push_back({x, y, at.z});
  }
  return around;
}

}  // namespace h3m::detail

#include "h3m/analysis/balance/detail/movement_costs.hpp"

#include <cstddef>

namespace h3m::detail {
namespace {

/// Troops pay no penalty on their native terrain. That of the other factions has none anyway.
StepCost cost_of_terrain(Terrain terrain, Faction faction) {
  constexpr StepCost plain;
  switch (terrain) {
    case Terrain::rough: return faction == Faction::stronghold ? plain : StepCost{125, 176};
    case Terrain::wasteland: return faction == Faction::factory ? plain : StepCost{125, 176};
    case Terrain::sand: return {150, 212};
    case Terrain::snow: return faction == Faction::tower || faction == Faction::bulwark ? plain : StepCost{150, 212};
    case Terrain::swamp: return faction == Faction::fortress || faction == Faction::cove ? plain : StepCost{175, 247};
    default: return plain;
  }
}

StepCost cost_of_surface(std::size_t bits, Faction faction) {
  const auto terrain = static_cast<Terrain>(bits & surface::terrain);
  if (terrain == Terrain::water) return (bits & surface::winds) != 0 ? StepCost{66, 93} : StepCost{};
  switch (static_cast<Road>((bits & surface::road) >> 4)) {
    case Road::dirt: return {75, 106};
    case Road::gravel: return {65, 91};
    case Road::cobblestone: return {50, 70};
    default: return cost_of_terrain(terrain, faction);
  }
}

}  // namespace

MovementCosts movement_costs(Faction faction) {
  MovementCosts costs;
  for (std::size_t bits = 0; bits < costs.size(); ++bits) costs[bits] = cost_of_surface(bits, faction);
  return costs;
}

}  // namespace h3m::detail

#include "h3m/analysis/reach/detail/ways/magic.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/ground/disjoint_sets.hpp"

namespace h3m::detail {
namespace {

/// Calls `function(land, water)` wherever land touches open water.
template <class Function>
void for_each_shore(const Places& places, Function function) {
  const Regions& regions = places.regions();
  for (const Border& border : regions.borders) {
    const Run* land = &regions.runs[border.upper];
    const Run* water = &regions.runs[border.lower];
    if (places.of(*land).is_water()) std::swap(land, water);
    const Place& sea = places.of(*water);
    if (!border.closed && !places.of(*land).is_water() && sea.is_water() && !sea.is_threshold())
      function(places.of(*land), water->region);
  }
}

/// Calls `function(water, boat)` wherever a tile of water touches an empty boat.
template <class Function>
void for_each_water_beside_a_boat(const Places& places, Function function) {
  const Regions& regions = places.regions();
  for (const Border& border : regions.borders) {
    const Run& upper = regions.runs[border.upper];
    const Run& lower = regions.runs[border.lower];
    if ((upper.footing & lower.footing & footing::water) == 0 || border.closed || !border.sailable) continue;
    if (places.of(lower).is_empty_boat()) function(upper.region, places.of(lower));
    if (places.of(upper).is_empty_boat()) function(lower.region, places.of(upper));
  }
}

/// Tiles of one row without rock between them.
struct Sky {
  std::uint32_t first_tile = 0;
  std::uint32_t end_tile = 0;
};

std::vector<Sky> find_skies(const Map& map) {
  std::vector<Sky> skies;
  const Tile* const tiles = map.tiles.data();
  for (std::uint32_t tile = 0; tile < map.tiles.size();) {
    for (const std::uint32_t row_end = tile + map.size(); tile < row_end;) {
      while (tile < row_end && tiles[tile].terrain == Terrain::rock) ++tile;
      const std::uint32_t first = tile;
      while (tile < row_end && tiles[tile].terrain != Terrain::rock) ++tile;
      if (tile != first) skies.push_back({first, tile});
    }
  }
  return skies;
}

DisjointSets join_skies(const std::vector<Sky>& skies, std::uint32_t width) {
  DisjointSets sets(skies.size());
  std::uint32_t first_upper = 0;
  for (std::uint32_t lower = 0; lower < skies.size(); ++lower) {
    const std::uint32_t row = skies[lower].first_tile / width;
    if (row % width == 0) continue;
    const std::uint32_t from = std::max(skies[lower].first_tile - 1, row * width) - width;
    const std::uint32_t end = std::min(skies[lower].end_tile + 1, (row + 1) * width) - width;
    while (skies[first_upper].end_tile <= from) ++first_upper;
    for (std::uint32_t upper = first_upper; skies[upper].first_tile < end; ++upper) sets.join(upper, lower);
  }
  return sets;
}

}  // namespace

void link_summon_boat(const Places& places, Network& network, Node caster) {
  for_each_shore(places, [&](const Place& land, RegionId water) {
    network.add({land.departure, places.all()[water].arrival, caster, Way::summon_boat});
  });
}

void link_past_boats(const Places& places, Network& network, Node caster, Way way) {
  for_each_water_beside_a_boat(places, [&](RegionId water, const Place& boat) {
    network.add({places.all()[water].departure, boat.departure, caster, way});
  });
}

void link_water_walk(const Places& places, Network& network, Node caster) {
  // One who walks is in no boat: he visits nothing at sea but boats, and needs neither a beach nor room for a diagonal.
  const Regions& regions = places.regions();
  DisjointSets waters(places.all().size());
  for (const Border& border : regions.borders) {
    const Run& upper = regions.runs[border.upper];
    const Run& lower = regions.runs[border.lower];
    if (upper.footing == footing::water && lower.footing == footing::water) waters.join(upper.region, lower.region);
  }
  std::vector<Node> crossings(places.all().size(), nodes::never);
  for_each_shore(places, [&](const Place& land, RegionId water) {
    Node& crossing = crossings[waters.find(water)];
    if (crossing == nodes::never) crossing = network.add_node();
    network.add({land.departure, crossing, caster, Way::water_walk});
    network.add({crossing, land.arrival, caster});
  });
  for_each_water_beside_a_boat(places, [&](RegionId water, const Place& boat) {
    if (const Node crossing = crossings[waters.find(water)]; crossing != nodes::never)
      network.add({crossing, boat.arrival, caster});
  });
}

void link_flight(const Map& map, const Places& places, Network& network, Node caster) {
  const std::vector<Sky> skies = find_skies(map);
  DisjointSets sets = join_skies(skies, map.size());
  std::vector<Node> airs(skies.size(), nodes::never);
  RegionId last_region = Regions::none;
  std::uint32_t sky = 0;
  for (const Run& run : places.regions().runs) {
    if (run.region <= last_region) continue;
    last_region = run.region;
    const Place& place = places.of(run);
    const bool can_land = place.is_water() ? place.is_empty_boat() : !place.is_removable_wall();
    if (!can_land || map.tiles[run.first_tile].terrain == Terrain::rock) continue;
    while (skies[sky].end_tile <= run.first_tile) ++sky;
    Node& air = airs[sets.find(sky)];
    if (air == nodes::never) air = network.add_node();
    if (!place.is_water()) network.add({place.departure, air, caster, Way::flight});
    network.add({air, place.arrival, caster});
  }
}

void link_friendly_towns(const MapView& view, const Places& places, Network& network, Node hub) {
  for (const Object& town : view.towns()) {
    const Node friendly = network.add_node(Sharing::allies);
    network.add_gain(places.of(town).arrival, friendly);
    network.add({hub, places.of(town).departure, friendly});
  }
}

}  // namespace h3m::detail

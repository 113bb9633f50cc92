#include "h3m/analysis/reach/detail/ways/spells.hpp"

#include <algorithm>

#include "h3m/analysis/detail/tile_planes.hpp"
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
    if (!border.closed && !places.of(*land).is_water() && sea.is_water() && !sea.is_stop())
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
    if ((upper.passability & lower.passability & passability::water) == 0 || border.closed || !border.sailable)
      continue;
    if (places.of(lower).is_empty_boat()) function(upper.region, places.of(lower));
    if (places.of(upper).is_empty_boat()) function(lower.region, places.of(upper));
  }
}

/// Tiles of one row without rock between them.
struct FlightRun {
  std::uint32_t first_tile = 0;
  std::uint32_t end_tile = 0;
};

std::vector<FlightRun> find_flight_runs(const TilePlanes& planes, std::uint32_t width) {
  std::vector<FlightRun> flight_runs;
  for (int row = 0; row < planes.rows(); ++row) {
    std::uint64_t is_open_before = 0;
    for (std::uint32_t first = row * width; const TileBits& bits : planes.row(row)) {
      const std::uint64_t open = bits.land | bits.water;
      const std::uint64_t after_open = open << 1 | is_open_before;
      std::size_t unended = flight_runs.size() - static_cast<std::size_t>(is_open_before);
      for_each_bit(open & ~after_open, [&](int bit) { flight_runs.push_back({first + bit}); });
      for_each_bit(after_open & ~open, [&](int bit) { flight_runs[unended++].end_tile = first + bit; });
      is_open_before = open >> 63;
      first += 64;
    }
  }
  return flight_runs;
}

DisjointSets join_flight_runs(const std::vector<FlightRun>& flight_runs, std::uint32_t width) {
  DisjointSets sets(flight_runs.size());
  std::uint32_t first_upper = 0;
  for (std::uint32_t lower = 0; lower < flight_runs.size(); ++lower) {
    const std::uint32_t row = flight_runs[lower].first_tile / width;
    if (row % width == 0) continue;
    const std::uint32_t from = std::max(flight_runs[lower].first_tile - 1, row * width) - width;
    const std::uint32_t end = std::min(flight_runs[lower].end_tile + 1, (row + 1) * width) - width;
    while (flight_runs[first_upper].end_tile <= from) ++first_upper;
    for (std::uint32_t upper = first_upper; flight_runs[upper].first_tile < end; ++upper) sets.join(upper, lower);
  }
  return sets;
}

}  // namespace

void link_summon_boat(const Places& places, AndOrGraph& graph, Node caster) {
  for_each_shore(places, [&](const Place& land, RegionId water) {
    graph.add({land.departure, places.all()[water].arrival, caster, Way::summon_boat});
  });
}

void link_past_boats(const Places& places, AndOrGraph& graph, Node caster, Way way) {
  for_each_water_beside_a_boat(places, [&](RegionId water, const Place& boat) {
    graph.add({places.all()[water].departure, boat.departure, caster, way});
  });
}

void link_water_walk(const Places& places, AndOrGraph& graph, Node caster) {
  // One who walks is in no boat: he visits nothing at sea but boats, and needs neither a landing nor room for a
  // diagonal.
  const Regions& regions = places.regions();
  DisjointSets waters(places.all().size());
  for (const Border& border : regions.borders) {
    const Run& upper = regions.runs[border.upper];
    const Run& lower = regions.runs[border.lower];
    if (upper.passability == passability::water && lower.passability == passability::water)
      waters.join(upper.region, lower.region);
  }
  std::vector<Node> crossings(places.all().size(), nodes::never);
  for_each_shore(places, [&](const Place& land, RegionId water) {
    Node& crossing = crossings[waters.find(water)];
    if (crossing == nodes::never) crossing = graph.add_node();
    graph.add({land.departure, crossing, caster, Way::water_walk});
    graph.add({crossing, land.arrival, caster});
  });
  for_each_water_beside_a_boat(places, [&](RegionId water, const Place& boat) {
    if (const Node crossing = crossings[waters.find(water)]; crossing != nodes::never)
      graph.add({crossing, boat.arrival, caster});
  });
}

void link_flight(const MapView& view, const Places& places, AndOrGraph& graph, Node caster) {
  const Map& map = view.map();
  const std::vector<FlightRun> flight_runs = find_flight_runs(view.derived<TilePlanes>(), map.size());
  DisjointSets sets = join_flight_runs(flight_runs, map.size());
  std::vector<Node> hubs(flight_runs.size(), nodes::never);
  std::uint32_t flight_run = 0;
  for (const std::uint32_t first : places.regions().first_runs) {
    const Run& run = places.regions().runs[first];
    const Place& place = places.of(run);
    const bool can_land = place.is_water() ? place.is_empty_boat() : !place.is_removable_wall();
    if (!can_land || map.tiles[run.first_tile].terrain == Terrain::rock) continue;
    while (flight_runs[flight_run].end_tile <= run.first_tile) ++flight_run;
    Node& hub = hubs[sets.find(flight_run)];
    if (hub == nodes::never) hub = graph.add_node();
    if (!place.is_water()) graph.add({place.departure, hub, caster, Way::flight});
    graph.add({hub, place.arrival, caster});
  }
}

void link_friendly_towns(const MapView& view, const Places& places, AndOrGraph& graph, Node hub) {
  for (const Object& town : view.towns()) {
    const Node friendly = graph.add_node(Sharing::allies);
    graph.add_gain(places.of(town).arrival, friendly);
    graph.add({hub, places.of(town).departure, friendly});
  }
}

}  // namespace h3m::detail

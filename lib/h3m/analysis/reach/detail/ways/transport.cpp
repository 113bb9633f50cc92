#include "h3m/analysis/reach/detail/ways/transport.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/ways/shipyards.hpp"
#include "h3m/analysis/reach/detail/ways/teleports.hpp"

namespace h3m::detail {
namespace {

void link_through_hub(const Places& places, AndOrGraph& graph, const TeleportGroup& group) {
  const Node hub = graph.add_node();
  for (const Object* entrance : group.entrances) {
    places.for_each_entrance(*entrance, [&](const Place& place) {
      graph.add({.from = place.arrival, .to = hub, .way = Way::portal, .via = entrance});
    });
  }
  for (const Object* exit : group.exits)
    places.for_each_entrance(*exit, [&](const Place& place) { graph.add({hub, place.departure}); });
}

/// A hero walks across a one-way entrance only if it does not send him off: because it has no exit, or by the trick of
/// parking other heroes on the exits.
void link_across_entrances(const Places& places, AndOrGraph& graph, const TeleportGroup& group) {
  for (const Object* entrance : group.entrances) {
    const Place& place = places.of(*entrance);
    if (place.object == entrance && (place.passability & passability::covered) == 0)
      graph.add({place.arrival, place.departure, nodes::allowing(group.works() ? Means::any_spell : Means::travel)});
  }
}

/// A new boat is of use only to a hero who can get to a shore beside it.
void link_launches(const Map& map, Places& places, AndOrGraph& graph, const Object& yard,
                   const std::vector<Position>& tiles) {
  std::vector<std::pair<Node, Node>> boardings;
  for (const Position tile : tiles) {
    const Place& water = places.at(tile);
    if (!water.is_water() || water.is_stop()) continue;
    for_each_neighbour(map, tile, [&](Position beside) {
      const Place& shore = places.at(beside);
      const std::pair boarding{shore.departure, water.arrival};
      if ((shore.passability & passability::land) != 0 && std::count(boardings.begin(), boardings.end(), boarding) == 0)
        boardings.push_back(boarding);
    });
  }
  if (boardings.empty()) return;
  const Node usable = graph.add_node(Sharing::allies);
  graph.add_gain(places.visit(yard), usable);
  graph.add_gain(nodes::being(owner_of(yard)), usable);
  for (const auto& [shore, water] : boardings)
    graph.add({.from = shore, .to = water, .condition = usable, .way = Way::boat, .via = &yard});
}

}  // namespace

void link_starts(const std::vector<const Object*>& starts, const Places& places, AndOrGraph& graph) {
  for (const Object* start : starts) {
    places.for_each_entrance(*start, [&](const Place& place) {
      graph.add({nodes::being(owner_of(*start)), place.departure, nodes::always, Way::start, false, start});
    });
  }
}

void link_portals(const MapView& view, const Places& places, AndOrGraph& graph, GateOrder order) {
  for (const TeleportGroup& group : view.derived<Teleports>().groups) {
    if (group.works()) link_through_hub(places, graph, group);
    if (group.one_way) link_across_entrances(places, graph, group);
  }
  const GatePairs gates(view, order);
  for (const auto [above, below] : gates.pairs)
    link_through_hub(places, graph, {.entrances = {above, below}, .exits = {above, below}});
}

void link_shipyards(const MapView& view, Places& places, AndOrGraph& graph) {
  for (const Objects yards : {view.of(ObjectClass::shipyard), view.towns()}) {
    for (const Object& yard : yards) link_launches(view.map(), places, graph, yard, launch_tiles(view, yard));
  }
}

}  // namespace h3m::detail

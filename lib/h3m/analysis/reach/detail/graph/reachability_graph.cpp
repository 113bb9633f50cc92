#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

#include <algorithm>

#include "h3m/analysis/reach/detail/ways/spell_sources.hpp"
#include "h3m/analysis/reach/detail/ways/spells.hpp"
#include "h3m/analysis/reach/detail/ways/transport.hpp"
#include "h3m/analysis/tile_grid.hpp"

namespace h3m::detail {
namespace {

bool is_town_gate(const MapView& view, const Object& object) {
  return view.edition().since_hota() && view.type(object) == ObjectClass::hota_site &&
         view.subclass(object) == subclasses::town_gate;
}

std::vector<const Object*> hota_transports(const MapView& view) {
  std::vector<const Object*> found;
  for (const ObjectClass type : {ObjectClass::boat, ObjectClass::shipyard, ObjectClass::hota_site}) {
    for (const Object& object : view.of(type)) {
      if (gives_an_airship(view, object) || is_town_gate(view, object)) found.push_back(&object);
    }
  }
  return found;
}

std::vector<const Object*> find_starts(const MapView& view) {
  std::vector<const Object*> starts;
  for (const Objects group : {view.towns(), view.heroes(), view.of(ObjectClass::hero_placeholder)}) {
    for (const Object& object : group) {
      if (view.is_active(owner_of(object))) starts.push_back(&object);
    }
  }
  return starts;
}

std::vector<PlayerMask> teams_of(const MapView& view, PlayerMask humans) {
  std::vector<PlayerMask> sides;
  for (const Player human : players_in(humans)) {
    const PlayerMask side = team_of(view, human);
    if (std::find(sides.begin(), sides.end(), side) == sides.end()) sides.push_back(side);
  }
  return sides;
}

}  // namespace

ReachabilityGraph::ReachabilityGraph(const MapView& view, const ReachOptions& options)
    : view_(view),
      carry_over_(options.campaign || !view.of(ObjectClass::hero_placeholder).empty()),
      places_(view, graph_),
      locks_(view, places_, graph_, carry_over_),
      goal_(view, places_, locks_, graph_),
      starts_(find_starts(view)) {
  for (const Object* start : starts_) starters_ |= mask_of(owner_of(*start));
  human_sides_ = teams_of(view, starters_ & humans_of(view));
  link_starts(starts_, places_, graph_);
  link_portals(view, places_, graph_, options.gate_order);
  link_shipyards(view, places_, graph_);
  for (const Object* transport : hota_transports(view)) {
    has_hota_transport_ = true;
    if (is_town_gate(view, *transport)) {
      graph_.add({.from = places_.of(*transport).arrival, .to = town_hub(), .way = Way::portal, .via = transport});
    } else {
      graph_.add_gain(places_.visit(*transport), flier(), transport);
    }
  }
}

Node ReachabilityGraph::flier() {
  if (flier_ == nodes::never) link_flight(view_, places_, graph_, flier_ = graph_.add_node());
  return flier_;
}

Node ReachabilityGraph::town_hub() {
  if (town_hub_ == nodes::never) link_friendly_towns(view_, places_, graph_, town_hub_ = graph_.add_node());
  return town_hub_;
}

/// The links of Dimension Door cost the most, and many maps place no source of it.
void ReachabilityGraph::add_spells(Means means) {
  if (means == Means::travel) return;
  if (town_portal_ == nodes::never) add_all_but_dimension_door();
  if (!unlinked_jumper_ || !has_spell_source(graph_, *unlinked_jumper_, means)) return;
  link_dimension_door(view_.map(), places_, graph_, *unlinked_jumper_);
  unlinked_jumper_.reset();
}

void ReachabilityGraph::add_all_but_dimension_door() {
  const auto casters = [&](SpellId spell) {
    return link_spell_sources(view_, places_, locks_, graph_, spell, carry_over_);
  };
  const Node flight = flier();
  graph_.add_gain(casters(SpellId::fly), flight);
  const Node summoner = casters(SpellId::summon_boat);
  link_summon_boat(places_, graph_, summoner);
  if (!view_.of(ObjectClass::boat).empty()) {
    link_past_boats(places_, graph_, summoner, Way::summon_boat);
    link_past_boats(places_, graph_, casters(scuttle_boat), Way::scuttle_boat);
  }
  link_water_walk(places_, graph_, casters(SpellId::water_walk));
  unlinked_jumper_ = casters(SpellId::dimension_door);
  town_portal_ = casters(SpellId::town_portal);
  graph_.add({.from = town_portal_, .to = town_hub(), .way = Way::town_portal, .moves = false});
}

Flood ReachabilityGraph::new_flood(Means means) {
  add_spells(means);
  Flood flood(view_, graph_);
  for (const Shortage& shortage : shortages(means)) flood.withhold(shortage.lock->satisfied);
  return flood;
}

Flood ReachabilityGraph::new_cautious_flood() const {
  Flood flood(view_, graph_);
  for (const Lock* lock : locks_.counted_quests()) flood.withhold(lock->satisfied);
  return flood;
}

void ReachabilityGraph::release_counted_quests(Flood& flood, Means means) {
  add_spells(means);
  for (const Lock* lock : locks_.counted_quests()) flood.release(lock->satisfied);
  for (const Shortage& shortage : shortages(means)) flood.withhold(shortage.lock->satisfied);
}

const Flood& ReachabilityGraph::cautious_flood(Means means) {
  const auto level = static_cast<std::size_t>(means);
  std::optional<Flood>& kept = cautious_floods_[level];
  if (kept) return *kept;
  add_spells(means);
  for (std::size_t lower = level; lower > 0 && !kept; --lower) kept = cautious_floods_[lower - 1];
  if (!kept) kept = new_cautious_flood();
  kept->allow(means);
  return *kept;
}

const std::vector<Shortage>& ReachabilityGraph::shortages(Means means) {
  auto& kept = shortages_[static_cast<std::size_t>(means)];
  if (kept) return *kept;
  if (locks_.counted().empty()) return kept.emplace();
  return kept.emplace(find_shortages(locks_, cautious_flood(means), means));
}

const Flood& ReachabilityGraph::flood(Means means) {
  if (locks_.counted().empty()) return cautious_flood(means);
  std::optional<Flood>& kept = floods_[static_cast<std::size_t>(means)];
  if (!kept) {
    kept = cautious_flood(means);
    release_counted_quests(*kept, means);
    kept->allow(means);
  }
  return *kept;
}

PlayerMask ReachabilityGraph::visitors(const Flood& flood, const Object& object) const {
  PlayerMask players = 0;
  places_.for_each_entrance(object, [&](const Place& place) { players |= flood.holders(place.arrival); });
  return players;
}

const std::vector<const Object*>& ReachabilityGraph::unvisited() {
  if (unvisited_) return *unvisited_;
  const Flood& travel = flood(Means::travel);
  unvisited_.emplace();
  const auto& grid = view_.derived<TileGrid>();
  for (const Run& run : places_.regions().runs) {
    if (travel.holders(places_.of(run).arrival) != 0) continue;
    for (std::size_t tile = run.first_tile; tile < run.first_tile + run.end_x - run.x; ++tile) {
      if (!grid.is_entrance(tile)) continue;
      for (const Object& object : grid.entrances_at(tile)) unvisited_->push_back(&object);
    }
  }
  std::sort(unvisited_->begin(), unvisited_->end());
  unvisited_->erase(std::unique(unvisited_->begin(), unvisited_->end()), unvisited_->end());
  std::erase_if(*unvisited_, [&](const Object* object) { return visitors(travel, *object) != 0; });
  return *unvisited_;
}

bool ReachabilityGraph::can_come_to(const Flood& flood, const Object& hero, PlayerMask side) const {
  if (!view_.is_active(owner_of(hero))) return false;
  bool met = false;
  const auto meets = [&](Node node) { return met = graph_.tiles(node) != 0 && flood.has(node, side); };
  search_moves(graph_, flood, {places_.of(hero).departure}, {.players = mask_of(owner_of(hero)), .is_enough = meets});
  return met;
}

std::vector<Objective> ReachabilityGraph::missed(const Flood& flood, const std::vector<Objective>& objectives,
                                                 PlayerMask side) const {
  const bool hunts_a_hero = view_.header().victory.type == VictoryType::defeat_hero;
  std::vector<Objective> result;
  for (const Objective& objective : objectives) {
    if (flood.has(objective.node, side) || (mask_of(owner_of(*objective.object)) & side) != 0) continue;
    if (hunts_a_hero && !is_town(view_.type(*objective.object)) && can_come_to(flood, *objective.object, side))
      continue;
    result.push_back(objective);
  }
  return result;
}

bool ReachabilityGraph::can_win(const Flood& flood, PlayerMask side) const {
  const bool has_enemy = (flood.active() & ~side) != 0;
  if (goal_.is_special && missed(flood, goal_.special, side).empty()) return true;
  return goal_.allows_standard && (has_enemy || !goal_.is_special) && missed(flood, goal_.towns, side).empty();
}

}  // namespace h3m::detail

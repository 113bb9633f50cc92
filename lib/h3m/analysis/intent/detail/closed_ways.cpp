#include "h3m/analysis/intent/detail/closed_ways.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"
#include "h3m/analysis/scripts.hpp"
#include "h3m/names/facts.hpp"

namespace h3m {
namespace {

bool has_own_text(const Object& object) {
  if (const auto* sign = object.body.get<Sign>()) return !sign->message.empty();
  const Guard* guard = guard_of(object);
  return guard != nullptr && !guard->message.empty();
}

}  // namespace

std::string spell_or_script_opens(const Reachability& reach, std::optional<Means> means, const Obstacle& obstacle) {
  // Only ERM can move heroes and remove objects. All else in the blind spot is unlikely to be meant for one tile.
  const bool is_thin = obstacle.is_no_thicker_than(1);
  if (!reach.blind_spot().empty() && (!is_thin || has_erm_scripts(reach.graph().view().map())))
    return fmt::format("the map's {} may open a way", reach.blind_spot());
  if (!means) return {};
  if (means == Means::placed_spells) return "the map provides a spell or a trick for this";
  if (reach.carries_over()) return "a hero from an earlier scenario may know a spell for this";
  return obstacle.kind == Obstacle::Kind::water ? "a mage guild may teach a spell that crosses water" : "";
}

bool can_leave_by_placed_spell(const Reachability& reach, const Object& object, PlayerMask players) {
  detail::ReachabilityGraph& reach_graph = reach.graph();
  const detail::Flood& flood = reach_graph.flood(Means::placed_spells);
  bool found = false;
  reach_graph.and_or_graph().for_each_link(
      reach_graph.places().of(object).departure, detail::AndOrGraph::as_from,
      [&](const detail::Link& link) { found = found || (link.way > Way::boat && flood.has(link.condition, players)); });
  return found;
}

std::string part_of_the_story(const MapView& view, const Object& object) {
  const Position here = view.position(object);
  const auto is_beside = [&](const Object& other) {
    const Position there = view.position(other);
    const int range = view.type(other) == ObjectClass::sign ? 2 : 1;
    return there.z == here.z && std::abs(there.x - here.x) <= range && std::abs(there.y - here.y) <= range;
  };
  for (const Objects group : {view.of(ObjectClass::sign), view.of(ObjectClass::event)}) {
    for (const Object& other : group) {
      if (has_own_text(other) && is_beside(other))
        return fmt::format("the text of {} at {} may explain it", view.name(other), to_string(view.position(other)));
    }
  }
  for (const Objects heroes : {view.heroes(), view.of(ObjectClass::hero_placeholder)}) {
    for (const Object& hero : heroes) {
      if (is_beside(hero) && view.town_visited_by(hero) == nullptr)
        return "a hero starts beside it, so it may only show where the hero came from";
    }
  }
  return {};
}

bool is_often_decoration(const MapView& view, const Object& object) {
  switch (const ObjectClass type = view.type(object)) {
    using enum ObjectClass;
    case altar_of_sacrifice:
    case boat:
    case buoy:
    case campfire:
    case corpse:
    case derelict_ship:
    case faerie_ring:
    case flotsam:
    case fountain_of_fortune:
    case fountain_of_youth:
    case idol_of_fortune:
    case lean_to:
    case lighthouse:
    case magic_spring:
    case magic_well:
    case mermaids:
    case oasis:
    case observatory:
    case ocean_bottle:
    case pillar_of_fire:
    case pyramid:  // WoG keeps its own objects in this class.
    case rally_flag:
    case sanctuary:
    case shipwreck:
    case sign:
    case sirens:
    case snow_trading_post:
    case swan_pond:
    case tavern:
    case temple:
    case trading_post:
    case wagon:
    case warriors_tomb:
    case whirlpool: return true;
    default: return is_monster(type) || is_garrison(type) || !first_edition(type);
  }
}

}  // namespace h3m

#include "h3m/analysis/reach/detail/causes/explainer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/analysis/reach/detail/ground/disjoint_sets.hpp"

namespace h3m {

using detail::Lock;
using detail::Node;
using detail::Place;

/// Nodes that none of the players gets share a number if steps, barriers or portals connect them.
Node Explainer::area_of(Node node) {
  if (!areas_.empty()) return areas_[node];
  const detail::Flood& flood = graph_.flood(means_);
  const detail::AndOrGraph& graph = graph_.and_or_graph();
  detail::DisjointSets sets(graph.size());
  graph.for_each_link([&](const detail::Link& link) {
    if (!link.moves || link.way > Way::boat || flood.has(link.from, players_) || flood.has(link.to, players_)) return;
    const bool ends_a_spell =
        link.way == Way::step && link.condition != detail::nodes::always && graph.tiles(link.from) == 0;
    if (!ends_a_spell) sets.join(link.from, link.to);
  });
  for (Node member = 0; member < graph.size(); ++member) areas_.push_back(sets.find(member));
  return areas_[node];
}

const Lock* Explainer::lock_before(const Object& object) {
  const Lock* found = nullptr;
  if (graph_.locks().all().empty()) return found;
  graph_.places().for_each_entrance(object, [&](const Place& place) {
    if (found == nullptr) found = chains().blockers().before(place.arrival);
  });
  return found;
}

const Object* Explainer::dead_end_before(const Object& object) {
  if (!dead_ends_) find_dead_ends();
  if (dead_ends_->empty()) return nullptr;
  const auto found = dead_ends_->find(area_of(graph_.places().of(object).arrival));
  return found != dead_ends_->end() ? found->second : nullptr;
}

Obstacle Explainer::obstacle_around(const Object& object) {
  const Node node = graph_.places().of(object).arrival;
  if (node == detail::nodes::never) return {.words = "its entrance is not on the map"};
  const detail::Flood& flood = graph_.flood(means_);
  if (flood.has(node, players_)) return {.words = "only other players can get it"};
  if (const Object* dead_end = dead_end_before(object)) {
    return {Obstacle::Kind::dead_end, 1, graph_.view().position(*dead_end),
            fmt::format("the {} closes the only way: a hero can visit it, but can never pass it",
                        detail::named_at(graph_.view(), *dead_end))};
  }
  const Node area = area_of(node);
  return walls_.find([&](const Place& place) { return areas_[place.arrival] == area; },
                     [&](const Place& place) { return flood.has(place.departure, players_); });
}

/// Adds the ground around the object, if that is out of reach and not there yet.
Explanation Explainer::with_area_of(const Object* object, Explanation explanation) {
  const detail::Places& places = graph_.places();
  const Node node = object != nullptr ? places.of(*object).arrival : detail::nodes::never;
  const detail::Flood& flood = graph_.flood(means_);
  if (node == detail::nodes::never || flood.has(node, players_)) return explanation;
  if (runs_by_area_.empty()) {
    for (const detail::Run& run : places.regions().runs) {
      const Node ground = places.of(run).arrival;
      if (!flood.has(ground, players_)) runs_by_area_[area_of(ground)].push_back(run);
    }
  }
  std::vector<detail::Run>& known = explanation.sealed_area;
  const std::vector<detail::Run>& runs = runs_by_area_[area_of(node)];
  if (known.empty() || area_of(places.of(known.front()).arrival) != area_of(node))
    known.insert(known.end(), runs.begin(), runs.end());
  return explanation;
}

Explanation Explainer::ending_at(const Object& sealed, Explanation explanation) {
  explanation.obstacle = obstacle_around(sealed);
  explanation.lines.push_back(explanation.obstacle.words);
  return with_area_of(&sealed, std::move(explanation));
}

Explanation Explainer::explain(const Lock& lock) {
  auto [explanation, sealed] = chains().follow(lock);
  if (sealed != nullptr) return ending_at(*sealed, std::move(explanation));
  const Object* last_key = explanation.keys.back();
  return with_area_of(last_key, std::move(explanation));
}

/// Those with the players on one side, and on another side ground of the same kind that the players do not reach.
void Explainer::find_dead_ends() {
  dead_ends_.emplace();
  const detail::Flood& flood = graph_.flood(means_);
  const Map& map = graph_.view().map();
  for (const Place& place : graph_.places().all()) {
    if (place.entrance_kind != EntranceKind::dead_end || (place.passability & detail::passability::covered) != 0 ||
        graph_.view().type(*place.object) == ObjectClass::monolith_entrance)
      continue;
    const Position at = graph_.view().position(*place.object);
    if (!map.contains(at)) continue;
    bool is_reached = false;
    bool leads_on = false;
    detail::for_each_neighbour(map, at, [&](Position beside) {
      const Place& other = graph_.places().at(beside);
      if (other.passability == 0 || other.is_water() != place.is_water() ||
          (place.is_water() && !detail::can_sail_between(map, at, beside)) ||
          detail::is_cut_off_to_the_north(graph_.places().regions().passability, map, at, beside))
        return;
      is_reached = is_reached || flood.has(other.departure, players_);
      leads_on = leads_on || !flood.has(other.arrival, players_);
    });
    if (is_reached && leads_on) dead_ends_->emplace(area_of(place.departure), place.object);
  }
}

std::vector<SealedArea> Explainer::areas_of(const std::vector<const Object*>& objects) {
  std::vector<SealedArea> areas;
  if (objects.empty()) return areas;
  std::unordered_map<Node, std::size_t> index_of_area;
  for (const Object* object : objects) {
    const Node number = area_of(graph_.places().of(*object).arrival);
    const auto [entry, is_new] = index_of_area.emplace(number, areas.size());
    if (is_new) areas.emplace_back();
    areas[entry->second].objects.push_back(object);
  }
  for (const Place& place : graph_.places().all()) {
    if (const auto area = index_of_area.find(area_of(place.arrival)); area != index_of_area.end())
      areas[area->second].tiles += static_cast<int>(graph_.and_or_graph().tiles(place.departure));
  }
  return areas;
}

const Object* Explainer::barrier_before(const Object& object) {
  const Lock* lock = lock_before(object);
  return lock != nullptr ? lock->object : nullptr;
}

Explanation Explainer::why_out_of_reach(const Object& object) {
  const Lock* lock = lock_before(object);
  return lock != nullptr ? with_area_of(&object, explain(*lock)) : ending_at(object);
}

Explanation Explainer::why_unobtainable(ArtifactId artifact) {
  const Node holding = graph_.locks().holding(artifact);
  if (const Lock* lock = chains().blockers().before(holding)) return explain(*lock);
  const std::vector<const Object*>& providers = chains().providers_of(holding);
  if (providers.empty()) return {};
  const Object& source = *providers.front();
  const std::string line = "for that a player must get to " + detail::named_at(graph_.view(), source);
  return ending_at(source, {.lines = {line}});
}

/// A lock waits for another only if it lacks copies, or lacks something that has a source.
bool Explainer::may_have_a_cycle() {
  const detail::Flood& cautious = graph_.cautious_flood(Means::travel);
  const auto may_be_kept_away = [&](Node need) {
    bool has_source = false;
    graph_.and_or_graph().for_each_link(need, detail::AndOrGraph::as_to,
                                        [&](const detail::Link&) { has_source = true; });
    return has_source && (players_ & cautious.active() & ~cautious.holders(need)) != 0;
  };
  return !graph_.locks().counted().empty() || std::ranges::any_of(graph_.locks().all(), [&](const Lock& lock) {
    return !cautious.has(lock.opened, players_) && std::ranges::any_of(lock.needs, may_be_kept_away);
  });
}

std::vector<LockCycle> Explainer::lock_cycles() {
  // Most maps are settled here, before any spell is looked at.
  const detail::Flood& travel = graph_.flood(Means::travel);
  const auto is_shut = [&](const Lock& lock) {
    const bool needs_a_thing = !lock.needs.empty() && lock.needs.front() >= detail::nodes::first_free;
    return needs_a_thing && !travel.has(lock.opened, players_);
  };
  std::vector<LockCycle> cycles;
  if (std::ranges::none_of(graph_.locks().all(), is_shut) || !may_have_a_cycle()) return cycles;
  for (const Lock* lock : chains().cycles())
    cycles.push_back({lock->object, chains().cycle_in_words(*lock), explain(*lock)});
  return cycles;
}

}  // namespace h3m

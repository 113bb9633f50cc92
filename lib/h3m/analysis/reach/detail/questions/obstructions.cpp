#include "h3m/analysis/reach/detail/questions/obstructions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <unordered_map>

#include "h3m/analysis/reach/detail/ground/walls.hpp"
#include "h3m/analysis/reach/detail/questions/lock_chains.hpp"
#include "h3m/analysis/reach/detail/questions/pockets.hpp"

namespace h3m {

using detail::Lock;
using detail::Node;
using detail::Place;

class Obstructions::Work {
 public:
  Work(detail::World& of_map, PlayerMask asking, Means allowed)
      : world(of_map), players(asking), means(allowed), walls_(of_map) {}

  const detail::LockChains& chains() { return chains_ ? *chains_ : chains_.emplace(world, players, means); }

  Node pocket_of(Node node) {
    if (pockets_.empty()) pockets_ = detail::number_pockets(world, world.flood(means), players);
    return pockets_[node];
  }

  const Lock* lock_before(const Object& object) {
    const Lock* found = nullptr;
    if (world.locks().all().empty()) return found;
    world.places().for_each_entrance(object, [&](const Place& place) {
      if (found == nullptr) found = chains().blockers().before(place.arrival);
    });
    return found;
  }

  const Object* dead_end_before(const Object& object) {
    if (!dead_ends_) find_dead_ends();
    if (dead_ends_->empty()) return nullptr;
    const auto found = dead_ends_->find(pocket_of(world.places().of(object).arrival));
    return found != dead_ends_->end() ? found->second : nullptr;
  }

  Obstacle obstacle_around(const Object& object) {
    const Node node = world.places().of(object).arrival;
    if (node == detail::nodes::never) return {.words = "its entrance is not on the map"};
    const detail::Flood& flood = world.flood(means);
    if (flood.has(node, players)) return {.words = "only other players can get it"};
    if (const Object* dead_end = dead_end_before(object)) {
      return {Obstacle::Kind::dead_end, 1, world.view().position(*dead_end),
              fmt::format("the {} closes the only way: a hero can visit it, but can never pass it",
                          detail::named_at(world.view(), *dead_end))};
    }
    return walls_.find([&](const Place& place) { return pocket_of(place.arrival) == pocket_of(node); },
                       [&](const Place& place) { return flood.has(place.departure, players); });
  }

  Explanation ending_at(const Object& sealed, Explanation explanation = {}) {
    explanation.obstacle = obstacle_around(sealed);
    explanation.lines.push_back(explanation.obstacle.words);
    return explanation;
  }

  Explanation explain(const Lock& lock) {
    auto [explanation, sealed] = chains().follow(lock);
    return sealed != nullptr ? ending_at(*sealed, std::move(explanation)) : explanation;
  }

  detail::World& world;
  PlayerMask players;
  Means means;

 private:
  /// Those with the players on one side, and on another side ground of the same kind that the players do not reach.
  void find_dead_ends() {
    dead_ends_.emplace();
    const detail::Flood& flood = world.flood(means);
    const Map& map = world.view().map();
    for (const Place& place : world.places().all()) {
      if (place.passage != Passage::dead_end || (place.footing & detail::footing::buried) != 0 ||
          world.view().type(*place.object) == ObjectClass::monolith_entrance)
        continue;
      const Position at = world.view().position(*place.object);
      if (!map.contains(at)) continue;
      bool is_reached = false;
      bool leads_on = false;
      detail::for_each_neighbour(map, at, [&](Position beside) {
        const Place& other = world.places().at(beside);
        if (other.footing == 0 || other.is_water() != place.is_water() ||
            (place.is_water() && !detail::can_sail_between(map, at, beside)) ||
            detail::is_cut_off_to_the_north(world.places().regions().footing, map, at, beside))
          return;
        is_reached = is_reached || flood.has(other.departure, players);
        leads_on = leads_on || !flood.has(other.arrival, players);
      });
      if (is_reached && leads_on) dead_ends_->emplace(pocket_of(place.departure), place.object);
    }
  }

  detail::WallFinder walls_;
  std::optional<detail::LockChains> chains_;
  std::vector<Node> pockets_;
  std::optional<std::unordered_map<Node, const Object*>> dead_ends_;  ///< By the pocket behind them.
};

Obstructions::Obstructions(const Reachability& reach, PlayerMask players, Means means)
    : work_(std::make_unique<Work>(reach.world(), players, means)) {}

Obstructions::~Obstructions() = default;

std::vector<SealedArea> Obstructions::areas_of(const std::vector<const Object*>& objects) {
  std::vector<SealedArea> areas;
  if (objects.empty()) return areas;
  std::unordered_map<Node, std::size_t> index_of_pocket;
  for (const Object* object : objects) {
    const Node pocket = work_->pocket_of(work_->world.places().of(*object).arrival);
    const auto [entry, is_new] = index_of_pocket.emplace(pocket, areas.size());
    if (is_new) areas.emplace_back();
    areas[entry->second].objects.push_back(object);
  }
  for (const Place& place : work_->world.places().all()) {
    if (const auto area = index_of_pocket.find(work_->pocket_of(place.arrival)); area != index_of_pocket.end())
      areas[area->second].tiles += static_cast<int>(work_->world.network().tiles(place.departure));
  }
  return areas;
}

const Object* Obstructions::barrier_before(const Object& object) {
  const Lock* lock = work_->lock_before(object);
  return lock != nullptr ? lock->object : nullptr;
}

const Object* Obstructions::dead_end_before(const Object& object) { return work_->dead_end_before(object); }

Explanation Obstructions::why_out_of_reach(const Object& object) {
  const Lock* lock = work_->lock_before(object);
  return lock != nullptr ? work_->explain(*lock) : work_->ending_at(object);
}

Explanation Obstructions::why_unobtainable(ArtifactId artifact) {
  const Node holding = work_->world.locks().holding(artifact);
  if (const Lock* lock = work_->chains().blockers().before(holding)) return work_->explain(*lock);
  const std::vector<const Object*>& providers = work_->chains().providers_of(holding);
  if (providers.empty()) return {};
  const Object& source = *providers.front();
  const std::string line = "for that a player must get to " + detail::named_at(work_->world.view(), source);
  return work_->ending_at(source, {.lines = {line}});
}

std::vector<LockCycle> Obstructions::lock_cycles() {
  // Most maps are settled here, before any spell is looked at.
  const detail::Flood& travel = work_->world.flood(Means::travel);
  const auto is_shut = [&](const Lock& lock) {
    const bool wants_a_thing = !lock.wants.empty() && lock.wants.front() >= detail::nodes::first_free;
    return wants_a_thing && !travel.has(lock.opened, work_->players);
  };
  std::vector<LockCycle> cycles;
  if (std::ranges::none_of(work_->world.locks().all(), is_shut)) return cycles;
  for (const Lock* lock : work_->chains().cycles())
    cycles.push_back({lock->object, work_->chains().cycle_in_words(*lock), work_->explain(*lock)});
  return cycles;
}

}  // namespace h3m

#include "h3m/analysis/reach/detail/questions/obstructions.hpp"

#include <fmt/format.h>

#include <algorithm>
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
  Work(detail::World& of_map, PlayerMask asking) : world(of_map), players(asking), walls_(of_map) {}

  const detail::LockChains& chains() { return chains_ ? *chains_ : chains_.emplace(world, players); }

  Node pocket_of(Node node) {
    if (pockets_.empty()) pockets_ = detail::number_pockets(world, players);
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

  std::string wall_around(const Object& object) {
    const Node node = world.places().of(object).arrival;
    if (node == detail::nodes::never) return "it has no entrance on the map that a hero could get to";
    const detail::Flood& flood = world.flood(Means::travel);
    if (flood.has(node, players)) return "only other players get there";
    return walls_.describe([&](const Place& place) { return pocket_of(place.arrival) == pocket_of(node); },
                           [&](const Place& place) { return flood.has(place.departure, players); });
  }

  std::vector<std::string> tell(const Lock& lock, bool introduced) {
    detail::LockChains::Story story = chains().tell(lock, introduced);
    if (story.sealed != nullptr) story.lines.push_back(wall_around(*story.sealed));
    return std::move(story.lines);
  }

  detail::World& world;
  PlayerMask players;

 private:
  detail::WallFinder walls_;
  std::optional<detail::LockChains> chains_;
  std::vector<Node> pockets_;
};

Obstructions::Obstructions(const Reachability& reach, PlayerMask players)
    : work_(std::make_unique<Work>(reach.world(), players)) {}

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

std::vector<std::string> Obstructions::why_out_of_reach(const Object& object) {
  if (const Lock* lock = work_->lock_before(object)) return work_->tell(*lock, false);
  return {work_->wall_around(object)};
}

std::vector<std::string> Obstructions::why_unobtainable(ArtifactId artifact) {
  const Node holding = work_->world.locks().holding(artifact);
  if (const Lock* lock = work_->chains().blockers().before(holding)) return work_->tell(*lock, false);
  const std::vector<const Object*>& providers = work_->chains().providers_of(holding);
  if (providers.empty()) return {};
  const MapView& view = work_->world.view();
  const Object& source = *providers.front();
  return {fmt::format("that takes {} at {}", view.name(source), to_string(view.position(source))),
          work_->wall_around(source)};
}

std::vector<std::string> Obstructions::why_shut(const Object& object) {
  for (const Lock& lock : work_->world.locks().of(object)) {
    if (!work_->world.flood(Means::travel).has(lock.opened, work_->players)) return work_->tell(lock, true);
  }
  return {};
}

std::vector<const Object*> Obstructions::lock_cycles() {
  const detail::Flood& flood = work_->world.flood(Means::travel);
  const std::vector<Lock>& locks = work_->world.locks().all();
  const auto opens = [&](const Lock& lock) { return flood.has(lock.opened, work_->players); };
  if (std::all_of(locks.begin(), locks.end(), opens)) return {};
  return work_->chains().cycles();
}

}  // namespace h3m

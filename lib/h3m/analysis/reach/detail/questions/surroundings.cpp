#include "h3m/analysis/reach/detail/questions/surroundings.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"
#include "h3m/analysis/reach/detail/ground/disjoint_sets.hpp"
#include "h3m/analysis/reach/detail/ground/guarded_tiles.hpp"

namespace h3m {
namespace {

using detail::Passability;
namespace passability = detail::passability;

/// The tiles that monsters and garrisons hold.
struct GuardedTiles {
  explicit GuardedTiles(const MapView& view) : guarded(view.map().tiles.size()) {
    const Map& map = view.map();
    for (const Object& guard : view.features()) {
      if (is_monster(view.type(guard)) || is_garrison(view.type(guard)))
        detail::for_each_guarded_tile(view, guard, [&](Position at) { guarded[map.tile_index(at)] = true; });
    }
  }

  std::vector<bool> guarded;
};

/// A pass with a monster or a barrier in it, and the tiles near it.
class Pass {
 public:
  Pass(const detail::ReachabilityGraph& reach_graph, const Object& guard)
      : view_(reach_graph.view()),
        tiles_(reach_graph.places().regions().passability),
        centre_(view_.position(guard)),
        land_or_water_(passability_at(centre_) & passability::land_or_water),
        guarded_(is_monster(view_.type(guard)) ? 1 : 0) {}

  /// `along` is one step through the pass.
  [[nodiscard]] std::optional<Position> way_around(Position along) const {
    const auto beside = [&](int side) {
      return Position{centre_.x + side * along.y, centre_.y + side * along.x, centre_.z};
    };
    if (land_or_water_ == 0 || is_walkable(beside(1)) || is_walkable(beside(-1))) return std::nullopt;
    const std::vector<Position> goals = entry_tiles(along, 1);
    std::vector<Position> queue = entry_tiles(along, -1);
    if (goals.empty()) return std::nullopt;

    std::set<Position> seen(queue.begin(), queue.end());
    std::optional<Position> gap;
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const Position at = queue[next];
      if (!gap && depth_of(at, along) == 0) gap = at;
      if (std::find(goals.begin(), goals.end(), at) != goals.end()) return gap;
      detail::for_each_neighbour(view_.map(), at, [&](Position to) {
        if (distance_to(to) <= nearby && can_step(at, to) && seen.insert(to).second && is_unguarded(to))
          queue.push_back(to);
      });
    }
    return std::nullopt;
  }

 private:
  static constexpr int nearby = 4;

  [[nodiscard]] Passability passability_at(Position at) const {
    const Passability tile = view_.map().contains(at) ? tiles_[view_.map().tile_index(at)] : Passability{0};
    return (tile & passability::removable_wall) != 0 ? Passability{0} : tile;
  }
  [[nodiscard]] bool is_walkable(Position at) const { return (passability_at(at) & land_or_water_) != 0; }
  [[nodiscard]] int distance_to(Position at) const {
    return std::max(std::abs(at.x - centre_.x), std::abs(at.y - centre_.y));
  }
  [[nodiscard]] int depth_of(Position at, Position along) const {
    return (at.x - centre_.x) * along.x + (at.y - centre_.y) * along.y;
  }

  [[nodiscard]] bool can_step(Position from, Position to) const {
    if (!is_walkable(to) || (passability_at(to) & passability::stop) != 0) return false;
    if (from.y != to.y && (passability_at(from.y > to.y ? from : to) & passability::closed_to_the_north) != 0)
      return false;
    return land_or_water_ == passability::land || detail::can_sail_between(view_.map(), from, to);
  }

  [[nodiscard]] bool is_unguarded(Position at) const {
    return !view_.derived<GuardedTiles>().guarded[view_.map().tile_index(at)];
  }

  /// The nearest tiles on one side of the pass that the guard does not hold.
  [[nodiscard]] std::vector<Position> entry_tiles(Position along, int side) const {
    std::vector<Position> tiles{centre_};
    for (int depth = 1; depth <= guarded_ + 1; ++depth) {
      std::set<Position> further;
      for (const Position from : tiles) {
        detail::for_each_neighbour(view_.map(), from, [&](Position to) {
          if (depth_of(to, along) == side * depth && can_step(from, to)) further.insert(to);
        });
      }
      tiles.assign(further.begin(), further.end());
    }
    std::erase_if(tiles, [&](Position at) { return !is_unguarded(at); });
    return tiles;
  }

  const MapView& view_;
  const std::vector<Passability>& tiles_;
  Position centre_;
  Passability land_or_water_;
  int guarded_;  ///< How far the guard's hold extends.
};

}  // namespace

bool is_walled_in(const Reachability& reach, const Object& object) {
  const detail::Places& places = reach.graph().places();
  const Map& map = reach.graph().view().map();
  const std::vector<Passability>& tiles = places.regions().passability;
  const std::vector<Position> entrances = reach.graph().view().entrances(object);
  bool has_step = false;
  for (const Position door : entrances) {
    if (!map.contains(door)) continue;
    detail::for_each_neighbour(map, door, [&](Position beside) {
      const Passability ground = tiles[map.tile_index(beside)];
      if (has_step || ground == 0 || std::ranges::find(entrances, beside) != entrances.end()) return;
      const detail::Place& place = places.at(beside);
      if (place.is_removable_wall() && place.object == &object) return;
      const bool is_prison_below = beside.y > door.y && place.entrance_kind == EntranceKind::prison;
      if (detail::is_cut_off_to_the_north(tiles, map, door, beside) && !is_prison_below) return;
      has_step = (ground & tiles[map.tile_index(door)] & passability::water) == 0 ||
                 detail::can_sail_between(map, door, beside);
    });
  }
  return !has_step && places.of(object).arrival != detail::nodes::never;
}

std::optional<Position> free_tile_above(const Reachability& reach, const Object& object, PlayerMask players) {
  const detail::Places& places = reach.graph().places();
  const detail::Flood& flood = reach.graph().flood(Means::travel);
  for (const Position door : reach.graph().view().entrances(object)) {
    for (const int side : {0, -1, 1}) {
      const Position above{door.x + side, door.y - 1, door.z};
      const detail::Place& place = places.at(above);
      if (flood.has(place.departure, players) && place.is_water() == places.at(door).is_water()) return above;
    }
  }
  return std::nullopt;
}

bool stands_in_a_pass(const Reachability& reach, const Object& object) {
  std::vector<Position> around;
  const Position centre = reach.graph().view().position(object);
  detail::for_each_neighbour(reach.graph().view().map(), centre, [&](Position at) {
    const Object* other = reach.graph().places().at(at).object;
    const bool is_same_wall = other != nullptr && other->template_index == object.template_index;
    if (reach.is_ground(at) && !is_same_wall) around.push_back(at);
  });
  const auto count = static_cast<std::uint32_t>(around.size());
  detail::DisjointSets sides(count);
  for (std::uint32_t one = 0; one < count; ++one) {
    for (std::uint32_t other = 0; other < one; ++other) {
      if (std::abs(around[one].x - around[other].x) <= 1 && std::abs(around[one].y - around[other].y) <= 1)
        sides.join(one, other);
    }
  }
  for (std::uint32_t tile = 1; tile < count; ++tile) {
    if (sides.find(tile) != 0) return true;
  }
  return false;
}

std::optional<Position> way_around(const Reachability& reach, const Object& object) {
  const Pass pass(reach.graph(), object);
  const std::optional<Position> gap = pass.way_around({0, 1});
  return gap ? gap : pass.way_around({1, 0});
}

}  // namespace h3m

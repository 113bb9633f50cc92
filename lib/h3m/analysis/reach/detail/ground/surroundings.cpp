#include "h3m/analysis/reach/detail/ground/surroundings.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>

#include "h3m/analysis/reach/detail/graph/world.hpp"

namespace h3m {
namespace {

using detail::Footing;
namespace footing = detail::footing;

/// A garrison holds its own tile. A monster also holds those around it, but no water from land, nor land from water.
struct GuardedTiles {
  explicit GuardedTiles(const MapView& view) : guarded(view.map().tiles.size()) {
    const Map& map = view.map();
    const auto is_water = [&](Position at) { return map.tile(at).terrain == Terrain::water; };
    for (const Object& keeper : view.features()) {
      if (!is_monster(view.type(keeper)) && !is_garrison(view.type(keeper))) continue;
      const Position post = view.position(keeper);
      if (!map.contains(post)) continue;
      guarded[map.tile_index(post)] = true;
      if (is_garrison(view.type(keeper))) continue;
      detail::for_each_neighbour(map, post, [&](Position at) {
        if (is_water(at) == is_water(post)) guarded[map.tile_index(at)] = true;
      });
    }
  }

  std::vector<bool> guarded;
};

/// A pass with a monster or a barrier in it, and the tiles near it.
class Pass {
 public:
  Pass(const detail::World& world, const Object& keeper)
      : view_(world.view()),
        tiles_(world.places().regions().footing),
        centre_(view_.position(keeper)),
        medium_(footing_at(centre_) & footing::medium),
        guarded_(is_monster(view_.type(keeper)) ? 1 : 0) {}

  /// `along` is one step through the pass.
  [[nodiscard]] std::optional<Position> way_around(Position along) const {
    const auto beside = [&](int side) {
      return Position{centre_.x + side * along.y, centre_.y + side * along.x, centre_.z};
    };
    if (medium_ == 0 || is_walkable(beside(1)) || is_walkable(beside(-1))) return std::nullopt;
    const std::vector<Position> goals = mouth(along, 1);
    std::vector<Position> queue = mouth(along, -1);
    if (goals.empty()) return std::nullopt;

    std::set<Position> seen(queue.begin(), queue.end());
    std::optional<Position> gap;
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const Position at = queue[next];
      if (!gap && depth_of(at, along) == 0) gap = at;
      if (std::find(goals.begin(), goals.end(), at) != goals.end()) return gap;
      detail::for_each_neighbour(view_.map(), at, [&](Position to) {
        if (distance_to(to) <= nearby && can_step(at, to) && seen.insert(to).second && is_quiet(to))
          queue.push_back(to);
      });
    }
    return std::nullopt;
  }

 private:
  static constexpr int nearby = 4;

  [[nodiscard]] Footing footing_at(Position at) const {
    return view_.map().contains(at) ? tiles_[view_.map().tile_index(at)] : Footing{0};
  }
  [[nodiscard]] bool is_walkable(Position at) const { return (footing_at(at) & medium_) != 0; }
  [[nodiscard]] int distance_to(Position at) const {
    return std::max(std::abs(at.x - centre_.x), std::abs(at.y - centre_.y));
  }
  [[nodiscard]] int depth_of(Position at, Position along) const {
    return (at.x - centre_.x) * along.x + (at.y - centre_.y) * along.y;
  }

  [[nodiscard]] bool can_step(Position from, Position to) const {
    if (!is_walkable(to) || (footing_at(to) & footing::threshold) != 0) return false;
    if (from.y != to.y && (footing_at(from.y > to.y ? from : to) & footing::closed_to_the_north) != 0) return false;
    return medium_ == footing::land || detail::can_sail_between(view_.map(), from, to);
  }

  [[nodiscard]] bool is_quiet(Position at) const {
    return !view_.derived<GuardedTiles>().guarded[view_.map().tile_index(at)];
  }

  /// The nearest tiles on one side of the pass that the keeper does not hold.
  [[nodiscard]] std::vector<Position> mouth(Position along, int side) const {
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
    std::erase_if(tiles, [&](Position at) { return !is_quiet(at); });
    return tiles;
  }

  const MapView& view_;
  const std::vector<Footing>& tiles_;
  Position centre_;
  Footing medium_;
  int guarded_;  ///< How far the keeper's hold extends.
};

}  // namespace

bool is_walled_in(const Reachability& reach, const Object& object) {
  const detail::World& world = reach.world();
  const detail::Network& network = world.network();
  const std::size_t entrances = world.view().entrances(object).size();
  bool has_step = false;
  const auto look_at = [&](const detail::Link& link) {
    has_step = has_step || (link.moves && link.way == Way::step && network.tiles(link.from) != 0);
  };
  world.places().for_each_entrance(object, [&](const detail::Place& place) {
    has_step = has_step || network.tiles(place.departure) > entrances;
    if (has_step) return;
    network.for_each_link(place.arrival, detail::Network::as_to, look_at);
    network.for_each_link(place.departure, detail::Network::as_from, look_at);
  });
  return !has_step && world.places().of(object).arrival != detail::nodes::never;
}

std::optional<Position> way_around(const Reachability& reach, const Object& object) {
  const Pass pass(reach.world(), object);
  const std::optional<Position> gap = pass.way_around({0, 1});
  return gap ? gap : pass.way_around({1, 0});
}

}  // namespace h3m

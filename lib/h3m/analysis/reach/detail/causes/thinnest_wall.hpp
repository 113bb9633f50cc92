#pragma once

#include <functional>
#include <optional>
#include <string>

#include "h3m/analysis/reach/detail/causes/obstacle.hpp"
#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

namespace h3m::detail {

/// Looks for the place where an author could most easily open a sealed area.
class WallFinder {
 public:
  using PlaceTest = std::function<bool(const Place&)>;

  explicit WallFinder(const ReachabilityGraph& reach_graph);

  /// What separates the places `inside` from those `outside`. Each search may go over the whole map, so after many the
  /// answer no longer says where.
  /// With `land_first`, a single tile of wall on land is preferred to the lack of a boat.
  Obstacle find(const PlaceTest& inside, const PlaceTest& outside, bool land_first = false);

 private:
  /// A way from inside to a tile, with the obstacles that it crosses.
  struct Crossing {
    std::uint32_t tile = 0;
    std::uint32_t first_obstacle = 0;  ///< While there is none: the tile before.
    std::uint32_t thickness = 0;
    bool is_outside = false;
  };

  [[nodiscard]] std::vector<Run> runs_of(const PlaceTest& inside) const;
  std::optional<Crossing> thinnest(const std::vector<Run>& inside, const PlaceTest& outside, bool one_tile_on_land);
  [[nodiscard]] Obstacle obstacle_of(const Crossing& crossing) const;
  [[nodiscard]] std::string blocker_at(Position at) const;

  const ReachabilityGraph& reach_graph_;
  const Map& map_;
  std::int64_t work_left_;
};

}  // namespace h3m::detail

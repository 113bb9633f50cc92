#pragma once

#include <functional>
#include <optional>
#include <string>

#include "h3m/analysis/reach/detail/graph/world.hpp"

namespace h3m::detail {

/// Looks for the place where an author could most easily open a sealed area.
class WallFinder {
 public:
  using PlaceTest = std::function<bool(const Place&)>;

  explicit WallFinder(const World& world);

  /// A line for the author on what parts the places `inside` from those `outside`. Each search may go over the whole
  /// map, so after many the line no longer says where.
  std::string describe(const PlaceTest& inside, const PlaceTest& outside);

 private:
  enum class Side : std::uint8_t { neither, inside, outside };

  /// A way from inside to a tile, with the obstacles that it crosses.
  struct Crossing {
    std::uint32_t tile = 0;
    std::uint32_t first_obstacle = 0;  ///< While there is none: the tile before.
    std::uint32_t thickness = 0;
  };

  [[nodiscard]] std::vector<Side> sides_of_tiles(const PlaceTest& inside, const PlaceTest& outside) const;
  std::optional<Crossing> thinnest(const std::vector<Side>& sides);
  [[nodiscard]] std::string in_words(const Crossing& crossing) const;
  [[nodiscard]] std::string obstacle_at(Position at) const;

  const World& world_;
  const Map& map_;
  std::int64_t work_left_;
};

}  // namespace h3m::detail

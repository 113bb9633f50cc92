#pragma once

#include <vector>

#include "h3m/analysis/map_view.hpp"

/// Which subterranean gate leads to which. The game decides that once, at the start.
namespace h3m {

/// The order in which gates choose the nearest free gate of the other level.
enum class GateOrder {
  usual,     ///< Surface gates, from the top left; a tie goes to the upper gate, then to the left one.
  reversed,  ///< Surface gates, from the bottom right, with ties the other way too.
  from_below,
};

struct GatePair {
  const Object* above = nullptr;
  const Object* below = nullptr;
  bool operator==(const GatePair&) const = default;
};

struct GatePairs {
  explicit GatePairs(const MapView& view, GateOrder order = GateOrder::usual);

  std::vector<GatePair> pairs;       ///< In the file order of the surface gates.
  std::vector<const Object*> spare;  ///< Left without a partner, and so blocked.
};

}  // namespace h3m

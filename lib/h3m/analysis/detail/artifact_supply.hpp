#pragma once

#include <array>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// How many copies of each artifact players can get. Get it as `view.derived<ArtifactSupply>()`.
class ArtifactSupply {
 public:
  static constexpr int endless = 1 << 24;

  explicit ArtifactSupply(const MapView& view);

  /// Copies that are placed or given, can be assembled, or come from taking a combination apart. At least `endless`
  /// for what towns sell, a repeatable source gives or the bans force chance to give, and for unknown ids.
  [[nodiscard]] int copies(ArtifactId artifact) const;

 private:
  std::array<int, 256> copies_{};
};

/// Whether the game buries a Grail: the map has a Grail site or an obelisk.
bool has_buried_grail(const MapView& view);

}  // namespace h3m

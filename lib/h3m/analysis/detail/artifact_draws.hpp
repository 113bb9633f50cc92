#pragma once

#include <vector>

#include "h3m/analysis/map_view.hpp"
#include "h3m/names/facts.hpp"

namespace h3m {

/// The ranks of artifact that the object may give at random. Empty for most objects, and for the banks of HotA and WoG,
/// whose rewards are not known here.
std::vector<ArtifactRank> drawn_ranks(const MapView& view, const Object& object);

/// The artifacts that chance can supply. Get it as `view.derived<ArtifactDraws>()`.
class ArtifactDraws {
 public:
  explicit ArtifactDraws(const MapView& view);

  /// Whether the artifact is not banned, and an object or a merchant draws artifacts of its rank.
  [[nodiscard]] bool may_give(ArtifactId artifact) const { return possible_.contains(artifact); }

  /// Whether, besides, the bans leave no other artifact of its rank.
  [[nodiscard]] bool must_give(ArtifactId artifact) const { return certain_.contains(artifact); }

 private:
  IdSet<ArtifactId> possible_;
  IdSet<ArtifactId> certain_;
};

/// The artifacts of a rank that the map does not ban.
std::vector<ArtifactId> allowed_artifacts(const MapView& view, ArtifactRank rank);

}  // namespace h3m

#pragma once

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

namespace h3m::detail {

/// For each node that some players cannot get with those means: which shut lock stands in the way. It is found by
/// forcing all locks open and flooding again.
class BlockingLocks {
 public:
  BlockingLocks(ReachabilityGraph& reach_graph, PlayerMask players, Means means);

  /// The first shut lock on a shortest way to the node. Null if forcing locks does not help.
  [[nodiscard]] const Lock* before(Node node) const { return node < causes_.size() ? causes_[node].lock : nullptr; }

  /// What would then have provided the node: a tent, an artifact, a seer.
  [[nodiscard]] const Object* provider(Node node) const {
    return node < causes_.size() ? causes_[node].provider : nullptr;
  }

 private:
  struct Cause {
    const Lock* lock = nullptr;
    const Object* provider = nullptr;
  };

  std::vector<Cause> causes_;
};

}  // namespace h3m::detail

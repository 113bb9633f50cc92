#pragma once

#include <string>
#include <unordered_map>

#include "h3m/analysis/reach/detail/causes/blocking_locks.hpp"
#include "h3m/analysis/reach/detail/causes/explanation.hpp"

namespace h3m::detail {

/// Follows shut locks to what they lack, and on to the locks that keep that away.
class LockChains {
 public:
  struct Chain {
    Explanation explanation;         ///< Without its obstacle.
    const Object* sealed = nullptr;  ///< What the last lock needs, if no further lock keeps it away.
  };

  LockChains(ReachabilityGraph& reach_graph, PlayerMask players, Means means);

  [[nodiscard]] const BlockingLocks& blockers() const { return blockers_; }

  [[nodiscard]] Chain follow(const Lock& first) const;

  /// One lock of each cycle.
  [[nodiscard]] std::vector<const Lock*> cycles() const;

  /// A sentence on what such a lock lacks.
  [[nodiscard]] std::string cycle_in_words(const Lock& lock) const;

  [[nodiscard]] const std::vector<const Object*>& providers_of(Node need) const;

 private:
  /// What a lock lacks.
  struct UnmetNeed {
    Node need = nodes::never;
    const Object* provider = nullptr;
    const Lock* blocker = nullptr;
    const Shortage* shortage = nullptr;
  };

  [[nodiscard]] UnmetNeed unmet_need_of(const Lock& lock) const;
  [[nodiscard]] UnmetNeed unmet_need_of(const Shortage& shortage) const;
  [[nodiscard]] std::string tent_in_words(const UnmetNeed& unmet, bool behind_itself) const;
  [[nodiscard]] std::string quest_in_words(const Lock& lock, const UnmetNeed& unmet, bool behind_itself) const;

  const ReachabilityGraph& reach_graph_;
  const Flood& flood_;
  const std::vector<Shortage>& shortages_;
  PlayerMask players_;
  BlockingLocks blockers_;
  mutable std::unordered_map<Node, std::vector<const Object*>> providers_;
};

/// "Gold Mine at (3, 4, 0)".
std::string named_at(const MapView& view, const Object& object);

}  // namespace h3m::detail

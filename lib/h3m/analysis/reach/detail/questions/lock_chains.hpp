#pragma once

#include <string>
#include <unordered_map>

#include "h3m/analysis/reach/detail/questions/blockers.hpp"
#include "h3m/analysis/reach/detail/questions/explanation.hpp"

namespace h3m::detail {

/// Follows shut locks to what they lack, and on to the locks that keep that away.
class LockChains {
 public:
  struct Chain {
    Explanation explanation;         ///< Without its obstacle.
    const Object* sealed = nullptr;  ///< What the last lock needs, if no further lock keeps it away.
  };

  LockChains(World& world, PlayerMask players, Means means);

  [[nodiscard]] const Blockers& blockers() const { return blockers_; }

  [[nodiscard]] Chain follow(const Lock& first) const;

  /// One lock of each cycle.
  [[nodiscard]] std::vector<const Lock*> cycles() const;

  /// A sentence on what such a lock lacks.
  [[nodiscard]] std::string cycle_in_words(const Lock& lock) const;

  [[nodiscard]] const std::vector<const Object*>& providers_of(Node want) const;

 private:
  /// What a lock lacks.
  struct Lack {
    Node want = nodes::never;
    const Object* provider = nullptr;
    const Lock* blocker = nullptr;
    const Shortage* shortage = nullptr;
  };

  [[nodiscard]] Lack lack_of(const Lock& lock) const;
  [[nodiscard]] Lack lack_of(const Shortage& shortage) const;
  [[nodiscard]] std::string tent_in_words(const Lack& lack, bool behind_itself) const;
  [[nodiscard]] std::string quest_in_words(const Lock& lock, const Lack& lack, bool behind_itself) const;

  const World& world_;
  const Flood& flood_;
  const std::vector<Shortage>& shortages_;
  PlayerMask players_;
  Blockers blockers_;
  mutable std::unordered_map<Node, std::vector<const Object*>> providers_;
};

/// "Gold Mine at (3, 4, 0)".
std::string named_at(const MapView& view, const Object& object);

}  // namespace h3m::detail

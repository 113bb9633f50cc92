#pragma once

#include <string>
#include <unordered_map>

#include "h3m/analysis/reach/detail/questions/blockers.hpp"

namespace h3m::detail {

/// Follows shut locks to what they lack, and on to the locks that keep that away.
class LockChains {
 public:
  /// Lines for the author, and the object at their end that no lock keeps away, if there is one.
  struct Story {
    std::vector<std::string> lines;
    const Object* sealed = nullptr;
  };

  LockChains(World& world, PlayerMask players);

  [[nodiscard]] const Blockers& blockers() const { return blockers_; }

  /// With `introduced`, the reader already knows which lock it is.
  [[nodiscard]] Story tell(const Lock& first, bool introduced) const;

  [[nodiscard]] std::vector<const Object*> cycles() const;

  [[nodiscard]] const std::vector<const Object*>& providers_of(Node want) const;

 private:
  /// What a lock lacks.
  struct Lack {
    Node want = nodes::never;
    const Object* provider = nullptr;
    const Lock* blocker = nullptr;
  };

  [[nodiscard]] Lack lack_of(const Lock& lock) const;

  [[nodiscard]] std::string in_words(const Lock& lock, const Lack& lack, bool behind_itself) const;

  const World& world_;
  const Flood& flood_;
  PlayerMask players_;
  Blockers blockers_;
  mutable std::unordered_map<Node, std::vector<const Object*>> providers_;
};

}  // namespace h3m::detail

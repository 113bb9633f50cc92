#pragma once

#include <memory>
#include <string>
#include <vector>

#include "h3m/analysis/reach/reachability.hpp"

namespace h3m {

/// Objects in one connected area that cannot be reached.
struct SealedArea {
  std::vector<const Object*> objects;
  int tiles = 0;
};

/// Says why some players cannot get somewhere without spells. It does its work when it is first asked.
class Obstructions {
 public:
  explicit Obstructions(const Reachability& reach, PlayerMask players = every_player);
  ~Obstructions();

  /// Groups objects that the players cannot visit. Areas and their objects keep the order of the list.
  std::vector<SealedArea> areas_of(const std::vector<const Object*>& objects);

  /// The first barrier on the way to the object that stays shut. Null if terrain and scenery close the way.
  const Object* barrier_before(const Object& object);

  /// Lines for the author: the barrier and the chain behind it, or else where the wall is thinnest.
  std::vector<std::string> why_out_of_reach(const Object& object);

  /// The same for what gives an artifact that a quest or the victory condition names.
  std::vector<std::string> why_unobtainable(ArtifactId artifact);

  /// Likewise, what a barrier or a seer lacks.
  std::vector<std::string> why_shut(const Object& object);

  /// One barrier or seer of each ring in which every one keeps the players from what the next asks for. Mostly the
  /// ring is a single gate with its tent behind it.
  std::vector<const Object*> lock_cycles();

 private:
  class Work;
  std::unique_ptr<Work> work_;
};

}  // namespace h3m

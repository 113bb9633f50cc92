#pragma once

#include <optional>
#include <vector>

#include "h3m/analysis/reach/detail/causes/explanation.hpp"
#include "h3m/analysis/reach/reachability.hpp"

namespace h3m {

/// Things in one sealed area that the victory condition asks for, and that humans cannot get to without spells.
struct MissedObjective {
  PlayerMask players = 0;              ///< One or more whole sides.
  std::vector<const Object*> targets;  ///< For an artifact: one of its sources.
  bool is_artifact = false;
  std::optional<Means> means;  ///< What gets the players to the targets, if anything does.
  bool is_fatal = false;       ///< Whether some of the players cannot win at all, by any means or in any other way.
  Explanation explanation;     ///< Of the last level of means that fails.
};

/// For the sides that have one of the `humans`. The towns of enemies count only where there is no special condition.
/// It leaves out what the players get to with `least_failing`.
std::vector<MissedObjective> find_missed_objectives(const Reachability& reach, PlayerMask humans = every_player,
                                                    Means least_failing = Means::travel);

}  // namespace h3m

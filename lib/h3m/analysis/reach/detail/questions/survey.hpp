#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/analysis/reach/detail/questions/itinerary.hpp"
#include "h3m/analysis/reach/detail/questions/obstructions.hpp"

namespace h3m {

/// An area that no means lead to. Its landmarks come first among its objects.
struct NeverReached {
  SealedArea area;
  std::vector<std::string> reasons;
};

struct PlayerSurvey {
  Player player = Player::none;
  std::vector<Stage> stages;
  std::optional<Means> victory;  ///< The least that the player's side needs to get to all that victory takes.
};

/// All that there is to say about where some players get: what `h3m reach` prints.
struct Survey {
  Survey(const Reachability& reach, PlayerMask whose);

  std::vector<PlayerSurvey> players;        ///< Those who are active.
  std::vector<NeverReached> never_reached;  ///< By any of them. Areas with nothing to visit are left out.
};

}  // namespace h3m

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/analysis/reach/detail/causes/explainer.hpp"
#include "h3m/analysis/reach/detail/questions/itinerary.hpp"

namespace h3m {

/// An area that no means lead to. Its landmarks come first among its objects.
struct NeverReached {
  SealedArea area;
  std::vector<std::string> reasons;
};

struct PlayerSummary {
  Player player = Player::none;
  std::vector<Stage> stages;
  std::optional<Means> victory;  ///< The least that the player's side needs to get to everything that is needed to win.
};

/// Where some players can go: what `h3m reach` prints.
struct ReachSummary {
  ReachSummary(const Reachability& reach, PlayerMask whose);

  std::vector<PlayerSummary> players;       ///< Those who are active.
  std::vector<NeverReached> never_reached;  ///< By any of them. Areas with nothing to visit are left out.
};

}  // namespace h3m

#pragma once

#include <string>

#include "h3m/analysis/engine.hpp"
#include "h3m/model/campaign.hpp"

namespace h3m {
class GameSprites;
}

namespace h3m::lint {

/// What a rule knows beyond the map itself.
struct Context {
  std::string path;
  Engine target = Engine::sod;  ///< The engine that the map must run on.
  TextDecoder text;             ///< Of the map, or of the campaign's header in a check of the campaign.

  /// Whether the map is a scenario of a campaign. For a loose file that is said to be one, the next two are null.
  bool in_campaign = false;
  const CampaignHeader* campaign = nullptr;
  const Scenario* scenario = nullptr;  ///< One of `campaign->scenarios`.

  const GameSprites* sprites = nullptr;  ///< Of the user's copy of the game, if it was given.

  /// Whether a player may arrive with this, from an earlier scenario or as a starting bonus. False outside campaigns,
  /// and true where the campaign is not known.
  [[nodiscard]] bool may_arrive_with(ArtifactId artifact) const;
  [[nodiscard]] bool may_arrive_with(CreatureId creature) const;
};

}  // namespace h3m::lint

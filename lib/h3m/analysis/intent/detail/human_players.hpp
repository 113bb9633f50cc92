#pragma once

#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/model/campaign.hpp"

/// Whose game a defect can spoil. What affects only other players is often meant.
namespace h3m {

/// The players who can be human. In a scenario of a campaign, only the colours that its start options offer.
PlayerMask human_players(const MapView& view, const Scenario* scenario);

/// Those of `humans` who only watch, like the referee of a tournament. Such a player is shut in with something that
/// shows the map and with nothing to fight for, while two other humans can meet.
PlayerMask onlookers(const Reachability& reach, PlayerMask humans);

/// Whether the side and the owner of a town are humans who can meet, while the owner can get to no town of the side
/// either. Duel maps are made like that: the heroes fight, and the loser gives up.
bool is_a_duel(const Reachability& reach, PlayerMask side, const Object& town);

}  // namespace h3m

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// The town, hero or monster at the position of the victory condition. Null if it names none, or none is there.
const Object* victory_target(const MapView& map);

/// The same for the town or hero that must not be lost.
const Object* loss_target(const MapView& map);

/// Whether the goal is to acquire or to transport an artifact.
bool wants_artifact(const Victory& victory);

/// What an upgrade goal or a Grail goal asks to have in the town; empty for any other.
std::vector<Building> goal_buildings(const Victory& victory);

/// Whether there is a special goal, and defeating all enemies does not win instead.
bool is_only_way_to_win(const MapView& map);

/// The last day of the game, counted from 1, if it has a time limit.
std::optional<int> time_limit_of(const MapView& map);

/// "capture Town Steadwick", "gather 100 Archangel".
std::string goal_in_words(const MapView& map);

}  // namespace h3m

#pragma once

#include "h3m/analysis/map_view.hpp"

/// Nobody misses what gives nothing. Authors use such things as decoration and as notes to themselves.
namespace h3m {

/// Whether the event does no more than show a text.
bool gives_nothing(const TimedEvent& event);
bool gives_nothing(const TownEvent& event);
bool gives_nothing(const MapEvent& event);

bool gives_nothing(const Reward& reward);

/// Whether the object is a seer's hut without any reward.
bool is_seer_without_reward(const Object& object);

/// Whether the victory condition, the loss condition or a quest names this town, hero or monster.
bool is_a_target(const MapView& view, const Object& object);

}  // namespace h3m

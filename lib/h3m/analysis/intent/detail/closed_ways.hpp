#pragma once

#include <optional>
#include <string>

#include "h3m/analysis/reach/detail/causes/obstacle.hpp"
#include "h3m/analysis/reach/reachability.hpp"

/// Signs that the author meant a way to be closed to heroes on foot and in boats. A string gives the reason in
/// words, and is empty if there is no such sign.
namespace h3m {

/// A spell or a script is meant to open the way. `means` is the least that gets past the obstacle.
std::string spell_or_script_opens(const Reachability& reach, std::optional<Means> means, const Obstacle& obstacle = {});

/// Whether a spell that the author has placed lets one of the players fly or jump away from the object's entrance.
bool can_leave_by_placed_spell(const Reachability& reach, const Object& object, PlayerMask players);

/// A sign or an event with a text is right beside the object, or a hero starts there: the object is part of
/// the story.
std::string part_of_the_story(const MapView& view, const Object& object);

/// Whether authors often set such an object into scenery just for its looks, and a player loses little by that.
bool is_often_decoration(const MapView& view, const Object& object);

}  // namespace h3m

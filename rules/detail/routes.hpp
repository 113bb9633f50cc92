#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/analysis/reach/detail/causes/explanation.hpp"
#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/lint/report.hpp"

/// What rules say about routes. The functions that may change a Report add to its latest finding.
namespace h3m::lint::rules {

const Reachability& reachability(const MapView& map, const Report& report);

/// The players whom a person plays: in a campaign only the colours on offer, and never an onlooker.
PlayerMask human_players(const MapView& map, const Report& report);

/// Whether one of them may get to the object, by any means. True if none of them has a start yet.
bool a_human_gets_to(const MapView& map, const Report& report, const Object& object);

/// Whether nobody walks or sails to the object, but a spell that the author has placed gets there.
bool needs_a_placed_spell(const MapView& map, const Report& report, const Object& object);

/// Whether opening these guards and gates lets a player walk or sail to something more. True if nobody has a start yet.
bool guards_something(const MapView& map, const Report& report, std::span<const Object* const> barriers);

/// Whether it is certain that some human side cannot win unless this barrier opens or this seer pays.
bool lies_on_only_route(const MapView& map, const Report& report, const Object& object);

/// Lowers the finding to a note if there is a reason, which is then said. Returns whether there is.
bool note_if(Report& report, std::string_view reason);

/// Its lines as details, from `first_line` on, and its places for the map.
void add_explanation(const MapView& map, Report& report, const Explanation& why, std::size_t first_line = 0);

/// A line that names a few of the objects after the first, and counts the rest.
void add_the_others(const MapView& map, Report& report, std::string_view lead, std::span<const Object* const> objects);

/// Makes the finding an error if a human cannot win without the barrier, unless a script may open another way.
void raise_if_on_only_route(const MapView& map, Report& report, const Object& lock);

/// Says so if something on the map may open a way that the analysis cannot see. Returns whether it did.
bool mention_blind_spot(const MapView& map, Report& report);

}  // namespace h3m::lint::rules

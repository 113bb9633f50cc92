#pragma once

#include <span>
#include <string>
#include <vector>

#include "h3m/analysis/reach/detail/questions/enclosed_starts.hpp"
#include "h3m/analysis/reach/detail/questions/missed_objectives.hpp"
#include "h3m/lint/report.hpp"

/// One closed way shows in several rules. These decide which of them warns; the others give notes.
namespace h3m::lint::rules {

/// "key-tent-missing reports the cause".
std::string reported_by(std::string_view rule);

/// The rule that reports what is wrong with the last barrier of the chain. Empty if no rule does.
std::string_view rule_for_barrier(const Reachability& reach, const Explanation& explanation);

/// Why nobody is meant to capture the target; else empty.
std::string why_not_to_be_captured(const MapView& map, const Report& report, const MissedObjective& miss);

/// Those that are errors: a human cannot win, on any reading.
std::vector<MissedObjective> certain_misses(const MapView& map, const Report& report);

/// Why start-enclosed gives only a note for one of `all`; else empty.
std::string why_only_a_note(const MapView& map, const Report& report, const EnclosedStart& enclosed,
                            std::span<const EnclosedStart> all);

/// The players for whom start-enclosed warns.
PlayerMask shut_in_players(const MapView& map, const Report& report);

}  // namespace h3m::lint::rules

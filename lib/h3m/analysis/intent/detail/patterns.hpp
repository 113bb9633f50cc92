#pragma once

#include <cstddef>

#include "h3m/analysis/map_view.hpp"

/// An oddity that an author repeats is probably meant.
namespace h3m {

/// Whether so many cases of one oddity on a map are a pattern rather than slips.
constexpr bool is_pattern(std::size_t cases) { return cases >= 3; }

/// Whether the entrance of `object` touches that of another of `others`, as in a wall of guards.
bool touches_another(const MapView& view, const Object& object, Objects others);

/// Whether the map has a copy of the event for other players that does happen to humans, and to humans only. The author
/// then made one for each colour, whoever plays it.
bool has_copy_for_humans(const MapView& view, const TimedEvent& event);
bool has_copy_for_humans(const MapView& view, const MapEvent& event);

}  // namespace h3m

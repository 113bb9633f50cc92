#pragma once

#include "h3m/lint/report.hpp"

namespace h3m::lint::rules {

/// Whether the map uses so many things of another game, which the target lacks, that it must be made for that game.
/// `content-needs-newer-edition` then reports the map as a whole; otherwise each thing is a slip of its own.
bool is_made_for_another_game(const MapView& map, const Report& report);

}  // namespace h3m::lint::rules

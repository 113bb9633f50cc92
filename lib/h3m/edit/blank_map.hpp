#pragma once

#include "h3m/model/map.hpp"

namespace h3m {

/// A tile of that terrain without a border, a river or a road.
Tile plain_tile(Terrain terrain);

/// A map that can be written as it is: one terrain above, rock below, every hero for hire, no players or objects.
Map blank_map(Edition edition, int size, int levels = 1, Terrain terrain = Terrain::grass);

/// Sets the counts and list lengths in a header that follow from the edition, such as the number of heroes.
void size_header(Header& header, Edition edition);

}  // namespace h3m

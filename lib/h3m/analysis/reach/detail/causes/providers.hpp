#pragma once

#include <vector>

#include "h3m/analysis/reach/detail/graph/flood.hpp"

namespace h3m::detail {

/// The objects that give a key, an artifact or the like. If none of the players has it, those follow that give the
/// missing parts of a combination.
std::vector<const Object*> providers_of(const AndOrGraph& graph, const Flood& flood, Node need, PlayerMask players);

}  // namespace h3m::detail

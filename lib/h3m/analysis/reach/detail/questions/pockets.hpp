#pragma once

#include "h3m/analysis/reach/detail/graph/world.hpp"

namespace h3m::detail {

/// For each node that none of the players gets without spells, a number that it shares with all such nodes that are
/// connected to it by steps, barriers and portals. Other nodes have a number to themselves.
std::vector<Node> number_pockets(World& world, PlayerMask players);

}  // namespace h3m::detail

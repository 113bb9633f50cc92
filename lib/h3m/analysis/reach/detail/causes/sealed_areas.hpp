#pragma once

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"

namespace h3m::detail {

/// For each node that none of the players gets in the flood, a number that it shares with all such nodes that are
/// connected to it by steps, barriers and portals. Other nodes have a number to themselves.
std::vector<Node> number_sealed_areas(const ReachabilityGraph& reach_graph, const Flood& flood, PlayerMask players);

}  // namespace h3m::detail

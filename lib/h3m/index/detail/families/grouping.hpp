#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "h3m/index/detail/families/relation.hpp"

/// From maps to families, in two steps. A *cluster* is all that a chain of relations joins. The ends of a chain can be
/// different maps, so a cluster is then split into families, in which any two maps have something in common.
namespace h3m::index::detail {

/// Where one map belongs. The numbers are places in the list of maps.
struct Membership {
  std::uint32_t cluster = 0;         ///< Its first map.
  std::uint32_t family = 0;          ///< Likewise.
  std::vector<std::uint32_t> links;  ///< The nearest first. The links of a family form a tree.
};

/// No relation looser than `loosest` joins maps. The time grows with the number of maps, not of pairs.
std::vector<Membership> group_maps(const std::deque<IndexedMap>& maps, Relation loosest);

}  // namespace h3m::index::detail

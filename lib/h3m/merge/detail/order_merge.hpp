#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace h3m::diff::detail {

/// One order for all that either side has. Each side lists its entities: those below `base_count` are the indices of
/// the base, and all are below `count`. If both have reordered the base, ours counts.
std::vector<std::size_t> merge_order(std::span<const std::size_t> ours, std::span<const std::size_t> theirs,
                                     std::size_t base_count, std::size_t count);

}  // namespace h3m::diff::detail

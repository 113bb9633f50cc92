#pragma once

#include <string_view>
#include <vector>

#include "h3m/format/detail/memory_budget.hpp"
#include "h3m/model/map.hpp"

/// Between a map and its inflated bytes.
namespace h3m::detail {

/// A map without its container. What it takes is charged to `memory`. `texts` gets what `texts_of` would give,
/// but as views of `data` and without another pass over the map.
Map parse_map(ByteView data, MemoryBudget& memory, std::vector<std::string_view>* texts = nullptr);

/// Whether `write_map_data` gives just this data. It compares each piece as it is written.
bool is_written_as(const Map& map, ByteView data);

}  // namespace h3m::detail

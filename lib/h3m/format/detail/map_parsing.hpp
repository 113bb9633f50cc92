#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "h3m/model/map.hpp"

namespace h3m::detail {

/// A map without its container. Adds the memory that it takes to `charged`. `texts` gets what `texts_of` would give,
/// but as views of `data` and without another pass over the map.
Map parse_map(ByteView data, std::size_t& charged, std::vector<std::string_view>* texts = nullptr);

}  // namespace h3m::detail

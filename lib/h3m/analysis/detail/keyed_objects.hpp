#pragma once

#include <cstdint>
#include <vector>

namespace h3m::detail {

/// An object under a number, such as a tile or an identifier.
struct KeyedObject {
  std::uint32_t key;
  std::uint32_t object;  ///< Its index in the map.
};

/// Objects with one key keep their order.
void sort_by_key(std::vector<KeyedObject>& objects);

}  // namespace h3m::detail

#pragma once

#include <vector>

#include "h3m/analysis/detail/keyed_objects.hpp"
#include "h3m/analysis/map_view.hpp"

namespace h3m::detail {

/// The entrances that lie on the map, in file order, with their tiles as keys. A visiting hero has its town's. Get it
/// as `view.derived<EntranceList>()`.
struct EntranceList {
  explicit EntranceList(const MapView& view);
  std::vector<KeyedObject> all;
};

}  // namespace h3m::detail

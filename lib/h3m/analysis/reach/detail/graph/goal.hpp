#pragma once

#include <vector>

#include "h3m/analysis/reach/detail/ways/locks.hpp"

namespace h3m::detail {

/// One thing that a side must get to in order to win.
struct Objective {
  const Object* object = nullptr;  ///< For an artifact: one of its sources.
  Node node = nodes::never;
};

/// What the victory condition asks. What it names but the map lacks is left out, as are resources, creatures and time.
struct Goal {
  Goal(const MapView& view, Places& places, const Locks& locks, AndOrGraph& graph);

  bool is_special = false;
  bool allows_standard = true;
  std::vector<Objective> special;
  std::vector<Objective> towns;  ///< Those of all players. Standard victory takes the ones of the enemies.
};

}  // namespace h3m::detail

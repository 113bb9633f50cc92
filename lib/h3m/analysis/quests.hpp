#pragma once

#include <string>
#include <vector>

#include "h3m/analysis/map_view.hpp"

namespace h3m {

/// A quest of a seer's hut, a quest guard or a quest gate.
struct PlacedQuest {
  const Object& object;
  const Quest& quest;
  const Reward* reward = nullptr;  ///< Null for a guard or a gate.
  bool repeatable = false;
};

/// Every quest of a map in file order, those of type `none` too. Get it as `view.derived<Quests>()`.
struct Quests {
  explicit Quests(const MapView& view);
  std::vector<PlacedQuest> all;
};

/// "bring Angel Wings and Spyglass", "defeat Monster Hydra at (3, 4, 0)", "be Blue".
std::string demand_in_words(const MapView& view, const Quest& quest);

/// "5,000 Gold", "Expert Wisdom", "12 Archangel", "nothing".
std::string reward_in_words(const MapView& view, const Reward& reward);

}  // namespace h3m

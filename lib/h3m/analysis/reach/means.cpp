#include "h3m/analysis/reach/means.hpp"

namespace h3m {

std::string_view to_string(Means means) {
  constexpr std::array<std::string_view, 3> words{"travel", "placed_spells", "any_spell"};
  return words.at(static_cast<std::size_t>(means));
}

std::string_view to_string(Way way) {
  constexpr std::array<std::string_view, 11> words{"step",           "start",       "barrier",     "portal",
                                                   "boat",           "summon_boat", "flight",      "water_walk",
                                                   "dimension_door", "town_portal", "scuttle_boat"};
  return words.at(static_cast<std::size_t>(way));
}

}  // namespace h3m

#include <algorithm>

#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule victory_nothing_to_flag{
    .id = "victory-nothing-to-flag",
    .severity = Severity::warning,
    .summary = "The goal is to flag all mines or all dwellings, but the map has none.",
    .explanation = "The game is then won at once, or never. Abandoned mines and random dwellings count.",
    .advice = "Place mines or dwellings, or choose another goal.",
    .check = [](const MapView& map, Report& report) {
      const VictoryType type = map.header().victory.type;
      if (type != VictoryType::flag_mines && type != VictoryType::flag_dwellings) return;
      const auto is_wanted = type == VictoryType::flag_mines ? is_mine : is_dwelling;
      if (std::none_of(map.features().begin(), map.features().end(),
                       [&](const Object& object) { return is_wanted(map.type(object)); })) {
        report.add("The goal is to {}, but the map has none", goal_in_words(map));
      }
    }};

}  // namespace h3m::lint::rules

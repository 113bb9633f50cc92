#include <optional>

#include "detail/outside_sources.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/detail/creature_supply.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

extern const Rule victory_creature_no_source{
    .id = "victory-creature-no-source",
    .severity = Severity::warning,
    .summary = "The map has too few of the creatures that the goal asks for.",
    .explanation =
        "No town, dwelling or growing monster offers the creature, and all armies and rewards together have too few. "
        "Upgrades, random towns, necromancy, hero specialities, scripts and earlier scenarios count.",
    .advice = "Add a dwelling or a town that has the creature, or lower the number.",
    .check = [](const MapView& map, Report& report) {
      const Victory& victory = map.header().victory;
      if (victory.type != VictoryType::accumulate_creatures) return;
      const std::optional<std::int64_t> supply = creature_supply(map, victory.creature);
      if (!supply || *supply >= victory.amount || may_come_from_outside(map, report, victory.creature)) return;
      report.add("The goal is to {}, but the map gives or sells {}", goal_in_words(map),
                 *supply == 0 ? "none" : "only " + with_separators(*supply));
    }};

}  // namespace h3m::lint::rules

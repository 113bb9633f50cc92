#include <algorithm>

#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

std::string problem_of_dwelling(const MapView& map, const Object& dwelling) {
  if (const FactionChoice* choice = faction_choice_of(dwelling)) {
    const Objects linked = map.with_identifier(choice->town);
    const bool has_town =
        std::any_of(linked.begin(), linked.end(), [&](const Object& other) { return is_town(map.type(other)); });
    if (choice->town != 0 && !has_town) return "follows a town that is not on the map";
    if (choice->town == 0 && choice->factions.empty()) return "allows no faction";
  }
  const LevelChoice* levels = level_choice_of(dwelling);
  if (levels == nullptr || levels->lowest <= levels->highest) return {};
  return fmt::format("allows the levels from {} to {}", levels->lowest + 1, levels->highest + 1);
}

}  // namespace

extern const Rule dwelling_link_invalid{
    .id = "dwelling-link-invalid",
    .severity = Severity::warning,
    .summary = "A random dwelling follows a town that is not there, or has nothing to choose from.",
    .explanation =
        "Its town has been deleted, it allows no faction, or its lowest level is above its highest. VCMI then picks "
        "any faction; what the original does is not known.",
    .advice = "Set the faction and the levels again in the dwelling's properties.",
    .check = [](const MapView& map, Report& report) {
      for (const ObjectClass type : {ObjectClass::random_dwelling, ObjectClass::random_dwelling_of_level,
                                     ObjectClass::random_dwelling_of_faction}) {
        for (const Object& dwelling : map.of(type)) {
          const std::string problem = problem_of_dwelling(map, dwelling);
          if (!problem.empty())
            report.at(dwelling, "{} {}, so it will not sell what was meant", map.name(dwelling), problem);
        }
      }
    }};

}  // namespace h3m::lint::rules

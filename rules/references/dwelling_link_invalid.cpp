#include <algorithm>

#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

std::string problem_of_dwelling(const MapView& map, const Object& dwelling) {
  if (const FactionChoice* choice = faction_choice_of(dwelling)) {
    const Objects linked = map.with_identifier(choice->town);
    const bool has_town =
        std::any_of(linked.begin(), linked.end(), [&](const Object& other) { return is_town(map.type(other)); });
    if (choice->town != 0 && !has_town) return "is linked to a town that is not on the map";
    if (choice->town == 0 && choice->factions.empty()) return "allows no town type";
  }
  const LevelChoice* levels = level_choice_of(dwelling);
  if (levels == nullptr || levels->lowest <= levels->highest) return {};
  return fmt::format("allows the levels from {} to {}", levels->lowest + 1, levels->highest + 1);
}

}  // namespace

extern const Rule dwelling_link_invalid{
    .id = "dwelling-link-invalid",
    .severity = Severity::warning,
    .summary = "A random dwelling is linked to a town that is missing, or has nothing to choose from.",
    .explanation =
        "Its town was deleted, it allows no town type, or its lowest level is above its highest. VCMI then chooses any "
        "town type.",
    .advice = "Set the town and the levels again in the dwelling's properties.",
    .check = [](const MapView& map, Report& report) {
      for (const ObjectClass type : {ObjectClass::random_dwelling, ObjectClass::random_dwelling_of_level,
                                     ObjectClass::random_dwelling_of_faction}) {
        for (const Object& dwelling : map.of(type)) {
          const std::string problem = problem_of_dwelling(map, dwelling);
          if (!problem.empty())
            report.at(dwelling, "{} {}, so it may sell the wrong creatures", map.name(dwelling), problem)
                .cause(problem);
        }
      }
    }};

}  // namespace h3m::lint::rules

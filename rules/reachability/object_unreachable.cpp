#include <algorithm>

#include "h3m/analysis/reach/landmarks.hpp"
#include "h3m/analysis/reach/obstructions.hpp"
#include "h3m/analysis/reach/passage.hpp"
#include "h3m/lint/rule.hpp"
#include "reachability/detail/findings.hpp"

namespace h3m::lint::rules {

extern const Rule object_unreachable{
    .id = "object-unreachable",
    .severity = Severity::note,
    .worst = Severity::warning,
    .summary = "No player can get to an object.",
    .explanation = "",
    .advice = "Open the way where the finding says, or remove what is not meant to be visited.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      if (reach.starters() == 0) return;
      const Landmarks landmarks(reach);
      const auto matters = [&](const Object* object) {
        return is_town(map.type(*object)) || landmarks.is_missed(*object);
      };
      std::vector<const Object*> objects = reach.unvisited();
      std::erase_if(objects, [&](const Object* object) {
        return !matters(object) &&
               (!report.wants(Severity::note) || !is_meant_to_be_visited(map, *object) || reach.is_reachable(*object));
      });
      std::stable_partition(objects.begin(), objects.end(), matters);
      Obstructions obstructions(reach);
      for (const SealedArea& area : obstructions.areas_of(objects)) {
        const Object& first = *area.objects.front();
        const auto means = reach.means_to(first);
        report.at(first, "No player can reach {}{}", map.name(first),
                  !means                          ? ""
                  : means == Means::placed_spells ? " PLACED"
                                                  : " without a spell");
        add_reasons(report, obstructions.why_out_of_reach(first));
        add_the_others(map, report, "the same area holds", area.objects);
        if (matters(&first)) report.severity(Severity::warning);
      }
    }};

}  // namespace h3m::lint::rules

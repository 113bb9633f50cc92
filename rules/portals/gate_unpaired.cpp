#include "detail/routes.hpp"
#include "h3m/analysis/reach/gate_pairs.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"
#include "portals/detail/idle_portals.hpp"

namespace h3m::lint::rules {

extern const Rule gate_unpaired{
    .id = "gate-unpaired",
    .severity = Severity::warning,
    .summary = "A subterranean gate has no partner on the other level.",
    .explanation =
        "The game pairs each gate with the nearest free gate of the other level. Gates that are left over are blocked. "
        "The finding is at one of those, which may not be the gate whose partner was forgotten. It is a note if no "
        "player can reach the gate and nothing is lost around it, or if a text beside it may explain it.",
    .advice = "Give both levels the same number of gates.",
    .check = [](const MapView& map, Report& report) {
      const GatePairs& gates = map.derived<GatePairs>();
      if (gates.spare.empty()) return;
      const Object& first = *gates.spare.front();
      const auto fewer = static_cast<std::int64_t>(gates.pairs.size());
      const auto more = fewer + static_cast<std::int64_t>(gates.spare.size());
      const bool is_above = first.anchor.z == 0;
      if (map.map().levels() == 1) {
        report.at(first, "{} leads nowhere: the map has no underground", map.name(first));
      } else {
        report.at(first, "{} leads nowhere: the surface has {} and the underground has {}", map.name(first),
                  counted(is_above ? more : fewer, "gate"), is_above ? fewer : more);
      }
      add_the_others(map, report, "the same is true of", gates.spare);
      note_if(report, why_only_decoration(map, report, gates.spare));
    }};

}  // namespace h3m::lint::rules

#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule playable_flag_clear{
    .id = "playable-flag-clear",
    .severity = Severity::warning,
    .summary = "The map is marked as not playable.",
    .explanation =
        "The scenario screen says so in place of the description, though the map may start. The editor sets this mark "
        "on a map without towns and heroes, or with too few heroes allowed.",
    .advice = "Deal with `no-human-player` and `hero-pool-too-small`, and save the map in the editor.",
    .check = [](const MapView& map, Report& report) {
      if (!map.header().playable && !report.in_campaign()) {
        report.add("The map is marked as not playable, which the scenario screen shows in place of its description");
      }
    }};

}  // namespace h3m::lint::rules

#include "detail/hero_records.hpp"
#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule playable_flag_clear{
    .id = "playable-flag-clear",
    .severity = Severity::warning,
    .summary = "The map is marked as not playable.",
    .explanation =
        "The scenario screen shows this instead of the description, but the map may still start. The editor sets the "
        "mark if the map has no players or too few heroes. The finding is then a note, and `no-human-player` or "
        "`hero-pool-too-small` gives the cause.",
    .advice = "Remove the cause, and save the map in the editor.",
    .check = [](const MapView& map, Report& report) {
      if (map.header().playable || report.in_campaign()) return;
      report.add(
          "The map is marked as not playable, and the scenario screen says so instead of showing the description");
      const auto& pool = map.derived<HeroPool>();
      if (humans_of(map) == 0) report.note_because("the cause is that no player can be human");
      if (pool.heroes.size() < pool.needed) report.note_because("the cause is that few heroes are allowed");
    }};

}  // namespace h3m::lint::rules

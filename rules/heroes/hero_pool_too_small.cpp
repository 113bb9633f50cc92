#include "detail/hero_records.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

extern const Rule hero_pool_too_small{
    .id = "hero-pool-too-small",
    .severity = Severity::note,
    .summary = "Too few heroes are allowed for the number of players and towns.",
    .explanation =
        "The editor asks for ten heroes for each player and one for each town. Placed heroes count. With fewer, a "
        "tavern may have no hero to offer.",
    .advice = "Allow more heroes under Map Specifications, Heroes.",
    .check = [](const MapView& map, Report& report) {
      const auto& pool = map.derived<HeroPool>();
      if (pool.heroes.size() >= pool.needed) return;
      report.add("The map allows only {}; with {} and {} it should allow {}, or a tavern may be empty",
                 counted(pool.heroes.size(), "hero", "heroes"), counted(map.active_players().size(), "player"),
                 counted(map.towns().size(), "town"), pool.needed);
    }};

}  // namespace h3m::lint::rules

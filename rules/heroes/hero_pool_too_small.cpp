#include "detail/hero_records.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

extern const Rule hero_pool_too_small{
    .id = "hero-pool-too-small",
    .severity = Severity::warning,
    .summary = "Too few heroes are allowed for the number of players and towns.",
    .explanation =
        "The editor asks for ten heroes for each player and one for each town, placed heroes included. With fewer, "
        "taverns may run dry, and the editor marks the map as not playable.",
    .advice = "Allow more heroes under Map Specifications, Heroes.",
    .check = [](const MapView& map, Report& report) {
      const IdSet<HeroId>& pool = map.derived<HeroPool>().heroes;
      const std::size_t players = map.active_players().size();
      const std::size_t needed = map.towns().size() + 10 * players;
      if (pool.size() < needed) {
        report.add("The map allows {}, but {} and {} need {}, so taverns may run dry",
                   counted(pool.size(), "hero", "heroes"), counted(players, "player"),
                   counted(map.towns().size(), "town"), needed);
      }
    }};

}  // namespace h3m::lint::rules

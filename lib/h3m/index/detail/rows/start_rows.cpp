#include "h3m/analysis/balance/detail/balance.hpp"
#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/index/detail/rows/extraction.hpp"

namespace h3m::index::detail {

void add_start_rows(MapRowBuilder& map, bool in_campaign, const Scenario* scenario) {
  const h3m::detail::Balance balance(reachability_of(map.view, in_campaign), scenario);
  for (const h3m::detail::Start& start : balance.starts()) {
    map.rows.add_numbered(Table::starts, {{"player", map.name(start.player)},
                                          {"x", start.position.x},
                                          {"y", start.position.y},
                                          {"z", start.position.z},
                                          {"open_land", start.open_land},
                                          {"days_to_wood", start.days_to_wood},
                                          {"days_to_ore", start.days_to_ore},
                                          {"days_to_town", start.days_to_town},
                                          {"days_to_opponent", start.days_to_opponent},
                                          {"mines", start.mines},
                                          {"towns", start.towns},
                                          {"dwellings", start.dwellings},
                                          {"worst_off", start.worst_off}});
  }
}

}  // namespace h3m::index::detail

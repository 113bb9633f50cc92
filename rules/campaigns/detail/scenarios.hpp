#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "h3m/lint/report.hpp"

namespace h3m::lint::rules {

/// False too for a region that the campaign does not have.
bool has_map_in(const CampaignHeader& campaign, std::size_t region);

/// "scenario 2 (ambush.h3m)", numbered as in `saga.h3c!/2`; or "region 4" for one without a map.
std::string scenario_in_words(const CampaignHeader& campaign, const Report& report, std::size_t region);

/// For Report::key: "region 4".
std::string key_of_region(std::size_t region);

/// The colours that the starting options of a scenario let the player take, in order.
std::vector<Player> offered_players(const Scenario& scenario);

}  // namespace h3m::lint::rules

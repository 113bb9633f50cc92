#include "campaigns/detail/scenarios.hpp"

#include <algorithm>

namespace h3m::lint::rules {

bool has_map_in(const CampaignHeader& campaign, std::size_t region) {
  return region < campaign.scenarios.size() && campaign.scenarios[region].has_map();
}

std::string scenario_in_words(const CampaignHeader& campaign, const Report& report, std::size_t region) {
  const std::vector<Scenario>& scenarios = campaign.scenarios;
  if (!has_map_in(campaign, region)) return fmt::format("region {}", region + 1);
  const auto earlier = std::count_if(scenarios.begin(), scenarios.begin() + static_cast<std::ptrdiff_t>(region),
                                     [](const Scenario& scenario) { return scenario.has_map(); });
  return fmt::format("scenario {} ({})", earlier + 1, report.context().text(scenarios[region].file_name));
}

std::string key_of_region(std::size_t region) { return fmt::format("region {}", region + 1); }

std::vector<Player> offered_players(const Scenario& scenario) {
  std::vector<Player> players;
  if (scenario.start_option == StartOption::bonus) players.push_back(scenario.player);
  for (const Crossover& crossover : scenario.crossovers) players.push_back(crossover.player);
  for (const StartingHero& start : scenario.heroes) players.push_back(start.player);
  std::sort(players.begin(), players.end());
  players.erase(std::unique(players.begin(), players.end()), players.end());
  return players;
}

}  // namespace h3m::lint::rules

#include "campaigns/detail/scenarios.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule campaign_crossover_invalid{
    .id = "campaign-crossover-invalid",
    .severity = Severity::warning,
    .summary = "A scenario takes its heroes from itself, or from a region without a map.",
    .explanation = "A player who chooses this starting option gets no heroes.",
    .advice = "Choose an earlier scenario for the option in the campaign editor.",
    .check_campaign = [](const CampaignHeader& campaign, Report& report) {
      const std::vector<Scenario>& scenarios = campaign.scenarios;
      for (std::size_t region = 0; region < scenarios.size(); ++region) {
        if (!scenarios[region].has_map()) continue;
        for (const Crossover& crossover : scenarios[region].crossovers) {
          const std::size_t source = crossover.scenario;
          if (source != region && has_map_in(campaign, source)) continue;
          report
              .add("A starting option of {} takes its heroes from {}, so no hero arrives",
                   scenario_in_words(campaign, report, region),
                   source == region ? "that same scenario" : fmt::format("region {}, which has no map", source + 1))
              .key(key_of_region(region));
        }
      }
    }};

}  // namespace h3m::lint::rules

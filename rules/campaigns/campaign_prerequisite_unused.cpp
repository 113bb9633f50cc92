#include "campaigns/detail/scenarios.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule campaign_prerequisite_unused{
    .id = "campaign-prerequisite-unused",
    .severity = Severity::warning,
    .summary = "A prerequisite of a scenario is a region without a map.",
    .explanation = "Nobody can win a region that has no map, so the scenario may never open.",
    .advice = "Remove the prerequisite in the campaign editor, or give the region a map.",
    .check_campaign = [](const CampaignHeader& campaign, Report& report) {
      const std::vector<Scenario>& scenarios = campaign.scenarios;
      for (std::size_t region = 0; region < scenarios.size(); ++region) {
        if (!scenarios[region].has_map()) continue;
        for (std::size_t other = 0; other < scenarios[region].prerequisites.extent(); ++other) {
          if (!scenarios[region].prerequisites.test(other) || has_map_in(campaign, other)) continue;
          report
              .add("Region {1} has no map, but it is a prerequisite of {0}",
                   scenario_in_words(campaign, report, region), other + 1)
              .key(key_of_region(region))
              .cause(key_of_region(other));
        }
      }
    }};

}  // namespace h3m::lint::rules

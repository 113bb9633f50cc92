#include "campaigns/detail/scenarios.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule campaign_prerequisite_unused{
    .id = "campaign-prerequisite-unused",
    .severity = Severity::error,
    .summary = "A scenario waits for a region that has no map.",
    .explanation =
        "A region without a map cannot be won, so a scenario that lists it as a prerequisite may never open.",
    .advice = "Remove the prerequisite in the campaign editor, or give the region a map.",
    .check_campaign = [](const CampaignHeader& campaign, Report& report) {
      const std::vector<Scenario>& scenarios = campaign.scenarios;
      for (std::size_t region = 0; region < scenarios.size(); ++region) {
        if (!scenarios[region].has_map()) continue;
        for (std::size_t other = 0; other < scenarios[region].prerequisites.extent(); ++other) {
          if (!scenarios[region].prerequisites.test(other) || has_map_in(campaign, other)) continue;
          report.add("The prerequisites of {} include region {}, which has no map, so it may never open",
                     scenario_in_words(campaign, report, region), other + 1);
        }
      }
    }};

}  // namespace h3m::lint::rules

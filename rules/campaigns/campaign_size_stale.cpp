#include "campaigns/detail/scenarios.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

extern const Rule campaign_size_stale{
    .id = "campaign-size-stale",
    .severity = Severity::warning,
    .summary = "The size that a campaign stores for one of its maps is wrong.",
    .explanation =
        "The header lists the length of each map, by which the game finds the next. A tool that replaces a map without "
        "updating the list leaves the later scenarios where the game does not look for them.",
    .advice = "Save the campaign in the campaign editor.",
    .check_campaign = [](const CampaignHeader& campaign, Report& report) {
      for (std::size_t region = 0; region < campaign.scenarios.size(); ++region) {
        const Scenario& scenario = campaign.scenarios[region];
        if (!scenario.has_map() || scenario.section_size == 0 || scenario.stored_size == scenario.section_size)
          continue;
        report.add("The header gives {} as {}, but it has {}, so the game may fail to load it or the next",
                   scenario_in_words(campaign, report, region), counted(scenario.stored_size, "byte"),
                   with_separators(scenario.section_size));
      }
    }};

}  // namespace h3m::lint::rules

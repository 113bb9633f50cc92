#include "campaigns/detail/scenarios.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {

extern const Rule campaign_size_stale{
    .id = "campaign-size-stale",
    .severity = Severity::warning,
    .summary = "The size that a campaign stores for one of its maps is wrong.",
    .explanation =
        "The game uses the stored sizes to find each map in the file, so it may fail to load this map or the next. "
        "This happens when a tool replaces a map.",
    .advice = "Save the campaign in the campaign editor.",
    .check_campaign = [](const CampaignHeader& campaign, Report& report) {
      for (std::size_t region = 0; region < campaign.scenarios.size(); ++region) {
        const Scenario& scenario = campaign.scenarios[region];
        if (!scenario.has_map() || scenario.section_size == 0 || scenario.stored_size == scenario.section_size)
          continue;
        report
            .add("The campaign says that {} has {}, but it has {}, so the game may fail to load it",
                 scenario_in_words(campaign, report, region), counted(scenario.stored_size, "byte"),
                 with_separators(scenario.section_size))
            .key(key_of_region(region))
            .cause();
      }
    }};

}  // namespace h3m::lint::rules

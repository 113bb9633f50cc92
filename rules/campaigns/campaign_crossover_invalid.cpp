#include "campaigns/detail/scenarios.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule campaign_crossover_invalid{
    .id = "campaign-crossover-invalid",
    .severity = Severity::warning,
    .summary = "A scenario offers the heroes of a scenario that cannot come before it.",
    .explanation =
        "The starting option takes its heroes from a region without a map, or from the scenario itself, so the player "
        "who chooses it arrives with nobody.",
    .advice = "Choose an earlier scenario for the option in the campaign editor.",
    .check_campaign = [](const CampaignHeader& campaign, Report& report) {
      const std::vector<Scenario>& scenarios = campaign.scenarios;
      for (std::size_t region = 0; region < scenarios.size(); ++region) {
        if (!scenarios[region].has_map()) continue;
        for (const Crossover& crossover : scenarios[region].crossovers) {
          const std::size_t source = crossover.scenario;
          if (source != region && has_map_in(campaign, source)) continue;
          report.add("A starting option of {} takes its heroes from {}, so none arrive",
                     scenario_in_words(campaign, report, region),
                     source == region ? "that same scenario" : fmt::format("region {}, which has no map", source + 1));
        }
      }
    }};

}  // namespace h3m::lint::rules

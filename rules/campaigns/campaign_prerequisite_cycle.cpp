#include "campaigns/detail/scenarios.hpp"
#include "h3m/lint/rule.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m::lint::rules {
namespace {

/// The scenarios that must be won before this one, directly or not.
BitSet required_before(const CampaignHeader& campaign, std::size_t region) {
  BitSet required;
  if (!campaign.scenarios[region].has_map()) return required;
  for (std::vector<std::size_t> pending{region}; !pending.empty();) {
    const Scenario& scenario = campaign.scenarios[pending.back()];
    pending.pop_back();
    for (std::size_t other = 0; other < campaign.scenarios.size(); ++other) {
      if (!scenario.prerequisites.test(other) || required.test(other) || !campaign.scenarios[other].has_map()) continue;
      required.set(other);
      pending.push_back(other);
    }
  }
  return required;
}

}  // namespace

extern const Rule campaign_prerequisite_cycle{
    .id = "campaign-prerequisite-cycle",
    .severity = Severity::error,
    .summary = "Scenarios of a campaign are prerequisites of each other.",
    .explanation =
        "A scenario opens when all its prerequisites are won. These scenarios never open, so the campaign cannot be "
        "finished.",
    .advice = "Remove one of the prerequisites in the campaign editor.",
    .check_campaign = [](const CampaignHeader& campaign, Report& report) {
      std::vector<BitSet> required(campaign.scenarios.size());
      for (std::size_t region = 0; region < required.size(); ++region)
        required[region] = required_before(campaign, region);
      BitSet reported;
      for (std::size_t region = 0; region < required.size(); ++region) {
        if (!required[region].test(region) || reported.test(region)) continue;
        std::vector<std::string> circle;
        for (std::size_t other = region; other < required.size(); ++other) {
          if (!required[region].test(other) || !required[other].test(region)) continue;
          reported.set(other);
          circle.push_back(scenario_in_words(campaign, report, other));
        }
        report
            .add("The campaign cannot be finished: {} {}", listed(circle),
                 circle.size() == 1 ? "is its own prerequisite" : "are prerequisites of each other")
            .key(key_of_region(region));
      }
    }};

}  // namespace h3m::lint::rules

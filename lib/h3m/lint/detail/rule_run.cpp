#include "h3m/lint/detail/rule_run.hpp"

namespace h3m::lint::detail {

Context usual_context(const LoadedMap& loaded) {
  Context context{.target = usual_engine(loaded.map), .text = loaded.text};
  if (loaded.campaign) {
    context.in_campaign = true;
    context.campaign = &loaded.campaign->header;
    context.scenario = &context.campaign->scenarios.at(loaded.scenario);
    // A HotA campaign is played by HotA, whatever the format of its maps.
    if (usual_engine(*context.campaign) == Engine::hota) context.target = Engine::hota;
  }
  return context;
}

Context usual_context(const LoadedCampaign& campaign) {
  return {.target = usual_engine(campaign.header),
          .text = campaign.text,
          .in_campaign = true,
          .campaign = &campaign.header};
}

std::vector<Finding> run_rule(const Rule& rule, const Context& context, const MapView* view, Severity least,
                              const std::function<void(Report&)>& check) {
  if (rule.gravest() < least || !rule.applies_to(context.target)) return {};
  Report report(rule, context, view, least);
  check(report);
  std::vector<Finding> findings = report.take();
  std::erase_if(findings, [&](const Finding& finding) { return finding.severity < least; });
  return findings;
}

}  // namespace h3m::lint::detail

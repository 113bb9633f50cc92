#include "detail/severities.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule loss_town_missing{
    .id = "loss-town-missing",
    .severity = Severity::error,
    .summary = "The town that must not be lost is not on the map.",
    .explanation = "Shadow of Death crashes at the start. For other engines it is a warning.",
    .advice = "Choose the town again under Map Specifications, Special Loss Condition.",
    .check = [](const MapView& map, Report& report) {
      const Loss& loss = map.header().loss;
      if (loss.type == LossType::lose_town && loss_target(map) == nullptr) {
        report
            .at(loss.target, "The town that must not be lost should be at {}, but there is no town",
                to_string(loss.target))
            .severity(crash_severity(report));
        if (report.target() == Engine::sod) report.detail("the game crashes at the start");
      }
    }};

}  // namespace h3m::lint::rules

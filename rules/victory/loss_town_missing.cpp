#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule loss_town_missing{
    .id = "loss-town-missing",
    .severity = Severity::error,
    .summary = "The town that must not be lost is not on the map.",
    .explanation =
        "The loss condition stores the position of the town's gate. If no town is there, the original game crashes "
        "when the scenario starts.",
    .advice = "Choose the town again under Map Specifications, Special Loss Condition.",
    .check = [](const MapView& map, Report& report) {
      const Loss& loss = map.header().loss;
      if (loss.type == LossType::lose_town && loss_target(map) == nullptr) {
        report.at(loss.target,
                  "The town that must not be lost should be at {}, but there is none, so the game crashes at the start",
                  to_string(loss.target));
      }
    }};

}  // namespace h3m::lint::rules

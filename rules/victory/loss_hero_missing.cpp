#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule loss_hero_missing{
    .id = "loss-hero-missing",
    .severity = Severity::warning,
    .summary = "The hero who must not be lost is not on the map.",
    .explanation =
        "The game ignores the loss condition, so the hero whom the story protects can die and the game goes on.",
    .advice = "Choose the hero again under Map Specifications, Special Loss Condition.",

    .check =
        [](const MapView& map, Report& report) {
          const Loss& loss = map.header().loss;
          if (loss.type == LossType::lose_hero && loss_target(map) == nullptr) {
            report
                .at(loss.target,
                    "The hero who must not be lost should be at {}, but there is no hero, so the game ignores the "
                    "condition",
                    to_string(loss.target))
                .gameplay_fix([](Map& draft) { draft.header.loss = {}; });
          }
        },
    .gameplay_fix = "Removes the loss condition."};

}  // namespace h3m::lint::rules

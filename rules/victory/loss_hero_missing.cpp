#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule loss_hero_missing{
    .id = "loss-hero-missing",
    .severity = Severity::warning,
    .summary = "The hero who must not be lost is not on the map.",
    .explanation =
        "The loss condition stores the hero's position. If no hero, prison or placeholder is there, the game drops the "
        "condition, and the hero whom the story protects can die without consequence.",
    .advice = "Choose the hero again under Map Specifications, Special Loss Condition.",
    .fix = "Makes the loss condition the standard one, as the game does.",
    .check = [](const MapView& map, Report& report) {
      const Loss& loss = map.header().loss;
      if (loss.type == LossType::lose_hero && loss_target(map) == nullptr) {
        report
            .at(loss.target,
                "The hero who must not be lost should be at {}, but there is none, so the condition is ignored",
                to_string(loss.target))
            .fix([](Map& draft) { draft.header.loss = {}; });
      }
    }};

}  // namespace h3m::lint::rules

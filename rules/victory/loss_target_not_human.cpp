#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule loss_target_not_human{
    .id = "loss-target-not-human",
    .severity = Severity::warning,
    .summary = "The town or hero that must not be lost belongs to no human player or ally.",
    .explanation =
        "The game is then lost at once, or the condition has no effect. A neutral town is a note, because the player "
        "may have to capture it first.",
    .advice = "Give the target to the human player or to an ally, or choose another.",
    .check = [](const MapView& map, Report& report) {
      const Object* target = loss_target(map);
      const Sides& sides = map.derived<Sides>();
      if (target == nullptr || map.type(*target) == ObjectClass::prison || sides.human_side_count() == 0) return;
      const Player owner = owner_of(*target);
      if (sides.is_on_human_side(owner)) return;
      report.at(*target, "{} must not be lost, but {}", map.name(*target),
                owner == Player::none
                    ? "it is neutral"
                    : fmt::format("it belongs to {}, an enemy of every human player", map.name(owner)));
      if (owner == Player::none) report.note_because("the player may have to capture it first");
    }};

}  // namespace h3m::lint::rules

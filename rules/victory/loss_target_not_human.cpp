#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule loss_target_not_human{
    .id = "loss-target-not-human",
    .severity = Severity::warning,
    .summary = "The town or hero that must not be lost belongs to no human side.",
    .explanation =
        "A player cannot lose what is neutral or the enemy's, so the game is either lost at once or the condition "
        "means nothing. A computer ally's town or hero is fine. A neutral town in a campaign, where the story often "
        "has it taken first, is a note. Prisoners are left to `condition-hero-not-in-play`.",
    .advice = "Give the target to the human player or to an ally, or choose another.",
    .check = [](const MapView& map, Report& report) {
      const Object* target = loss_target(map);
      const Sides& sides = map.derived<Sides>();
      if (target == nullptr || map.type(*target) == ObjectClass::prison || sides.human_side_count() == 0) return;
      const Player owner = owner_of(*target);
      if (sides.is_on_human_side(owner)) return;
      report.at(*target, "{} must not be lost, but {}, so the loss is immediate or means nothing", map.name(*target),
                owner == Player::none ? "is neutral"
                                      : fmt::format("belongs to {}, who is on no human side", map.name(owner)));
      if (owner == Player::none && report.in_campaign()) report.severity(Severity::note);
    }};

}  // namespace h3m::lint::rules

#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule loss_target_many_sides{
    .id = "loss-target-many-sides",
    .severity = Severity::warning,
    .summary = "One town or hero must not be lost, but humans can play on several sides.",
    .explanation =
        "The condition suits only the side that owns the target. A human on another side is told to protect an enemy. "
        "In a campaign the colour is fixed, so nothing is reported there.",
    .advice = "Let only the computer play the other sides, or put the humans on one team.",
    .check = [](const MapView& map, Report& report) {
      const Object* target = loss_target(map);
      const Sides& sides = map.derived<Sides>();
      if (target == nullptr || sides.human_side_count() < 2 || report.in_campaign()) return;
      std::vector<Player> others;
      for (const Player player : all_players) {
        if (map.can_be_human(player) && !map.allied(player, owner_of(*target))) others.push_back(player);
      }
      report.at(*target, "{} must not be lost, but a human can also play {}, who is not on its side", map.name(*target),
                players_in_words(others, "or"));
    }};

}  // namespace h3m::lint::rules

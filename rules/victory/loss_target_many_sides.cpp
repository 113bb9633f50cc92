#include "detail/routes.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {

extern const Rule loss_target_many_sides{
    .id = "loss-target-many-sides",
    .severity = Severity::warning,
    .summary = "One town or hero must not be lost, but humans can play on several teams.",
    .explanation =
        "A human on another team is told to protect an enemy. Campaigns are not checked, because they fix the colour.",
    .advice = "Let only the computer play the other teams, or put the humans on one team.",
    .check = [](const MapView& map, Report& report) {
      const Object* target = loss_target(map);
      const Sides& sides = map.derived<Sides>();
      if (target == nullptr || sides.human_side_count() < 2 || report.in_campaign()) return;
      std::vector<Player> others;
      for (const Player player : all_players) {
        if ((human_players(map, report) & mask_of(player)) != 0 && !map.allied(player, owner_of(*target)))
          others.push_back(player);
      }
      if (others.empty()) return;
      report.at(*target, "{} must not be lost, but a human can also play {}, who is not on the team of its owner",
                map.name(*target), players_in_words(others, "or"));
      if (owner_of(*target) != Player::none) report.detail("it belongs to {}", map.name(owner_of(*target)));
    }};

}  // namespace h3m::lint::rules

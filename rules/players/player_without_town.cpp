#include <algorithm>

#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"
#include "reachability/detail/findings.hpp"

namespace h3m::lint::rules {
namespace {

/// A special goal on a map without any town is a short puzzle.
bool is_over_within_a_week(const MapView& map) {
  const Victory& victory = map.header().victory;
  if (victory.type == VictoryType::survive) return victory.amount <= 7;
  return time_limit_of(map).value_or(8) <= 7 || (victory.type != VictoryType::standard && map.towns().empty());
}

bool can_take_a_town(const MapView& map, const Report& report, Player player) {
  const Reachability& reach = reachability(map, report);
  return !reach.blind_spot().empty() || std::any_of(map.towns().begin(), map.towns().end(), [&](const Object& town) {
    return !map.allied(player, owner_of(town)) && reach.is_reachable(town, mask_of(player));
  });
}

}  // namespace

extern const Rule player_without_town{
    .id = "player-without-town",
    .severity = Severity::note,
    .worst = Severity::warning,
    .summary = "A player has heroes but no town.",
    .explanation =
        "A player without a town is eliminated after seven days. That is a common opening, so it is a note. It is a "
        "warning if a player who can be human has no town within reach to capture, unless the game is meant to end "
        "within the week: by a time limit, or by a special goal on a map without towns.",
    .advice = "Make sure that a town can be taken in the first week, or give the player one.",
    .check = [](const MapView& map, Report& report) {
      for (const Player player : map.active_players()) {
        const Holdings& owned = map.derived<Sides>().holdings(player);
        if (owned.towns > 0 || owned.heroes + owned.placeholders == 0) continue;
        if (map.can_be_human(player) && !is_over_within_a_week(map) && !can_take_a_town(map, report, player)) {
          report
              .add("{} has no town and none within reach to capture, and so is eliminated after seven days",
                   map.name(player))
              .severity(Severity::warning);
        } else {
          report.add("{} starts without a town, and is eliminated unless one is taken within seven days",
                     map.name(player));
        }
      }
    }};

}  // namespace h3m::lint::rules

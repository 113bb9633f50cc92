#include <algorithm>

#include "detail/routes.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

/// A map without any town is a short puzzle or a duel.
bool is_over_within_a_week(const MapView& map) {
  const Victory& victory = map.header().victory;
  if (victory.type == VictoryType::survive) return victory.amount <= 7;
  return time_limit_of(map).value_or(8) <= 7 || map.towns().empty();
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
        "A player without a town loses after seven days. Many maps start like this, so it is a note. It is a warning "
        "if a human player can reach no town to capture, unless the game is meant to end within a week: by a time "
        "limit, or because the map has no towns.",
    .advice = "Make sure that the player can capture a town in the first week, or give the player one.",
    .check = [](const MapView& map, Report& report) {
      for (const Player player : map.active_players()) {
        const Holdings& owned = map.derived<Sides>().holdings(player);
        if (owned.towns > 0 || owned.heroes + owned.placeholders == 0) continue;
        const std::string colour = map.name(player);
        if ((human_players(map, report) & mask_of(player)) != 0 && !is_over_within_a_week(map) &&
            !can_take_a_town(map, report, player)) {
          report.add("{} has no town and can reach none to capture, and so loses after seven days", colour)
              .severity(Severity::warning)
              .cause();
        } else {
          report.add("{} starts without a town, and must capture one within seven days", colour);
        }
        report.key(colour);
      }
    }};

}  // namespace h3m::lint::rules

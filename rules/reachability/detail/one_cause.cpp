#include "reachability/detail/one_cause.hpp"

#include <algorithm>
#include <bit>

#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/closed_ways.hpp"
#include "h3m/analysis/intent/detail/human_players.hpp"

namespace h3m::lint::rules {
namespace {

/// A wall around a start that is thicker than this was built on purpose.
constexpr int thickest_mistake = 3;

bool is_same_for_all(PlayerMask humans, const EnclosedStart& enclosed, std::span<const EnclosedStart> all) {
  PlayerMask alike = 0;
  for (const EnclosedStart& other : all) {
    if (other.extent == enclosed.extent && other.tiles == enclosed.tiles) alike |= mask_of(other.player);
  }
  return std::popcount(humans) > 1 && (alike & humans) == humans;
}

/// Authors close a town's gate with scenery, or bury the town, to keep the side of a travelling hero in the game.
bool is_parked(const EnclosedStart& town) {
  const Obstacle& wall = town.explanation.obstacle;
  if (wall.kind == Obstacle::Kind::rock) return wall.thickness > thickest_mistake;
  return !town.holds_a_hero || !wall.is_no_thicker_than(1);
}

bool has_an_enemy(const MapView& map, const Report& report, Player player) {
  return (reachability(map, report).starters() & ~team_of(map, player)) != 0;
}

}  // namespace

std::string reported_by(std::string_view rule) { return fmt::format("{} reports the cause", rule); }

std::string_view rule_for_barrier(const Reachability& reach, const Explanation& explanation) {
  if (explanation.cause == Explanation::Cause::missing_tent) return "key-tent-missing";
  // A gate that some other player opens is no cycle to that rule.
  if (explanation.cause == Explanation::Cause::cycle)
    return reach.openers(*explanation.barriers.back(), Means::placed_spells) == 0 ? "lock-cycle" : "";
  return explanation.cause == Explanation::Cause::missing_source ? "a rule for quests" : "";
}

std::string why_not_to_be_captured(const MapView& map, const Report& report, const MissedObjective& miss) {
  if (map.header().victory.type != VictoryType::standard) return {};
  const Reachability& reach = reachability(map, report);
  const PlayerMask watching = onlookers(reach, humans_of(map));
  const auto is_watchers = [&](const Object* town) { return (mask_of(owner_of(*town)) & watching) != 0; };
  if (std::ranges::all_of(miss.targets, is_watchers)) return "that player only watches the game";
  const auto is_duellists = [&](const Object* town) { return is_a_duel(reach, miss.players, *town); };
  return std::ranges::all_of(miss.targets, is_duellists) ? "the heroes can meet, as on a map for a duel" : "";
}

std::vector<MissedObjective> certain_misses(const MapView& map, const Report& report) {
  const Reachability& reach = reachability(map, report);
  if (!reach.blind_spot().empty()) return {};
  std::vector<MissedObjective> misses = find_missed_objectives(reach, human_players(map, report), Means::any_spell);
  std::erase_if(misses, [&](const MissedObjective& miss) {
    return !miss.is_fatal || !why_not_to_be_captured(map, report, miss).empty();
  });
  return misses;
}

std::string why_only_a_note(const MapView& map, const Report& report, const EnclosedStart& enclosed,
                            std::span<const EnclosedStart> all) {
  const Reachability& reach = reachability(map, report);
  const PlayerMask humans = human_players(map, report);
  const PlayerMask player = mask_of(enclosed.player);
  const Obstacle& wall = enclosed.explanation.obstacle;
  if ((humans & player) == 0) return "only the computer or an onlooker plays this colour";
  if (enclosed.extent == EnclosedStart::Extent::other_town) return "it is not the player's main town";
  if (enclosed.extent == EnclosedStart::Extent::home_town && is_parked(enclosed))
    return "the player also starts outside it, and the town may only keep the player in the game";
  if (enclosed.extent == EnclosedStart::Extent::everything && enclosed.can_win_inside &&
      !(wall.is_no_thicker_than(thickest_mistake) && has_an_enemy(map, report, enclosed.player)))
    return "the player can win without leaving";
  if (is_same_for_all(humans, enclosed, all)) return "every human player starts like this";
  // What a hero outside learns does not free the heroes of a town.
  const bool is_town_only = enclosed.extent == EnclosedStart::Extent::home_town && !reach.carries_over();
  if (std::string reason = spell_or_script_opens(reach, is_town_only ? std::nullopt : enclosed.escape, wall);
      !reason.empty())
    return reason;
  if (const std::string_view rule = rule_for_barrier(reach, enclosed.explanation); !rule.empty())
    return reported_by(rule);
  if (enclosed.is_large && !find_missed_objectives(reach, player).empty()) return reported_by("objective-unreachable");
  if (enclosed.is_large && !wall.is_no_thicker_than(thickest_mistake))
    return "the area is large, and far from the rest";
  const auto involves_player = [&](const MissedObjective& miss) {
    return ((miss.players | mask_of(owner_of(*miss.targets.front()))) & player) != 0;
  };
  return std::ranges::any_of(certain_misses(map, report), involves_player) ? reported_by("objective-unreachable") : "";
}

PlayerMask shut_in_players(const MapView& map, const Report& report) {
  const std::vector<EnclosedStart> all = find_enclosed_starts(reachability(map, report), human_players(map, report));
  PlayerMask players = 0;
  for (const EnclosedStart& enclosed : all) {
    if (why_only_a_note(map, report, enclosed, all).empty()) players |= mask_of(enclosed.player);
  }
  return players;
}

}  // namespace h3m::lint::rules

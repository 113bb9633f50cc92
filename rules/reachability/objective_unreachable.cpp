#include <algorithm>
#include <vector>

#include "detail/routes.hpp"
#include "h3m/analysis/intent/detail/closed_ways.hpp"
#include "h3m/analysis/reach/detail/questions/airships.hpp"
#include "h3m/analysis/reach/detail/questions/missed_objectives.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"
#include "reachability/detail/one_cause.hpp"

namespace h3m::lint::rules {
namespace {

std::string part_in_victory(const MapView& map, const MissedObjective& miss) {
  if (miss.is_artifact) return "the artifact that is needed to win";
  switch (map.header().victory.type) {
    using enum VictoryType;
    case capture_town: return "the town to capture";
    case upgrade_town: return "the town to upgrade";
    case build_grail: return "the town for the Grail";
    case transport_artifact: return "the town to bring the artifact to";
    case defeat_hero: return "the hero to defeat";
    case defeat_monster: return "the monster to defeat";
    case defeat_all_monsters: return "one of the monsters to defeat";
    case flag_dwellings: return "one of the dwellings to flag";
    case flag_mines: return "one of the mines to flag";
    default: return fmt::format("which belongs to the enemy {}", map.name(owner_of(*miss.targets.front())));
  }
}

void describe_miss(const MapView& map, Report& report, const MissedObjective& miss) {
  const Object& target = *miss.targets.front();
  const std::string name = miss.is_artifact ? map.name(map.header().victory.artifact) : map.name(target);
  report.at(target, "{} {} reach {}, {}{}", players_in_words(players_in(miss.players)),
            miss.means ? "cannot" : "can never", name, part_in_victory(map, miss),
            miss.means ? ", on foot or by boat" : "");
  add_explanation(map, report, miss.explanation);
  add_the_others(map, report, "the same area has", miss.targets);
  if (miss.means == Means::any_spell)
    report.detail("a hero gets there only with a trick, or if chance gives the right spell");
  if (!miss.means && !miss.is_fatal) report.detail("the player can still win by defeating all enemies");
}

PlayerMask owner_of_target(const MissedObjective& miss) { return mask_of(owner_of(*miss.targets.front())); }

/// A wall between two players shows from both of its sides.
bool have_one_cause(const MissedObjective& one, const MissedObjective& other) {
  const std::vector<const Object*>& barriers = one.explanation.barriers;
  if (barriers.empty() != other.explanation.barriers.empty()) return false;
  if (!barriers.empty()) return barriers.back() == other.explanation.barriers.back();
  return one.targets.front() == other.targets.front() || (owner_of_target(one) & other.players) != 0 ||
         (owner_of_target(other) & one.players) != 0;
}

/// For a miss that still leaves some way to win, or may.
std::string why_no_warning(const MapView& map, const Report& report, const MissedObjective& miss) {
  const Reachability& reach = reachability(map, report);
  const Explanation& why = miss.explanation;
  if (std::string reason = spell_or_script_opens(reach, miss.means, why.obstacle); !reason.empty()) return reason;
  if (const std::string_view rule = rule_for_barrier(reach, why); !rule.empty()) return reported_by(rule);
  const Victory& victory = map.header().victory;
  if (victory.type != VictoryType::standard && victory.standard_too && !why.obstacle.is_no_thicker_than(1))
    return "defeating all enemies also wins, and the goal may be out of reach on purpose";
  if ((shut_in_players(map, report) & (miss.players | owner_of_target(miss))) != 0)
    return reported_by("start-enclosed");
  const std::vector<StrandedAirship> airships = find_stranded_airships(reach, miss.players);
  return !airships.empty() && airships.front().objective != nullptr ? reported_by("object-unreachable") : "";
}

/// The rules for a missing tent or artifact give the error themselves, at the place to repair.
std::string why_no_error(const MapView& map, const Report& report, const Explanation& why) {
  const std::string_view rule =
      why.cause != Explanation::Cause::cycle ? rule_for_barrier(reachability(map, report), why) : "";
  return !rule.empty() && lies_on_only_route(map, report, *why.barriers.back()) ? reported_by(rule) : "";
}

void report_misses(const MapView& map, Report& report, std::vector<MissedObjective> misses) {
  std::stable_partition(misses.begin(), misses.end(), [](const MissedObjective& miss) { return miss.is_fatal; });
  std::vector<const MissedObjective*> causes;
  for (const MissedObjective& miss : misses) {
    describe_miss(map, report, miss);
    if (note_if(report, why_not_to_be_captured(map, report, miss))) continue;
    const bool is_certain = miss.is_fatal && reachability(map, report).blind_spot().empty();
    if (note_if(report, is_certain ? why_no_error(map, report, miss.explanation) : why_no_warning(map, report, miss)))
      continue;
    if (std::ranges::any_of(causes, [&](const MissedObjective* known) { return have_one_cause(*known, miss); })) {
      report.note_because("another finding of this rule has the same cause");
      continue;
    }
    causes.push_back(&miss);
    if (!is_certain) mention_blind_spot(map, report.severity(Severity::warning));
  }
}

/// If nobody sees notes, there is no need to explain a miss that a spell makes a note, whatever the wall is like.
Means least_failing(const Reachability& reach, const Report& report) {
  if (report.wants(Severity::note)) return Means::travel;
  const bool any_spell_counts = !spell_or_script_opens(reach, Means::any_spell, {Obstacle::Kind::scenery, 1}).empty();
  return any_spell_counts ? Means::any_spell : Means::placed_spells;
}

}  // namespace

extern const Rule objective_unreachable{
    .id = "objective-unreachable",
    .severity = Severity::error,
    .summary = "A human player cannot reach something that is needed to win.",
    .explanation =
        "That is the target of a special victory condition, or else a town of an enemy. Allies help, and an enemy hero "
        "may come out to the player. It is an error if the player can never win. It is a warning if only a spell from "
        "a mage guild or a random artifact gets there, or if defeating all enemies also wins. It is a note if the map "
        "suggests that this is meant: the map provides the spell, a guild spell crosses water, a script may open the "
        "way, or the map is for a duel. All targets in one closed area are one finding.",
    .advice = "Open the way at the place that the finding names. `h3m reach` shows what each player can reach.",
    .check = [](const MapView& map, Report& report) {
      const Reachability& reach = reachability(map, report);
      PlayerMask sides = 0;
      for (const Player player : players_in(human_players(map, report))) sides |= team_of(map, player);
      report_misses(map, report, find_missed_objectives(reach, sides, least_failing(reach, report)));
      if (!report.wants(Severity::note)) return;
      for (const MissedObjective& miss : find_missed_objectives(reach, static_cast<PlayerMask>(~sides))) {
        describe_miss(map, report, miss);
        report.note_because("only the computer or an onlooker plays this colour");
      }
    }};

}  // namespace h3m::lint::rules

#include <algorithm>

#include "detail/outside_sources.hpp"
#include "detail/routes.hpp"
#include "h3m/analysis/artifact_sources.hpp"
#include "h3m/analysis/detail/conditions.hpp"
#include "h3m/analysis/detail/town_buildings.hpp"
#include "h3m/analysis/reach/player_mask.hpp"
#include "h3m/analysis/sides.hpp"
#include "h3m/lint/rule.hpp"

namespace h3m::lint::rules {
namespace {

using Side = Sides::Side;

bool asks_for_nothing(const MapView& map, const Victory& victory) {
  switch (victory.type) {
    using enum VictoryType;
    case acquire_artifact:
    case transport_artifact: return victory.artifact == ArtifactId::none;
    case accumulate_creatures:
    case accumulate_resource:
    case survive: return victory.amount <= 0;
    case defeat_all_monsters: return map.monsters().empty();
    default: return false;
  }
}

bool holds_artifact(const MapView& map, const Side& side, ArtifactId artifact) {
  const std::vector<ArtifactSource>& sources = map.derived<ArtifactSources>().all;
  return std::any_of(sources.begin(), sources.end(), [&](const ArtifactSource& source) {
    return source.artifact == artifact && source.kind == ArtifactSource::Kind::hero &&
           is_hero(map.type(*source.object)) && side.has(owner_of(*source.object));
  });
}

std::int64_t creatures_held(const MapView& map, const Side& side, CreatureId creature) {
  std::int64_t total = 0;
  for (const Objects group : {map.heroes(), map.towns()}) {
    for (const Object& holder : group) {
      const Army* army = army_of(holder);
      if (army == nullptr || !side.has(owner_of(holder))) continue;
      for (const Stack& stack : *army) total += stack.creature == creature ? static_cast<std::int16_t>(stack.count) : 0;
    }
  }
  return total;
}

bool holds_finished_town(const MapView& map, const Side& side, const Victory& victory) {
  const std::vector<Building> wanted = goal_buildings(victory);
  return std::any_of(map.towns().begin(), map.towns().end(), [&](const Object& town) {
    return side.has(owner_of(town)) && (victory.target == any_town || map.position(town) == victory.target) &&
           std::all_of(wanted.begin(), wanted.end(),
                       [&](Building building) { return starts_with(*town.body.get<Town>(), building); });
  });
}

bool holds_all(const MapView& map, const Side& side, bool (*is_wanted)(ObjectClass)) {
  bool any = false;
  for (const Object& object : map.features()) {
    if (!is_wanted(map.type(object))) continue;
    if (!side.has(owner_of(object))) return false;
    any = true;
  }
  return any;
}

bool has_met(const MapView& map, const Side& side, bool is_human, const Victory& victory) {
  switch (victory.type) {
    using enum VictoryType;
    case acquire_artifact: return holds_artifact(map, side, victory.artifact);
    case accumulate_creatures: return creatures_held(map, side, victory.creature) >= victory.amount;
    case upgrade_town:
    case build_grail: return holds_finished_town(map, side, victory);
    case capture_town: return is_human && victory_target(map) != nullptr && side.has(owner_of(*victory_target(map)));
    case flag_dwellings: return holds_all(map, side, is_dwelling);
    case flag_mines: return holds_all(map, side, is_mine);
    default: return false;
  }
}

}  // namespace

extern const Rule victory_already_met{
    .id = "victory-already-met",
    .severity = Severity::warning,
    .worst = Severity::error,
    .summary = "The victory condition is met on the first day.",
    .explanation =
        "A team starts with the artifact, the creatures, the buildings, the town, or all mines or dwellings; or the "
        "goal asks for nothing. It is an error if the computer wins in this way. In a campaign, only the colours of "
        "the starting options count as human.",
    .advice = "Make the goal harder, or take away what meets it.",
    .check = [](const MapView& map, Report& report) {
      const Victory& victory = map.header().victory;
      if (asks_for_nothing(map, victory)) {
        report.add("The goal is to {}, which is already true at the start", goal_in_words(map));
        return;
      }
      if (victory.type == VictoryType::standard) return;
      for (const Side& side : map.derived<Sides>().all()) {
        const bool is_human = (team_of(map, side.players.front()) & human_players(map, report)) != 0;
        if (!(is_human || victory.for_computers) || !has_met(map, side, is_human, victory)) continue;
        report
            .add("The goal is to {}, but this is already true for {} at the start", goal_in_words(map),
                 players_in_words(side.players))
            .key(map.name(side.players.front()))
            .cause();
        if (!is_human && !has_erm_scripts(map)) report.severity(Severity::error).detail("the computer wins at once");
        if (const Object* target = victory_target(map)) report.about(*target);
      }
    }};

}  // namespace h3m::lint::rules

#include "examples/example.hpp"

namespace h3m::test {
namespace {

/// A map on which Red, the only human, wins like this.
MapBuilder to_win(const Victory& victory) {
  return red_against_computer().edit([&](Map& map) { map.header.victory = victory; });
}

MapBuilder to_lose(const Loss& loss) {
  return red_against_computer().edit([&](Map& map) { map.header.loss = loss; });
}

EXAMPLE(condition_hero_not_in_play, "The goal is to defeat Orrin, but Orrin is in a prison.",
        "Orrin is a hero of Blue.") {
  const Piece target = repaired ? hero(Player::blue, orrin) : prison(orrin);
  return for_target(Engine::vcmi, to_win({.type = VictoryType::defeat_hero, .target = {20, 9}}).with(target, {20, 9}));
}

EXAMPLE(loss_hero_missing, "Red must not lose Orrin. A tool moved Orrin, and the condition has his old position.",
        "The hero is chosen again in the loss condition.") {
  return to_lose({LossType::lose_hero, {8, repaired ? 30 : 20}}).with(hero(Player::red, orrin), {8, 30});
}

EXAMPLE(loss_target_many_sides, "Red's town must not be lost, but a human can also play Blue, Red's enemy.",
        "Only the computer can play Blue.") {
  return to_lose({LossType::lose_town, red_gate}).edit([&](Map& map) {
    map.header.player(Player::blue).can_be_human = !repaired;
  });
}

EXAMPLE(loss_target_not_human, "The town that must not be lost belongs to Blue, the computer enemy.",
        "The condition names Red's town.") {
  return to_lose({LossType::lose_town, repaired ? red_gate : blue_gate});
}

EXAMPLE(loss_town_missing, "The town that must not be lost was deleted.", "The condition names Red's main town.") {
  return to_lose({LossType::lose_town, repaired ? red_gate : Position{10, 10}});
}

EXAMPLE(time_limit_conflict, "The goal is to survive for 28 days, but the time limit is 21 days.",
        "The time limit is 35 days.") {
  const std::uint16_t days = repaired ? 35 : 21;
  return to_win({.type = VictoryType::survive, .amount = 28}).edit([&](Map& map) {
    map.header.loss = {.type = LossType::time_limit, .days = days};
  });
}

EXAMPLE(victory_already_met, "The goal is to get the Spyglass, but Red's hero starts with it.", "Blue's hero has it.") {
  const auto give = [](Hero& body) { body.equipment.enable().backpack = {{spyglass}}; };
  return to_win({.type = VictoryType::acquire_artifact, .artifact = spyglass})
      .with(hero(repaired ? Player::blue : Player::red, orrin).set<Hero>(give), {20, 9});
}

EXAMPLE(victory_artifact_unobtainable, "The goal is to get the Spyglass, but the Spyglass was deleted from the map.",
        "The Spyglass lies on the map.") {
  MapBuilder map = to_win({.type = VictoryType::acquire_artifact, .artifact = spyglass});
  return repaired ? map.with(artifact(spyglass), {20, 9}) : map;
}

EXAMPLE(victory_building_disabled, "The goal is to build a City Hall in a town whose Blacksmith is disabled.",
        "The Blacksmith is allowed.") {
  IdSet<Building> disabled;
  if (!repaired) disabled.insert(Building::blacksmith);
  return to_win({.type = VictoryType::upgrade_town, .target = {10, 10}, .hall = HallLevel::city_hall})
      .with(town_with_buildings(Player::red, Faction::castle, {}, disabled), {10, 10});
}

EXAMPLE(victory_creature_no_source, "The goal is to gather 50 Hydras, but all towns are Castles.",
        "The map has a Fortress.") {
  return to_win({.type = VictoryType::accumulate_creatures, .creature = hydra, .amount = 50})
      .with(town(Player::none, repaired ? Faction::fortress : Faction::castle), {10, 10});
}

EXAMPLE(victory_grail_absent, "The goal is to build the Grail, but the map has no Grail and no obelisk.",
        "The map has an obelisk, so the game buries a Grail.") {
  MapBuilder map = to_win({.type = VictoryType::build_grail, .target = any_town});
  return repaired ? map.with(piece(ObjectClass::obelisk), {20, 9}) : map;
}

EXAMPLE(victory_nothing_to_flag, "The goal is to flag all mines, but the map has no mine.",
        "The map has a gold mine.") {
  MapBuilder map = to_win({.type = VictoryType::flag_mines});
  return repaired ? map.with(mine(Resource::gold), {20, 9}) : map;
}

EXAMPLE(victory_target_friendly, "The goal is to defeat Orrin, but Orrin belongs to Red, the human player.",
        "Orrin belongs to Blue.") {
  return to_win({.type = VictoryType::defeat_hero, .target = {20, 9}})
      .with(hero(repaired ? Player::blue : Player::red, orrin), {20, 9});
}

EXAMPLE(victory_target_missing,
        "The goal is to capture Blue's town. A tool moved the town, and the goal has its old position.",
        "The town is chosen again in the victory condition.") {
  return to_win({.type = VictoryType::capture_town, .target = repaired ? blue_gate : Position{28, 30}});
}

}  // namespace
}  // namespace h3m::test

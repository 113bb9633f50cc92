#include "examples/example.hpp"

namespace h3m::test {
namespace {

/// Tan takes part, and owns nothing yet.
MapBuilder map_with_tan() {
  return two_player_map().edit([](Map& map) {
    map.header.player(Player::tan).can_be_human = true;
    map.header.player(Player::tan).factions = {Faction::castle};
  });
}

EXAMPLE(no_human_player, "Only the computer can play Red and Blue.", "A human can play Red.") {
  return red_against_computer().edit([&](Map& map) { map.header.player(Player::red).can_be_human = repaired; });
}

EXAMPLE(no_opponent, "The goal is to defeat all enemies, but Red is the only player.", "Blue has a town too.") {
  return repaired ? two_player_map() : MapBuilder().with_player(Player::red, red_gate);
}

EXAMPLE(owner_not_playing, "Tan was removed from the map, but still owns a town.", "The town is neutral.") {
  return two_player_map().with(town(repaired ? Player::none : Player::tan), {15, 9});
}

EXAMPLE(playable_flag_clear, "A tool saved a finished map with the mark \"not playable\".",
        "The map is saved again in the editor.") {
  return two_player_map().edit([&](Map& map) { map.header.playable = repaired; });
}

EXAMPLE(player_no_faction, "No kind of town is allowed for Blue.", "Castle is allowed.") {
  Map map = two_player_map();
  if (!repaired) map.header.player(Player::blue).factions = {};
  return map;
}

EXAMPLE(player_without_assets, "Tan takes part, but Tan's only town was deleted.", "Tan has a town.") {
  return repaired ? map_with_tan().with(town(Player::tan), {15, 9}) : map_with_tan();
}

EXAMPLE(player_without_town, "Tan starts with a hero only.", "Tan has a town too.") {
  MapBuilder map = map_with_tan().with(hero(Player::tan, orrin), {19, 9});
  return repaired ? map.with(town(Player::tan), {15, 9}) : map;
}

EXAMPLE(portrait_invalid, "Red's starting hero in a SoD map has portrait 200, which only HotA has.",
        "The hero has a portrait of SoD.") {
  const PortraitId portrait{repaired ? 20 : 200};
  return two_player_map()
      .with(hero(Player::red, orrin).set<Hero>([&](Hero& body) { body.portrait = portrait; }), {8, 30})
      .edit([&](Map& map) { map.header.player(Player::red).lobby_portrait = portrait; });
}

EXAMPLE(teams_invalid, "The map has 2 teams, but Blue and Tan are on team 3.", "They are on team 2.") {
  const std::uint8_t team = repaired ? 1 : 2;
  return two_player_map().with_player(Player::tan, {15, 9}).edit([&](Map& map) {
    map.header.team_count = 2;
    map.header.teams = {0, team, team};
  });
}

}  // namespace
}  // namespace h3m::test

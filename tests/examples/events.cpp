#include "examples/example.hpp"

namespace h3m::test {
namespace {

EXAMPLE(
    event_never_fires,
    "A timed event gives wood to Blue. Only the computer can play Blue, and the box for computer players has no tick.",
    "The box has a tick.") {
  const TimedEvent help{
      .name = "Help for Blue", .resources = {{20}}, .players = {Player::blue}, .for_computers = repaired};
  return red_against_computer().edit([&](Map& map) { map.events = {help}; });
}

EXAMPLE(event_one_sided, "Humans can play Red and Blue, but all five parts of the story are for Red.",
        "The events are for both players.") {
  TimedEvent story{.name = "Story", .message = "The war goes on.", .players = {Player::red}};
  if (repaired) story.players.insert(Player::blue);
  Map map = two_player_map();
  for (; story.first_day < 5; ++story.first_day) map.events.push_back(story);
  return map;
}

EXAMPLE(town_event_ineffective,
        "A town event adds 5 creatures of level 7, but the town's dwelling of level 7 is disabled.",
        "The dwelling is allowed.") {
  IdSet<Building> disabled;
  if (!repaired) disabled.insert(Building::dwelling_7);
  const Piece castle =
      town_with_buildings(Player::red, Faction::castle, {Building::fort}, disabled).set<Town>([](Town& body) {
        body.events = {{.event = {.name = "Angels arrive"}, .creatures = {0, 0, 0, 0, 0, 0, 5}}};
      });
  return two_player_map().with(castle, {10, 10});
}

}  // namespace
}  // namespace h3m::test

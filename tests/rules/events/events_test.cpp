#include "support/lint.hpp"

namespace h3m::test {
namespace {

Map with_timed_events(const std::vector<TimedEvent>& events) {
  return two_player_map().edit([&](Map& draft) { draft.events = events; });
}

/// A Castle without a Barracks, which its Griffin Tower needs.
Map with_town_event(const TownEvent& event) {
  return two_player_map().with(town(Player::red).set<Town>([&](Town& body) {
    body.custom_buildings = true;
    body.forbidden = {Building::dwelling_4};
    body.events = {event};
  }),
                               {10, 10});
}

TEST(EventNeverFires, OnePlayerWhoTakesPartIsEnough) {
  EXPECT_THAT(lint(with_timed_events({{.name = "Tribute", .resources = {{10}}, .players = {Player::pink}}}),
                   "event-never-fires"),
              ElementsAre(Finding("event-never-fires", Is(Severity::warning), Says("\"Tribute\" of day 1"))));
  EXPECT_THAT(lint(with_timed_events({{.players = {Player::pink, Player::blue}}}), "event-never-fires"), IsEmpty());
}

TEST(EventNeverFires, AGiftForTheComputerNeedsItsTick) {
  Map map = with_timed_events({{.resources = {{10}}, .players = {Player::blue}}});
  map.header.player(Player::blue).can_be_human = false;
  EXPECT_THAT(lint(map, "event-never-fires"),
              ElementsAre(Finding("event-never-fires", Is(Severity::warning), Says("only the computer"))));
  map.events[0].for_computers = true;
  EXPECT_THAT(lint(map, "event-never-fires"), IsEmpty());
}

TEST(EventNeverFires, ItMustComeWithinTheTimeLimit) {
  Map map = with_timed_events(
      {{.first_day = 27}, {.resources = {{10}}, .first_day = 40}, {.message = "Key to the tents", .first_day = 671}});
  map.header.loss = {.type = LossType::time_limit, .days = 28};
  EXPECT_THAT(lint(map, "event-never-fires"),
              ElementsAre(Finding("event-never-fires", Is(Severity::warning), Says("day 41")),
                          Finding("event-never-fires", Is(Severity::note))));
}

TEST(EventNeverFires, AnErmScriptIsNotMeantToShow) {
  EXPECT_THAT(lint(with_timed_events({{.message = "ZVSE\n", .players = {}}}), "event-never-fires"), IsEmpty());
}

TEST(EventNeverFires, TownEventsAndEventsOnTheMapCountToo) {
  const Map map = MapBuilder(with_town_event({.event = {.for_humans = false}}))
                      .with(piece(ObjectClass::event), {5, 5})
                      .with(boulder(), {5, 5})
                      .with(piece(ObjectClass::event), {6, 5});
  EXPECT_THAT(lint(map, "event-never-fires"), ElementsAre(At(10, 10)));
  EXPECT_THAT(lint(map, "event-never-fires", {.target = Engine::vcmi}),
              ElementsAre(Finding("event-never-fires", At(10, 10), Says("neither")),
                          Finding("event-never-fires", At(5, 5), Says("obstacle"))));
}

TEST(EventNeverFires, AnEventMayBeSwitchedOff) {
  const Map map =
      two_player_map(editions::hota(9))
          .with(piece(ObjectClass::event, 0, MapEvent{.for_humans = false}), {5, 5})
          .with(piece(ObjectClass::event, 0, MapEvent{.contents = {.experience = 500}, .for_humans = false}), {9, 5});
  EXPECT_THAT(lint(map, "event-never-fires"),
              ElementsAre(Finding("event-never-fires", At(5, 5), Is(Severity::note)),
                          Finding("event-never-fires", At(9, 5), Is(Severity::note), Says("switched off"))));
}

TEST(EventOneSided, BlueMissesTheStory) {
  Map map = with_timed_events(std::vector<TimedEvent>(5, {.message = "News", .players = {Player::red}}));
  EXPECT_THAT(lint(map, "event-one-sided"), ElementsAre(Finding("event-one-sided", Says("plays Blue"))));
  map.events.push_back({.message = "News", .players = {Player::blue}});
  EXPECT_THAT(lint(map, "event-one-sided"), IsEmpty());
}

TEST(TownEventIneffective, TheEventMayBuildTheDwellingItself) {
  TownEvent event{.creatures = {0, 0, 5}};
  EXPECT_THAT(
      lint(with_town_event(event), "town-event-ineffective"),
      ElementsAre(Finding("town-event-ineffective", Is(Severity::warning), Says("level 3"), Says("Dwelling 4"))));
  event.buildings = {Building::dwelling_3};
  EXPECT_THAT(lint(with_town_event(event), "town-event-ineffective"), IsEmpty());
}

TEST(TownEventIneffective, ABlanketBonusForTheComputerIsANote) {
  const TownEvent event{.event = {.for_humans = false, .for_computers = true}, .creatures = {5, 5, 5, 5}};
  EXPECT_THAT(lint(with_town_event(event), "town-event-ineffective"),
              ElementsAre(Finding("town-event-ineffective", Is(Severity::note), Says("level 3 and 4"))));
}

TEST(TownEventIneffective, TheStockIsSigned) {
  EXPECT_THAT(lint(with_town_event({.creatures = {32'767, 32'768}}), "town-event-ineffective"),
              ElementsAre(Finding("town-event-ineffective", Says("level 2, which the game reads as -32,768"))));
}

TEST(EventNeverFires, AnEventThatGivesNothingIsANoteUnlessItIsTheStoryOfAHumansTown) {
  const TimedEvent story{.message = std::string(150, 'a'), .players = {Player::pink}};
  EXPECT_THAT(lint(with_timed_events({story}), "event-never-fires"), ElementsAre(Is(Severity::note)));
  EXPECT_THAT(lint(with_town_event({.event = story}), "event-never-fires"), ElementsAre(Is(Severity::warning)));
}

TEST(EventNeverFires, ACopyForEachColourIsAPattern) {
  const auto gift = [](Player player) {
    return piece(ObjectClass::event, 0, MapEvent{.contents = {.experience = 500}, .players = {player}});
  };
  MapBuilder map = two_player_map()
                       .edit([](Map& draft) { draft.header.player(Player::blue).can_be_human = false; })
                       .with(gift(Player::blue), {5, 5});
  EXPECT_THAT(lint(map, "event-never-fires"), ElementsAre(Is(Severity::warning)));
  EXPECT_THAT(lint(map.with(gift(Player::red), {9, 5}), "event-never-fires"), ElementsAre(Is(Severity::note)));
}

TEST(TownEventIneffective, ADwellingMayNeedAnotherKindOfBuilding) {
  const auto without = [](Faction faction, Building disabled, std::size_t level) {
    const Piece place = town(Player::red, faction).set<Town>([&](Town& body) {
      body.custom_buildings = true;
      body.forbidden = {disabled};
      body.events.emplace_back().creatures.at(level - 1) = 5;
    });
    return lint(two_player_map().with(place, {10, 10}), "town-event-ineffective");
  };
  EXPECT_THAT(without(Faction::castle, Building::blacksmith, 4), ElementsAre(Says("Blacksmith")));
  EXPECT_THAT(without(Faction::castle, Building::special_3, 6), ElementsAre(Says("Stables")));
  EXPECT_THAT(without(Faction::dungeon, Building::mage_guild_1, 7), ElementsAre(Says("Mage Guild 1")));
  EXPECT_THAT(without(Faction::dungeon, Building::mage_guild_1, 6), IsEmpty());
}

TEST(TownEventIneffective, AFeastForAllLevelsAndASubtractionAreMeant) {
  EXPECT_THAT(lint(with_town_event({.creatures = {5, 5, 5, 5, 5, 5, 5}}), "town-event-ineffective"),
              ElementsAre(Is(Severity::note)));
  EXPECT_THAT(lint(with_town_event({.creatures = {65'530}}), "town-event-ineffective"),
              ElementsAre(Is(Severity::note)));
}

}  // namespace
}  // namespace h3m::test

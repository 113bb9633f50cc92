#include "support/lint.hpp"

namespace h3m::test {
namespace {

/// Tan takes part and owns nothing.
MapBuilder with_empty_handed_tan() {
  return two_player_map().edit([](Map& draft) {
    draft.header.player(Player::tan).can_be_human = true;
    draft.header.player(Player::tan).factions = {Faction::castle};
  });
}

MapBuilder with_teams(std::uint8_t count, std::uint8_t red, std::uint8_t blue) {
  return two_player_map().edit([=](Map& draft) {
    draft.header.team_count = count;
    draft.header.teams = {red, blue, 7};
  });
}

Map with_portrait(int portrait) {
  return two_player_map().with(
      hero(Player::red, orrin).set<Hero>([=](Hero& body) { body.portrait = PortraitId{portrait}; }), {5, 5});
}

TEST(NoHumanPlayer, ComputersAloneCannotStartAGame) {
  MapBuilder map = two_player_map().edit([](Map& draft) { draft.header.player(Player::red).can_be_human = false; });
  EXPECT_THAT(lint(map, "no-human-player"), IsEmpty());
  map.edit([](Map& draft) { draft.header.player(Player::blue).can_be_human = false; });
  EXPECT_THAT(lint(map, "no-human-player"),
              ElementsAre(Finding("no-human-player", Is(Severity::error), Says("Red and Blue"))));
}

TEST(NoHumanPlayer, ADraftHasNoPlayers) {
  EXPECT_THAT(lint(MapBuilder(), "no-human-player"), ElementsAre(Finding("no-human-player", Says("no players"))));
}

TEST(PlayerWithoutAssets, AHeroIsEnough) {
  EXPECT_THAT(lint(with_empty_handed_tan(), "player-without-assets"),
              ElementsAre(Finding("player-without-assets", Is(Severity::warning), Says("Tan"))));
  EXPECT_THAT(lint(with_empty_handed_tan().with(hero(Player::tan, orrin), {5, 5}), "player-without-assets"), IsEmpty());
}

TEST(PlayerWithoutAssets, APlaceholderCountsOnlyInACampaign) {
  const Map map =
      with_empty_handed_tan().with(piece(ObjectClass::hero_placeholder, 0, Placeholder{Player::tan}), {5, 5});
  EXPECT_THAT(lint(map, "player-without-assets"), ElementsAre(Finding("player-without-assets", Is(Severity::note))));
  EXPECT_THAT(lint(map, "player-without-assets", {.campaign = true}), IsEmpty());
}

TEST(PlayerWithoutTown, IsANoteWhileATownCanBeTaken) {
  const Map map = with_empty_handed_tan().with(hero(Player::tan, orrin), {5, 5});
  EXPECT_THAT(lint(map, "player-without-town"),
              ElementsAre(Finding("player-without-town", Is(Severity::note), Says("Tan"))));
  EXPECT_THAT(lint(two_player_map().with(hero(Player::red, orrin), {5, 5}), "player-without-town"), IsEmpty());
}

TEST(PlayerWithoutTown, IsAWarningOnAnotherLevelWithoutAGate) {
  const Map map = MapBuilder(editions::sod, 36, 2)
                      .with_player(Player::red, {4, 30})
                      .with_terrain(Terrain::dirt, {2, 2, 1}, {9, 9, 1})
                      .edit([](Map& draft) { draft.header.player(Player::tan).can_be_human = true; })
                      .with(hero(Player::tan, orrin), {5, 5, 1});
  EXPECT_THAT(lint(map, "player-without-town"), ElementsAre(Finding("player-without-town", Is(Severity::warning))));
}

TEST(OwnerNotPlaying, AMineOfAnAbsentColour) {
  const Map map = two_player_map()
                      .with(mine(Resource::gold, Player::pink), {5, 5})
                      .with(mine(Resource::ore, Player::blue), {9, 5})
                      .with(mine(Resource::wood), {12, 5});
  EXPECT_THAT(lint(map, "owner-not-playing"),
              ElementsAre(Finding("owner-not-playing", At(5, 5), Is(Severity::note), Says("Pink"))));
}

TEST(OwnerNotPlaying, ANinthColourIsAWarning) {
  const Map map = two_player_map().with(mine(Resource::gold, Player{8}), {5, 5});
  EXPECT_THAT(lint(map, "owner-not-playing"), ElementsAre(Finding("owner-not-playing", Is(Severity::warning))));
}

TEST(PlayerNoFaction, OnlyActivePlayersNeedOne) {
  EXPECT_THAT(lint(two_player_map(), "player-no-faction"), IsEmpty());
  const Map map = two_player_map().edit([](Map& draft) { draft.header.player(Player::blue).factions = {}; });
  EXPECT_THAT(lint(map, "player-no-faction"), ElementsAre(Finding("player-no-faction", Says("Blue"))));
}

TEST(TeamsInvalid, OnlyActivePlayersMustBeWithinTheCount) {
  EXPECT_THAT(lint(with_teams(2, 0, 2), "teams-invalid"),
              ElementsAre(Finding("teams-invalid", Is(Severity::note), Says("Blue"))));
  EXPECT_THAT(lint(with_teams(2, 0, 1), "teams-invalid"), IsEmpty());
}

TEST(TeamsInvalid, AGapIsClosed) {
  const Map map = with_teams(4, 3, 1);
  EXPECT_THAT(lint(map, "teams-invalid"), ElementsAre(Finding("teams-invalid", Is(Severity::note))));
  const Map repaired = fixed(map, "teams-invalid", {.gameplay_fixes = true});
  EXPECT_EQ(repaired.header.team_count, 2);
  EXPECT_THAT(repaired.header.teams, ElementsAre(1, 0, 0, 0, 0, 0, 0, 0));
}

TEST(NoOpponent, AlliesHaveNobodyToDefeat) {
  EXPECT_THAT(lint(with_teams(1, 0, 0), "no-opponent"),
              ElementsAre(Finding("no-opponent", Is(Severity::warning), Says("one team"))));
  EXPECT_THAT(lint(with_teams(2, 0, 1), "no-opponent"), IsEmpty());
}

TEST(NoOpponent, ASoloMapMayHaveASpecialGoal) {
  Map map = MapBuilder().with_player(Player::red, {4, 30});
  map.header.victory = {.type = VictoryType::accumulate_resource, .amount = 500};
  EXPECT_THAT(lint(map, "no-opponent"), IsEmpty());
  map.header.victory.standard_too = true;
  EXPECT_THAT(lint(map, "no-opponent"), ElementsAre(Finding("no-opponent", Is(Severity::note))));
}

TEST(NoOpponent, ATimedScenarioOfACampaignMayHaveABuiltInGoal) {
  Map map = MapBuilder().with_player(Player::red, {4, 30});
  map.header.loss = {.type = LossType::time_limit, .days = 112};
  EXPECT_THAT(lint(map, "no-opponent"), ElementsAre(Finding("no-opponent", Is(Severity::warning))));
  EXPECT_THAT(lint(map, "no-opponent", {.campaign = true}), ElementsAre(Finding("no-opponent", Is(Severity::note))));
}

TEST(PlayableFlagClear, MattersOnlyInTheScenarioList) {
  const Map map = two_player_map().edit([](Map& draft) { draft.header.playable = false; });
  EXPECT_THAT(lint(map, "playable-flag-clear"), ElementsAre(Finding("playable-flag-clear")));
  EXPECT_THAT(lint(map, "playable-flag-clear", {.campaign = true}), IsEmpty());
  EXPECT_THAT(lint(two_player_map(), "playable-flag-clear"), IsEmpty());
}

TEST(PortraitInvalid, DependsOnTheTarget) {
  EXPECT_THAT(lint(with_portrait(200), "portrait-invalid"),
              ElementsAre(Finding("portrait-invalid", At(5, 5), Is(Severity::warning))));
  EXPECT_THAT(lint(with_portrait(200), "portrait-invalid", {.target = Engine::hota}), IsEmpty());
  EXPECT_THAT(lint(with_portrait(163), "portrait-invalid"),
              ElementsAre(Finding("portrait-invalid", Is(Severity::note))));
  EXPECT_THAT(lint(with_portrait(162), "portrait-invalid"), IsEmpty());
}

TEST(PortraitInvalid, TheScenarioScreenHasItsOwnCopy) {
  Map map = with_portrait(1);
  map.header.player(Player::red).lobby_portrait = PortraitId{200};
  EXPECT_THAT(lint(map, "portrait-invalid"),
              ElementsAre(Finding("portrait-invalid", Is(Severity::error), Says("starting hero of Red"))));
}

TEST(PlayerWithoutTown, AMapWithoutTownsIsWonInTheFirstWeek) {
  const Map map = MapBuilder()
                      .edit([](Map& draft) { draft.header.player(Player::red).can_be_human = true; })
                      .with(hero(Player::red, orrin), {5, 5});
  EXPECT_THAT(lint(map, "player-without-town"), ElementsAre(Is(Severity::note)));
}

TEST(PlayerWithoutAssets, IsAnErrorIfNoHumanHasAnything) {
  const Map map = with_empty_handed_tan().edit([](Map& draft) {
    draft.header.player(Player::red).can_be_human = draft.header.player(Player::blue).can_be_human = false;
  });
  EXPECT_THAT(lint(map, "player-without-assets"), ElementsAre(Is(Severity::error)));
}

TEST(OwnerNotPlaying, TheTownsOfAnAbsentColourMakeOneWarning) {
  const Map map =
      two_player_map().with(town(Player::pink), {10, 10}).with(town(Player::pink), {20, 10}).edit([](Map& draft) {
        draft.header.player(Player::pink) = {};
      });
  EXPECT_THAT(lint(map, "owner-not-playing"), ElementsAre(Is(Severity::warning), Is(Severity::note)));
}

TEST(TeamsInvalid, AlliesBeyondTheCountAreAWarning) {
  EXPECT_THAT(lint(with_teams(2, 2, 2), "teams-invalid"), ElementsAre(Is(Severity::warning), Is(Severity::note)));
}

TEST(PlayableFlagClear, DoesNotRepeatItsCause) {
  Map map = two_player_map().edit([](Map& draft) { draft.header.playable = false; });
  EXPECT_THAT(lint(map), ElementsAre(Finding("playable-flag-clear")));
  map.header.available_heroes = IdSet<HeroId>::first(5);
  EXPECT_THAT(lint(map), IsEmpty());
}

}  // namespace
}  // namespace h3m::test

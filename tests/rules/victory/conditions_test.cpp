#include "support/lint.hpp"

namespace h3m::test {
namespace {

constexpr Position reds_gate{4, 30};
constexpr Position blues_gate{30, 30};

/// Red is human, and Blue the computer.
MapBuilder single_player_map(Edition edition = editions::sod) {
  return two_player_map(edition).edit([](Map& draft) { draft.header.player(Player::blue).can_be_human = false; });
}

Map won_by(Map map, const Victory& victory) {
  map.header.victory = victory;
  return map;
}

Map lost_by(Map map, const Loss& loss) {
  map.header.loss = loss;
  return map;
}

Piece town_with(Player owner, const IdSet<Building>& built, const IdSet<Building>& forbidden) {
  return town(owner).set<Town>([&](Town& body) {
    body.custom_buildings = true;
    body.built = built;
    body.forbidden = forbidden;
  });
}

TEST(VictoryTargetMissing, NamesATownCloseBy) {
  const Map map = won_by(two_player_map(), {.type = VictoryType::capture_town, .target = {32, 30}});
  EXPECT_THAT(lint(map, "victory-target-missing"),
              ElementsAre(Finding("victory-target-missing", At(32, 30), Says("close by, at (30, 30, 0)"))));
}

TEST(VictoryTargetMissing, AnyTownAndVisitingHeroesCount) {
  EXPECT_THAT(
      lint(won_by(two_player_map(), {.type = VictoryType::build_grail, .target = any_town}), "victory-target-missing"),
      IsEmpty());
  const Victory defeat{.type = VictoryType::defeat_hero, .target = blues_gate};
  EXPECT_THAT(
      lint(won_by(two_player_map().with(hero(Player::blue, orrin), blues_gate), defeat), "victory-target-missing"),
      IsEmpty());
  EXPECT_THAT(lint(won_by(two_player_map(), defeat), "victory-target-missing"),
              ElementsAre(Finding("victory-target-missing", Says("defeat a hero"))));
}

TEST(LossTownMissing, TheAnchorIsNotTheGate) {
  EXPECT_THAT(lint(lost_by(two_player_map(), {LossType::lose_town, {6, 30}}), "loss-town-missing"),
              ElementsAre(Finding("loss-town-missing", At(6, 30), Is(Severity::error))));
  EXPECT_THAT(lint(lost_by(two_player_map(), {LossType::lose_town, reds_gate}), "loss-town-missing"), IsEmpty());
}

TEST(LossHeroMissing, TheConditionIsRemovedOnlyOnRequest) {
  const Map map = lost_by(two_player_map(), {LossType::lose_hero, {5, 5}});
  EXPECT_THAT(lint(map, "loss-hero-missing"), ElementsAre(Finding("loss-hero-missing", At(5, 5))));
  EXPECT_TRUE(fixed(map, "loss-hero-missing") == map);
  EXPECT_TRUE(fixed(map, "loss-hero-missing", {.gameplay_fixes = true}).header.loss == Loss{});
  EXPECT_THAT(lint(MapBuilder(map).with(prison(orrin), {5, 5}), "loss-hero-missing"), IsEmpty());
}

TEST(ConditionHeroNotInPlay, APrisonerIsNotInPlay) {
  const Victory defeat{.type = VictoryType::defeat_hero, .target = {5, 5}};
  EXPECT_THAT(lint(won_by(two_player_map().with(prison(orrin), {5, 5}), defeat), "condition-hero-not-in-play"),
              ElementsAre(Finding("condition-hero-not-in-play", Says("Prison of Orrin"))));
  EXPECT_THAT(
      lint(won_by(two_player_map().with(hero(Player::blue, orrin), {5, 5}), defeat), "condition-hero-not-in-play"),
      IsEmpty());
}

TEST(ConditionHeroNotInPlay, APlaceholderIsFilledInACampaign) {
  const Map map =
      lost_by(two_player_map().with(piece(ObjectClass::hero_placeholder, 0, Placeholder{Player::red}), {5, 5}),
              {LossType::lose_hero, {5, 5}});
  EXPECT_THAT(lint(map, "condition-hero-not-in-play"), ElementsAre(Finding("condition-hero-not-in-play")));
  EXPECT_THAT(lint(map, "condition-hero-not-in-play", {.campaign = true}), IsEmpty());
}

TEST(LossTargetNotHuman, AnAllysTownMayBeProtected) {
  Map map = lost_by(single_player_map(), {LossType::lose_town, blues_gate});
  EXPECT_THAT(lint(map, "loss-target-not-human"),
              ElementsAre(Finding("loss-target-not-human", At(30, 30), Says("Blue"))));
  map.header.team_count = 1;
  EXPECT_THAT(lint(map, "loss-target-not-human"), IsEmpty());
}

TEST(LossTargetManySides, BlueWouldProtectAnEnemy) {
  const Loss loss{LossType::lose_town, reds_gate};
  EXPECT_THAT(lint(lost_by(two_player_map(), loss), "loss-target-many-sides"),
              ElementsAre(Finding("loss-target-many-sides", Says("play Blue"))));
  EXPECT_THAT(lint(lost_by(single_player_map(), loss), "loss-target-many-sides"), IsEmpty());
}

TEST(VictoryAlreadyMet, AnEnemyMayHoldTheArtifactUnlessTheGoalIsForTheComputer) {
  const Piece bearer =
      hero(Player::blue, orrin).set<Hero>([](Hero& body) { body.equipment.enable().backpack = {{spyglass}}; });
  Map map =
      won_by(single_player_map().with(bearer, {5, 5}), {.type = VictoryType::acquire_artifact, .artifact = spyglass});
  EXPECT_THAT(lint(map, "victory-already-met"), IsEmpty());
  map.header.victory.for_computers = true;
  EXPECT_THAT(lint(map, "victory-already-met"),
              ElementsAre(Finding("victory-already-met", Is(Severity::error), Says("for Blue"))));
}

TEST(VictoryAlreadyMet, TheCreaturesOfAlliesAddUp) {
  const auto leader = [](Player owner, HeroId who) {
    return hero(owner, who).set<Hero>([](Hero& body) { body.army.enable()[0] = {archangel, 5}; });
  };
  Map map =
      won_by(two_player_map().with(leader(Player::red, orrin), {5, 5}).with(leader(Player::blue, valeska), {9, 5}),
             {.type = VictoryType::accumulate_creatures, .creature = archangel, .amount = 10});
  EXPECT_THAT(lint(map, "victory-already-met"), IsEmpty());
  map.header.team_count = 1;
  EXPECT_THAT(lint(map, "victory-already-met"), ElementsAre(Finding("victory-already-met", Says("Red and Blue"))));
}

TEST(VictoryAlreadyMet, AnUpgradeNeedsBothBuildings) {
  const Map map = two_player_map().with(town_with(Player::red, {Building::capitol, Building::citadel}, {}), {10, 10});
  Victory victory{
      .type = VictoryType::upgrade_town, .target = {10, 10}, .hall = HallLevel::city_hall, .fort = FortLevel::citadel};
  EXPECT_THAT(lint(won_by(map, victory), "victory-already-met"),
              ElementsAre(Finding("victory-already-met", At(10, 10))));
  victory.fort = FortLevel::castle;
  EXPECT_THAT(lint(won_by(map, victory), "victory-already-met"), IsEmpty());
}

TEST(VictoryAlreadyMet, TheComputerMayHoldTheTownToCapture) {
  Victory victory{.type = VictoryType::capture_town, .for_computers = true, .target = blues_gate};
  EXPECT_THAT(lint(won_by(single_player_map(), victory), "victory-already-met"), IsEmpty());
  victory.target = reds_gate;
  EXPECT_THAT(lint(won_by(single_player_map(), victory), "victory-already-met"),
              ElementsAre(Finding("victory-already-met")));
}

TEST(VictoryAlreadyMet, OneNeutralMineIsLeftToFlag) {
  const Map map =
      won_by(two_player_map().with(mine(Resource::ore, Player::red), {5, 5}), {.type = VictoryType::flag_mines});
  EXPECT_THAT(lint(map, "victory-already-met"), ElementsAre(Finding("victory-already-met")));
  EXPECT_THAT(lint(MapBuilder(map).with(mine(Resource::gold), {9, 5}), "victory-already-met"), IsEmpty());
}

TEST(VictoryAlreadyMet, AGoalOfNothing) {
  EXPECT_THAT(
      lint(won_by(two_player_map(), {.type = VictoryType::accumulate_resource, .amount = -1}), "victory-already-met"),
      ElementsAre(Finding("victory-already-met", Says("already true"))));
  EXPECT_THAT(lint(won_by(two_player_map(), {.type = VictoryType::acquire_artifact}), "victory-already-met"),
              ElementsAre(Finding("victory-already-met", Says("acquire no artifact"))));
}

TEST(VictoryTargetFriendly, NobodyAttacksTheirOwnHero) {
  const Victory defeat{.type = VictoryType::defeat_hero, .target = {5, 5}};
  EXPECT_THAT(
      lint(won_by(single_player_map().with(hero(Player::red, orrin), {5, 5}), defeat), "victory-target-friendly"),
      ElementsAre(Finding("victory-target-friendly", At(5, 5))));
  EXPECT_THAT(
      lint(won_by(single_player_map().with(hero(Player::blue, orrin), {5, 5}), defeat), "victory-target-friendly"),
      IsEmpty());
}

TEST(VictoryArtifactUnobtainable, IsAnErrorUnlessTheStandardVictoryCounts) {
  Map map = won_by(two_player_map(), {.type = VictoryType::acquire_artifact, .artifact = spyglass});
  EXPECT_THAT(lint(map, "victory-artifact-unobtainable"),
              ElementsAre(Finding("victory-artifact-unobtainable", Is(Severity::error), Says("Spyglass"))));
  map.header.victory.standard_too = true;
  EXPECT_THAT(lint(map, "victory-artifact-unobtainable"),
              ElementsAre(Finding("victory-artifact-unobtainable", Is(Severity::warning))));
  EXPECT_THAT(lint(map, "victory-artifact-unobtainable", {.campaign = true}), IsEmpty());
  EXPECT_THAT(lint(MapBuilder(map).with(artifact(spyglass), {5, 5}), "victory-artifact-unobtainable"), IsEmpty());
}

TEST(VictoryArtifactUnobtainable, APartMayBeCarriedOverToCompleteTheSet) {
  constexpr ArtifactId necklace_of_ocean_guidance{71};
  const Map map = won_by(two_player_map().with(artifact(ArtifactId::sea_captains_hat), {5, 5}),
                         {.type = VictoryType::acquire_artifact, .artifact = ArtifactId::admirals_hat});
  Campaign campaign = campaign_of({two_player_map(), map});
  EXPECT_THAT(lint(campaign, "victory-artifact-unobtainable"),
              ElementsAre(Finding("victory-artifact-unobtainable", Says("Necklace of Ocean Guidance"))));
  campaign.header.scenarios[1].kept_artifacts = {necklace_of_ocean_guidance};
  EXPECT_THAT(lint(campaign, "victory-artifact-unobtainable"), IsEmpty());
}

TEST(VictoryBuildingDisabled, ACityHallNeedsABlacksmith) {
  const Map map = two_player_map().with(town_with(Player::red, {}, {Building::blacksmith}), {10, 10});
  Victory victory{.type = VictoryType::upgrade_town, .target = {10, 10}, .hall = HallLevel::capitol};
  EXPECT_THAT(lint(won_by(map, victory), "victory-building-disabled"),
              ElementsAre(Finding("victory-building-disabled", At(10, 10), Says("Blacksmith"))));
  victory.hall = HallLevel::town_hall;
  EXPECT_THAT(lint(won_by(map, victory), "victory-building-disabled"), IsEmpty());
}

TEST(VictoryBuildingDisabled, OneTownThatAllowsTheGrailIsEnough) {
  const Map map = won_by(MapBuilder().with(town_with(Player::red, {}, {Building::grail}), {10, 10}),
                         {.type = VictoryType::build_grail, .target = any_town});
  EXPECT_THAT(lint(map, "victory-building-disabled"),
              ElementsAre(Finding("victory-building-disabled", Says("every town"))));
  EXPECT_THAT(lint(MapBuilder(map).with(town(Player::none), {20, 10}), "victory-building-disabled"), IsEmpty());
}

TEST(VictoryGrailAbsent, AnObeliskOrAFinishedBuildingWillDo) {
  const Map map = won_by(two_player_map(), {.type = VictoryType::build_grail, .target = any_town});
  EXPECT_THAT(lint(map, "victory-grail-absent"), ElementsAre(Finding("victory-grail-absent", Is(Severity::warning))));
  EXPECT_THAT(lint(MapBuilder(map).with(piece(ObjectClass::obelisk), {5, 5}), "victory-grail-absent"), IsEmpty());
  EXPECT_THAT(
      lint(MapBuilder(map).with(town_with(Player::none, {Building::grail}, {}), {10, 10}), "victory-grail-absent"),
      IsEmpty());
}

TEST(VictoryNothingToFlag, ARandomDwellingCounts) {
  const Map map = won_by(two_player_map().with(mine(Resource::ore), {9, 5}), {.type = VictoryType::flag_dwellings});
  EXPECT_THAT(lint(map, "victory-nothing-to-flag"), ElementsAre(Finding("victory-nothing-to-flag", Says("dwellings"))));
  EXPECT_THAT(lint(MapBuilder(map).with(piece(ObjectClass::random_dwelling), {5, 5}), "victory-nothing-to-flag"),
              IsEmpty());
}

TEST(VictoryCreatureNoSource, CastlesRaiseNoHydras) {
  const Piece box = piece(ObjectClass::pandoras_box).set<PandorasBox>([](PandorasBox& body) {
    body.contents.creatures = {{hydra, 30}};
  });
  const Map map = won_by(two_player_map().with(box, {5, 5}),
                         {.type = VictoryType::accumulate_creatures, .creature = hydra, .amount = 50});
  EXPECT_THAT(lint(map, "victory-creature-no-source"),
              ElementsAre(Finding("victory-creature-no-source", Says("only 30"))));
  EXPECT_THAT(lint(MapBuilder(map).with(box, {9, 5}), "victory-creature-no-source"), IsEmpty());
  EXPECT_THAT(lint(MapBuilder(map).with(town(Player::none, Faction::none), {10, 10}), "victory-creature-no-source"),
              IsEmpty());
}

TEST(TimeLimitConflict, ZeroDays) {
  EXPECT_THAT(lint(lost_by(two_player_map(), {.type = LossType::time_limit, .days = 0}), "time-limit-conflict"),
              ElementsAre(Finding("time-limit-conflict", Says("0 days"))));
}

TEST(TimeLimitConflict, TheLimitMustCoverTheDaysToSurvive) {
  const Map map = won_by(two_player_map(), {.type = VictoryType::survive, .amount = 28});
  EXPECT_THAT(lint(lost_by(map, {.type = LossType::time_limit, .days = 21}), "time-limit-conflict"),
              ElementsAre(Finding("time-limit-conflict", Says("after day 21"))));
  EXPECT_THAT(lint(lost_by(map, {.type = LossType::time_limit, .days = 28}), "time-limit-conflict"), IsEmpty());
}

TEST(TimeLimitConflict, TheOnlySeerOpensTooLate) {
  const Piece seer =
      seers_hut({.type = QuestType::extended, .extended = ExtendedQuest::date, .first_day = 28}, reward_of(spyglass));
  const Map map = won_by(single_player_map(editions::hota(9)).with(seer, {10, 10}),
                         {.type = VictoryType::acquire_artifact, .artifact = spyglass});
  EXPECT_THAT(lint(lost_by(map, {.type = LossType::time_limit, .days = 28}), "time-limit-conflict"),
              ElementsAre(Finding("time-limit-conflict", At(10, 10))));
  EXPECT_THAT(lint(lost_by(map, {.type = LossType::time_limit, .days = 29}), "time-limit-conflict"), IsEmpty());
}

TEST(LossTargetNotHuman, ANeutralTownMayHaveToBeTakenFirst) {
  const Map map = lost_by(single_player_map().with(town(Player::none), {10, 10}), {LossType::lose_town, {10, 10}});
  EXPECT_THAT(lint(map, "loss-target-not-human"), ElementsAre(Is(Severity::note)));
}

TEST(VictoryAlreadyMet, ACampaignFixesTheColour) {
  const Map map = won_by(two_player_map(), {.type = VictoryType::capture_town, .target = blues_gate});
  EXPECT_THAT(lint(map), ElementsAre(Finding("victory-already-met", Is(Severity::warning))));
  EXPECT_THAT(lint(campaign_of({map}), "victory-already-met"), IsEmpty());
  EXPECT_THAT(lint(campaign_of({map}), "victory-target-friendly"), IsEmpty());
}

TEST(VictoryTargetMissing, IsAWarningIfDefeatingAllEnemiesWinsToo) {
  Victory victory{.type = VictoryType::defeat_monster, .target = {9, 9}};
  EXPECT_THAT(lint(won_by(two_player_map(), victory), "victory-target-missing"), ElementsAre(Is(Severity::error)));
  victory.standard_too = true;
  EXPECT_THAT(lint(won_by(two_player_map(), victory), "victory-target-missing"), ElementsAre(Is(Severity::warning)));
}

TEST(VictoryArtifactUnobtainable, AMerchantMaySellItAndMustIfNothingElseIsAllowed) {
  Map map = won_by(two_player_map().with(town(Player::red, Faction::tower), {10, 10}),
                   {.type = VictoryType::acquire_artifact, .artifact = spyglass});
  EXPECT_THAT(lint(map, "victory-artifact-unobtainable"), ElementsAre(Is(Severity::warning)));
  map.header.banned_artifacts = IdSet<ArtifactId>::first(144);
  EXPECT_THAT(lint(map, "victory-artifact-unobtainable"), ElementsAre(Is(Severity::error)));
  map.header.banned_artifacts.erase(spyglass);
  EXPECT_THAT(lint(map, "victory-artifact-unobtainable"), IsEmpty());
}

}  // namespace
}  // namespace h3m::test

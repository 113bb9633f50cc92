#include "support/lint.hpp"

namespace h3m::test {
namespace {

/// Three scenarios in a row, and a fourth region without a map.
Campaign trilogy() { return campaign_of({two_player_map(), two_player_map(), two_player_map()}); }

Campaign with_bonus(const Map& map, const Bonus& bonus) {
  Campaign campaign = campaign_of({map});
  campaign.header.scenarios[0].bonuses.push_back(bonus);
  return campaign;
}

TEST(CampaignPrerequisiteCycle, NamesTheCircleOnce) {
  Campaign campaign = trilogy();
  campaign.header.scenarios[2].prerequisites.set(0);
  EXPECT_THAT(lint(campaign, "campaign-prerequisite-cycle"), IsEmpty());
  campaign.header.scenarios[0].prerequisites.set(1);
  EXPECT_THAT(lint(campaign, "campaign-prerequisite-cycle"),
              ElementsAre(Finding("campaign-prerequisite-cycle",
                                  Says("scenario 1 (part1.h3m) and scenario 2 (part2.h3m) are"))));
}

TEST(CampaignPrerequisiteCycle, AScenarioMayWaitForItself) {
  Campaign campaign = trilogy();
  campaign.header.scenarios[1].prerequisites.set(1);
  EXPECT_THAT(lint(campaign, "campaign-prerequisite-cycle"),
              ElementsAre(Finding("campaign-prerequisite-cycle", Says("its own"))));
}

TEST(CampaignPrerequisiteUnused, OnlyScenariosWithAMapWait) {
  Campaign campaign = trilogy();
  campaign.header.scenarios[3].prerequisites.set(3);
  EXPECT_THAT(lint(campaign, "campaign-prerequisite-unused"), IsEmpty());
  campaign.header.scenarios[1].prerequisites.set(3);
  EXPECT_THAT(lint(campaign, "campaign-prerequisite-unused"),
              ElementsAre(Finding("campaign-prerequisite-unused", Says("Region 4"))));
}

TEST(CampaignCrossoverInvalid, HeroesComeFromAnotherMap) {
  Campaign campaign = trilogy();
  campaign.header.scenarios[2].crossovers = {{Player::red, 0}, {Player::red, 2}, {Player::red, 3}};
  EXPECT_THAT(lint(campaign, "campaign-crossover-invalid"),
              ElementsAre(Finding("campaign-crossover-invalid", Says("same scenario")),
                          Finding("campaign-crossover-invalid", Says("region 4"))));
}

TEST(CampaignSizeStale, ComparesTheHeaderWithTheFile) {
  Campaign campaign = trilogy();
  for (Scenario& scenario : campaign.header.scenarios) scenario.stored_size = scenario.section_size = 2000;
  EXPECT_THAT(lint(campaign, "campaign-size-stale"), IsEmpty());
  campaign.header.scenarios[1].section_size = 2100;
  EXPECT_THAT(lint(campaign, "campaign-size-stale"),
              ElementsAre(Finding("campaign-size-stale", Says("part2.h3m"), Says("2,100"))));
}

TEST(CampaignPlayerMissing, TheColourMustTakePart) {
  Campaign campaign = trilogy();
  campaign.header.scenarios[0].player = Player::blue;
  EXPECT_THAT(lint(campaign, "campaign-player-missing"), IsEmpty());
  campaign.header.scenarios[1].player = Player::pink;
  campaign.maps[0].header.player(Player::blue).can_be_human = false;
  EXPECT_THAT(lint(campaign, "campaign-player-missing"),
              ElementsAre(Finding("campaign-player-missing", Is(Severity::note), Says("Blue")),
                          Finding("campaign-player-missing", Is(Severity::error), Says("Pink"))));
}

TEST(CampaignBonusLost, TheNamedHeroMustBeThePlayers) {
  const Bonus bonus{.type = BonusType::artifact, .hero = orrin, .artifact = spyglass};
  EXPECT_THAT(lint(with_bonus(two_player_map().with(hero(Player::blue, orrin), {5, 5}), bonus), "campaign-bonus-lost"),
              ElementsAre(Finding("campaign-bonus-lost", Says("bonus 2"), Says("without Orrin"))));
  EXPECT_THAT(lint(with_bonus(two_player_map().with(hero(Player::red, orrin), {5, 5}), bonus), "campaign-bonus-lost"),
              IsEmpty());
}

TEST(CampaignBonusLost, AGeneratedHeroMayBeTheStrongest) {
  const Bonus bonus{.type = BonusType::spell, .hero = HeroId::strongest};
  Map map = two_player_map();
  EXPECT_THAT(lint(with_bonus(map, bonus), "campaign-bonus-lost"), IsEmpty());
  map.header.player(Player::red).main_town->generates_hero = false;
  EXPECT_THAT(lint(with_bonus(map, bonus), "campaign-bonus-lost"),
              ElementsAre(Finding("campaign-bonus-lost", Says("without a hero"))));
}

TEST(PlaceholderNeverFilled, MattersInAScenarioWithoutPrerequisites) {
  const Map map = MapBuilder()
                      .with_player(Player::blue, {30, 30})
                      .edit([](Map& draft) { draft.header.player(Player::red).can_be_human = true; })
                      .with(piece(ObjectClass::hero_placeholder, 0, Placeholder{Player::red}), {5, 5});
  Campaign campaign = campaign_of({map, two_player_map()});
  EXPECT_THAT(lint(campaign, "placeholder-never-filled"),
              ElementsAre(Finding("placeholder-never-filled", At(5, 5), Is(Severity::error))));
  std::vector<Scenario>& scenarios = campaign.header.scenarios;
  scenarios[1].prerequisites = {};
  EXPECT_THAT(lint(campaign, "placeholder-never-filled"), ElementsAre(Is(Severity::warning)));
  scenarios[0].prerequisites.set(1);
  EXPECT_THAT(lint(campaign, "placeholder-never-filled"), IsEmpty());
}

TEST(PlaceholderNeverFilled, IsAWarningIfAConditionNamesIt) {
  Map map = two_player_map().with(piece(ObjectClass::hero_placeholder, 0, Placeholder{Player::red}), {5, 5});
  EXPECT_THAT(lint(campaign_of({map}), "placeholder-never-filled"), ElementsAre(Is(Severity::note)));
  map.header.loss = {LossType::lose_hero, {5, 5}};
  EXPECT_THAT(lint(campaign_of({map}), "placeholder-never-filled"), ElementsAre(Is(Severity::warning)));
}

}  // namespace
}  // namespace h3m::test

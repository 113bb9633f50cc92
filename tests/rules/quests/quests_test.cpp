#include "support/lint.hpp"

namespace h3m::test {
namespace {

MapBuilder with_guard(const Quest& quest) { return two_player_map().with(quest_guard(quest), {5, 5}); }

MapBuilder with_seer(const Quest& quest, const Reward& reward = {}) {
  return two_player_map().with(seers_hut(quest, reward), {5, 5});
}

/// A chest at (0, 0), behind a guard at (1, 1).
MapBuilder with_guarded_chest(const Quest& quest) {
  return two_player_map()
      .with(piece(ObjectClass::treasure_chest), {0, 0})
      .with(boulder(), {1, 0})
      .with(boulder(), {0, 1})
      .with(quest_guard(quest), {1, 1});
}

Piece box_of(const Contents& contents) { return piece(ObjectClass::pandoras_box, 0, PandorasBox{contents}); }

void win_by_angel_wings(Map& map) {
  map.header.victory = {.type = VictoryType::acquire_artifact, .artifact = ArtifactId::angel_wings};
}

TEST(QuestAbsent, AGuardIsWorseThanAHut) {
  EXPECT_THAT(lint(with_guarded_chest({}), "quest-absent"),
              ElementsAre(Finding("quest-absent", At(1, 1), Is(Severity::warning))));
  EXPECT_THAT(lint(with_seer({}), "quest-absent"), ElementsAre(Finding("quest-absent", Is(Severity::note))));
  EXPECT_THAT(lint(with_guard({.type = QuestType::level, .level = 2}), "quest-absent"), IsEmpty());
}

TEST(QuestEmptyList, OneItemIsEnough) {
  EXPECT_THAT(lint(with_seer({.type = QuestType::creatures}, reward_of(spyglass)), "quest-empty-list"),
              ElementsAre(Finding("quest-empty-list", Is(Severity::warning))));
  EXPECT_THAT(lint(with_guard(quest_for(spyglass)), "quest-empty-list"), IsEmpty());
}

TEST(QuestArtifactUnobtainable, NeitherItsOwnRewardNorARandomArtifactHelps) {
  MapBuilder map =
      with_seer(quest_for(spyglass), reward_of(spyglass)).with(piece(ObjectClass::random_treasure), {9, 5});
  EXPECT_THAT(lint(map, "quest-artifact-unobtainable"),
              ElementsAre(Finding("quest-artifact-unobtainable", At(5, 5), Is(Severity::warning), Says("Spyglass"))));
  EXPECT_THAT(lint(map.with(box_of({.artifacts = {{spyglass}}}), {13, 5}), "quest-artifact-unobtainable"), IsEmpty());
}

TEST(QuestArtifactUnobtainable, IsAnErrorOnTheOnlyRouteToVictory) {
  const Map map = with_seer(quest_for(spyglass), reward_of(ArtifactId::angel_wings)).edit(win_by_angel_wings);
  EXPECT_THAT(lint(map, "quest-artifact-unobtainable"),
              ElementsAre(Finding("quest-artifact-unobtainable", Is(Severity::error))));
}

TEST(QuestArtifactUnobtainable, ItMayBeBoughtOrTakenFromACombination) {
  EXPECT_THAT(lint(with_seer(quest_for(ArtifactId::ballista)), "quest-artifact-unobtainable"), IsEmpty());
  const Map map = with_seer(quest_for(ArtifactId::sea_captains_hat)).with(artifact(ArtifactId::admirals_hat), {9, 5});
  EXPECT_THAT(lint(map, "quest-artifact-unobtainable"), IsEmpty());
}

TEST(QuestArtifactUnobtainable, ItMayComeFromACampaignOrAnErmScript) {
  EXPECT_THAT(lint(with_seer(quest_for(spyglass)), "quest-artifact-unobtainable", {.campaign = true}), IsEmpty());
  const Map scripted = with_seer(quest_for(spyglass)).edit([](Map& draft) { draft.events = {{.message = "ZVSE\n"}}; });
  EXPECT_THAT(lint(scripted, "quest-artifact-unobtainable"), IsEmpty());
}

TEST(QuestArtifactOversubscribed, AChoiceOfDoorsIsANote) {
  MapBuilder map =
      with_guard(quest_for(spyglass)).with(quest_guard(quest_for(spyglass)), {9, 5}).with(artifact(spyglass), {13, 5});
  EXPECT_THAT(lint(map, "quest-artifact-oversubscribed"),
              ElementsAre(Finding("quest-artifact-oversubscribed", Is(Severity::note), Says("2 copies"))));
  EXPECT_THAT(lint(map.with(artifact(spyglass), {17, 5}), "quest-artifact-oversubscribed"), IsEmpty());
}

TEST(QuestArtifactOversubscribed, IsAnErrorIfVictoryNeedsEveryCopy) {
  const Quest both{.type = QuestType::artifacts, .artifacts = {{spyglass}, {spyglass}}};
  const Map map =
      with_seer(both, reward_of(ArtifactId::angel_wings)).with(artifact(spyglass), {13, 5}).edit(win_by_angel_wings);
  EXPECT_THAT(lint(map, "quest-artifact-oversubscribed"),
              ElementsAre(Finding("quest-artifact-oversubscribed", Is(Severity::error))));
}

TEST(QuestRequirementImpossible, TheLimitItselfCanBeReached) {
  Map map = with_guard({.type = QuestType::level, .level = 20});
  map.header.level_limit = 20;
  EXPECT_THAT(lint(map, "quest-requirement-impossible"), IsEmpty());
  map.header.level_limit = 19;
  EXPECT_THAT(lint(map, "quest-requirement-impossible"),
              ElementsAre(Finding("quest-requirement-impossible", Says("limit is level 19"))));
}

TEST(QuestRequirementImpossible, TheColourMustPlay) {
  EXPECT_THAT(lint(with_guard({.type = QuestType::be_player, .player = Player::blue}), "quest-requirement-impossible"),
              IsEmpty());
  EXPECT_THAT(lint(with_guard({.type = QuestType::be_player, .player = Player::pink}), "quest-requirement-impossible"),
              ElementsAre(Finding("quest-requirement-impossible", Says("be Pink"))));
}

TEST(QuestRequirementImpossible, TheHeroMayBeAPrisoner) {
  MapBuilder map = with_guard({.type = QuestType::be_hero, .hero = orrin}).edit([](Map& draft) {
    draft.header.available_heroes.erase(orrin);
  });
  EXPECT_THAT(lint(map, "quest-requirement-impossible"),
              ElementsAre(Finding("quest-requirement-impossible", Says("be Orrin"))));
  EXPECT_THAT(lint(map.with(prison(orrin), {9, 5}), "quest-requirement-impossible"), IsEmpty());
}

TEST(QuestRequirementImpossible, AnArmyHoldsSevenKinds) {
  Quest quest{.type = QuestType::creatures, .creatures = std::vector<Stack>(8, {pikeman, 1})};
  EXPECT_THAT(lint(with_guard(quest), "quest-requirement-impossible"), IsEmpty());
  for (int id = 0; Stack & stack : quest.creatures) stack.creature = CreatureId{id++};
  EXPECT_THAT(lint(with_guard(quest), "quest-requirement-impossible"),
              ElementsAre(Finding("quest-requirement-impossible", Says("seven"))));
}

TEST(QuestDeadlineImpossible, ZeroHasAlreadyExpired) {
  EXPECT_THAT(lint(with_guard({.type = QuestType::level, .deadline = 0}), "quest-deadline-impossible"),
              ElementsAre(Finding("quest-deadline-impossible", Says("day 1"))));
  EXPECT_THAT(lint(with_guard({.type = QuestType::level, .deadline = 1}), "quest-deadline-impossible"), IsEmpty());
}

TEST(QuestDeadlineImpossible, ItMustNotComeBeforeTheDate) {
  Quest quest{.type = QuestType::extended, .extended = ExtendedQuest::date, .first_day = 7, .deadline = 7};
  EXPECT_THAT(lint(with_guard(quest), "quest-deadline-impossible"),
              ElementsAre(Finding("quest-deadline-impossible", Says("day 8 or later"))));
  quest.deadline = 8;
  EXPECT_THAT(lint(with_guard(quest), "quest-deadline-impossible"), IsEmpty());
}

TEST(QuestDeadlineImpossible, NobodyCrossesALargeMapInADayWithoutAPortal) {
  MapBuilder map = MapBuilder(editions::sod, 144)
                       .with_player(Player::red, {4, 4})
                       .with(quest_guard({.type = QuestType::level, .deadline = 1}), {140, 140});
  EXPECT_THAT(lint(map, "quest-deadline-impossible"),
              ElementsAre(Finding("quest-deadline-impossible", Says("can arrive"))));
  EXPECT_THAT(lint(map.with(piece(ObjectClass::monolith_exit), {130, 130}), "quest-deadline-impossible"), IsEmpty());
}

TEST(RewardCrashValue, ASeerMustNameWhatIsGivenAndAskedFor) {
  const Quest random_creatures{.type = QuestType::creatures, .creatures = {{CreatureId::last_random, 1}}};
  EXPECT_THAT(lint(with_seer(random_creatures, reward_of(ArtifactId::none)), "reward-crash-value"),
              ElementsAre(Finding("reward-crash-value", Says("asks for creatures")),
                          Finding("reward-crash-value", Says("gives an artifact"))));
  EXPECT_THAT(lint(with_seer(quest_for(spyglass), reward_of(spyglass)), "reward-crash-value"), IsEmpty());
}

TEST(RewardCrashValue, AShrineMayLackASpellButNotAScroll) {
  const Map map = two_player_map()
                      .with(piece(ObjectClass::spell_scroll, 0, Scroll{.spell = SpellId::none}), {5, 5})
                      .with(piece(ObjectClass::shrine_1), {9, 5})
                      .with(box_of({.spells = std::vector<SpellId>(127)}), {13, 5})
                      .with(box_of({.spells = std::vector<SpellId>(128)}), {17, 5});
  EXPECT_THAT(lint(map, "reward-crash-value"),
              ElementsAre(Finding("reward-crash-value", At(5, 5)), Finding("reward-crash-value", At(17, 5))));
}

TEST(RandomPoolEmpty, AQuestReservesTheLastArtifact) {
  MapBuilder map = two_player_map().with(piece(ObjectClass::random_artifact), {9, 5}).edit([](Map& draft) {
    draft.header.banned_artifacts = IdSet<ArtifactId>::first(144);
    draft.header.banned_artifacts.erase(spyglass);
  });
  EXPECT_THAT(lint(map, "random-pool-empty"), IsEmpty());
  EXPECT_THAT(lint(map.with(quest_guard(quest_for(spyglass)), {5, 5}), "random-pool-empty"),
              ElementsAre(Finding("random-pool-empty", At(9, 5))));
}

TEST(RandomPoolEmpty, AnAbandonedMineNeedsAResource) {
  const Map map = two_player_map()
                      .with(piece(ObjectClass::abandoned_mine, 7, AbandonedMine{}), {5, 5})
                      .with(piece(ObjectClass::abandoned_mine, 7), {9, 5});
  EXPECT_THAT(lint(map, "random-pool-empty"), ElementsAre(Finding("random-pool-empty", At(5, 5))));
}

TEST(WitchHutNoSkill, OneUnbannedSkillIsEnough) {
  const auto hut = [](const IdSet<SkillId>& skills) { return piece(ObjectClass::witch_hut, 0, WitchHut{skills}); };
  Map map = two_player_map()
                .with(hut({SkillId::wisdom}), {5, 5})
                .with(hut({SkillId::wisdom, SkillId::artillery}), {9, 5})
                .with(hut({}), {13, 5});
  map.header.banned_skills = {SkillId::wisdom};
  EXPECT_THAT(lint(map, "witch-hut-no-skill"),
              ElementsAre(Finding("witch-hut-no-skill", At(5, 5)), Finding("witch-hut-no-skill", At(13, 5))));
}

TEST(BannedItemPlaced, NamesEachBannedGift) {
  Map map = two_player_map().with(
      box_of({.secondary_skills = {{SkillId::wisdom}}, .artifacts = {{spyglass}}, .spells = {SpellId::fly}}), {5, 5});
  EXPECT_THAT(lint(map, "banned-item-placed"), IsEmpty());
  map.header.banned_artifacts = {spyglass};
  map.header.banned_spells = {SpellId::fly};
  EXPECT_THAT(lint(map, "banned-item-placed"),
              ElementsAre(Finding("banned-item-placed", Says("Spyglass")), Finding("banned-item-placed", Says("Fly"))));
}

TEST(QuantityWraps, AMonstersCountHasTwelveBits) {
  const Map map = two_player_map().with(monster(pikeman, 4095), {5, 5}).with(monster(pikeman, 5000), {9, 5});
  EXPECT_THAT(lint(map, "quantity-wraps"), ElementsAre(Finding("quantity-wraps", At(9, 5), Says("904"))));
  EXPECT_THAT(lint(map, "quantity-wraps", {.target = Engine::vcmi}), IsEmpty());
}

TEST(QuantityWraps, ResourcesAndSkillsWrapToo) {
  const Map map =
      two_player_map()
          .with(piece(ObjectClass::resource, 0, ResourcePile{.amount = 524'288}), {5, 5})
          .with(box_of({.secondary_skills = std::vector<SecondarySkill>(9)}), {9, 5})
          .with(hero(Player::red, orrin).set<Hero>([](Hero& body) { body.primary_skills = PrimarySkills{127, 200}; }),
                {13, 5});
  EXPECT_THAT(lint(map, "quantity-wraps"),
              ElementsAre(Finding("quantity-wraps", At(5, 5)), Finding("quantity-wraps", At(9, 5)),
                          Finding("quantity-wraps", Says("reads as -56"))));
}

TEST(QuestAbsent, AWallAndAPropAreNotes) {
  EXPECT_THAT(lint(with_guard({}), "quest-absent"),
              ElementsAre(Finding("quest-absent", Is(Severity::note), Says("without passing it"))));
  EXPECT_THAT(lint(with_guarded_chest({}).with(quest_guard({}), {2, 1}), "quest-absent"),
              ElementsAre(Says("wall"), Says("wall")));
}

TEST(QuestArtifactUnobtainable, ASeerWhoGivesNothingIsANote) {
  EXPECT_THAT(lint(with_seer(quest_for(spyglass)), "quest-artifact-unobtainable"), ElementsAre(Is(Severity::note)));
}

TEST(QuestArtifactUnobtainable, ChanceMayGiveItAndMustIfNothingElseIsAllowed) {
  Map map = with_seer(quest_for(spyglass), reward_of(ArtifactId::angel_wings))
                .with(piece(ObjectClass::crypt), {9, 5})
                .edit(win_by_angel_wings);
  EXPECT_THAT(lint(map, "quest-artifact-unobtainable"), ElementsAre(Is(Severity::warning)));
  map.header.banned_artifacts = IdSet<ArtifactId>::first(144);
  map.header.banned_artifacts.erase(spyglass);
  EXPECT_THAT(lint(map, "quest-artifact-unobtainable"), IsEmpty());
}

TEST(QuestArtifactUnobtainable, ThePartsOfACombinationMayComeByChance) {
  const Map map = with_seer(quest_for(ArtifactId::admirals_hat), reward_of(spyglass))
                      .with(piece(ObjectClass::dragon_utopia), {9, 5});
  EXPECT_THAT(lint(map, "quest-artifact-unobtainable"), ElementsAre(Is(Severity::note)));
}

TEST(QuestArtifactOversubscribed, OneQuestThatNeedsTooManyIsAWarning) {
  const Quest both{.type = QuestType::artifacts, .artifacts = {{spyglass}, {spyglass}}};
  EXPECT_THAT(lint(with_guarded_chest(both).with(artifact(spyglass), {13, 5}), "quest-artifact-oversubscribed"),
              ElementsAre(Is(Severity::warning)));
}

TEST(QuestDeadlineImpossible, AnExpiredGuardIsAWallButASeerIsLost) {
  const Quest expired{.type = QuestType::level, .deadline = 0};
  EXPECT_THAT(lint(with_guarded_chest(expired), "quest-deadline-impossible"), ElementsAre(Is(Severity::note)));
  EXPECT_THAT(lint(with_seer(expired, reward_of(spyglass)), "quest-deadline-impossible"),
              ElementsAre(Is(Severity::warning)));
}

TEST(RandomPoolEmpty, VcmiNeedsAnArtifactOfTheClassThatABankDraws) {
  Map map = two_player_map().with(piece(ObjectClass::crypt), {9, 5}).with(piece(ObjectClass::treasure_chest), {13, 5});
  map.header.banned_artifacts = IdSet<ArtifactId>::first(144);
  map.header.banned_artifacts.erase(ArtifactId::angel_wings);
  EXPECT_THAT(lint(map, {.target = Engine::vcmi}), ElementsAre(Finding("random-pool-empty", At(9, 5), Says("Grail"))));
  EXPECT_THAT(lint(map), IsEmpty());
  map.header.banned_artifacts.erase(spyglass);
  EXPECT_THAT(lint(map, {.target = Engine::vcmi}), IsEmpty());
}

TEST(WitchHutNoSkill, EnginesDifferOnABannedSkill) {
  Map map = two_player_map().with(piece(ObjectClass::witch_hut, 0, WitchHut{{SkillId::wisdom}}), {5, 5});
  map.header.banned_skills = {SkillId::wisdom};
  EXPECT_THAT(lint(map, "witch-hut-no-skill"), ElementsAre(Is(Severity::warning)));
  EXPECT_THAT(lint(map, "witch-hut-no-skill", {.target = Engine::hota}), ElementsAre(Is(Severity::note)));
  EXPECT_THAT(lint(map, "witch-hut-no-skill", {.target = Engine::vcmi}), IsEmpty());
}

}  // namespace
}  // namespace h3m::test

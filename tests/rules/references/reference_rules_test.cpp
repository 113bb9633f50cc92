#include "support/lint.hpp"

namespace h3m::test {
namespace {

Piece dwelling_of(const FactionChoice& faction, LevelChoice levels = {}) {
  return piece(ObjectClass::random_dwelling, 0, RandomDwelling{.faction = faction, .levels = levels});
}

MapBuilder map_with_twins() {
  return two_player_map().with(monster(hydra).identified(7), {9, 9}).with(monster(pikeman).identified(7), {15, 9});
}

TEST(ObjectLevelMissing, AnUndergroundObjectNeedsAnUnderground) {
  EXPECT_THAT(lint(two_player_map().with(boulder(), {9, 9, 1}), "object-level-missing"),
              ElementsAre(Finding("object-level-missing", At(9, 9, 1))));
  EXPECT_THAT(lint(two_player_map(editions::sod, 2).with(boulder(), {9, 9, 1}), "object-level-missing"), IsEmpty());
}

TEST(IdentifierDuplicate, IsAWarningWithoutAFixIfAQuestUsesIt) {
  const Map map = map_with_twins().with(seers_hut(quest_to_defeat_monster(7)), {20, 9});
  EXPECT_THAT(lint(map, "identifier-duplicate"),
              ElementsAre(Finding("identifier-duplicate", At(15, 9), Is(Severity::warning), Says("Seer's Hut"))));
  EXPECT_EQ(fixed(map, "identifier-duplicate"), map);
}

TEST(IdentifierDuplicate, TheFixDoesNotCaptureADanglingQuest) {
  const Map map = map_with_twins().with(seers_hut(quest_to_defeat_monster(1)), {20, 9});
  EXPECT_THAT(lint(map, "identifier-duplicate"), ElementsAre(Finding("identifier-duplicate", Is(Severity::note))));
  const Map repaired = fixed(map, "identifier-duplicate");
  EXPECT_THAT(lint(repaired, "identifier-duplicate"), IsEmpty());
  EXPECT_THAT(lint(repaired, "quest-target-missing"), ElementsAre(Finding("quest-target-missing")));
}

TEST(IdentifierDuplicate, RoeHasNoIdentifiers) {
  EXPECT_THAT(lint(two_player_map(editions::roe), "identifier-duplicate"), IsEmpty());
}

TEST(QuestTargetMissing, AHeroWillNotDoForAMonster) {
  const auto with_target = [](const Piece& target) {
    return lint(
        two_player_map().with(target.identified(7), {9, 9}).with(quest_guard(quest_to_defeat_monster(7)), {20, 9}),
        "quest-target-missing");
  };
  EXPECT_THAT(with_target(hero(Player::blue, orrin)),
              ElementsAre(Finding("quest-target-missing", At(20, 9), Says("Orrin"))));
  EXPECT_THAT(with_target(monster(hydra)), IsEmpty());
}

TEST(QuestTargetMissing, APrisonerCounts) {
  const Map map = two_player_map()
                      .with(prison(orrin).identified(7), {9, 9})
                      .with(seers_hut({.type = QuestType::defeat_hero, .target = 7}), {20, 9});
  EXPECT_THAT(lint(map, "quest-target-missing"), IsEmpty());
}

TEST(DwellingLinkInvalid, NeedsATownOrAFactionAndALevel) {
  const auto with = [](const Piece& dwelling) {
    return lint(two_player_map().with(town(Player::none).identified(7), {20, 9}).with(dwelling, {9, 9}),
                "dwelling-link-invalid");
  };
  EXPECT_THAT(with(dwelling_of({.town = 8})), ElementsAre(Finding("dwelling-link-invalid", At(9, 9), Says("town"))));
  EXPECT_THAT(with(dwelling_of({})), ElementsAre(Finding("dwelling-link-invalid", Says("no town type"))));
  EXPECT_THAT(with(dwelling_of({.town = 7}, {4, 3})),
              ElementsAre(Finding("dwelling-link-invalid", Says("from 5 to 4"))));
  EXPECT_THAT(with(dwelling_of({.town = 7}, {3, 3})), IsEmpty());
  EXPECT_THAT(with(dwelling_of({.factions = {Faction::tower}})), IsEmpty());
}

TEST(MainTownInvalid, MustBeTheGateOfThePlayersOwnTown) {
  const auto with_gate = [](Player player, Position gate) {
    return lint(
        two_player_map().edit([&](Map& draft) { draft.header.player(player).main_town = MainTown{.entrance = gate}; }),
        "main-town-invalid");
  };
  EXPECT_THAT(with_gate(Player::red, {6, 30}),
              ElementsAre(Finding("main-town-invalid", At(6, 30), Is(Severity::warning))));
  EXPECT_THAT(with_gate(Player::red, {30, 30}),
              ElementsAre(Finding("main-town-invalid", Is(Severity::note), Says("Blue"))));
  EXPECT_THAT(with_gate(Player::red, {4, 30}), IsEmpty());
  EXPECT_THAT(with_gate(Player::pink, {6, 30}), IsEmpty());
}

TEST(HeaderStale, TheLobbyShowsAnotherHeroAndTown) {
  Map map = two_player_map().with(hero(Player::red, orrin), {9, 9});
  EXPECT_THAT(lint(map, "header-stale"), IsEmpty());
  map.header.player(Player::red).heroes = {{valeska}};
  map.header.player(Player::red).main_town->faction = Faction::tower;
  EXPECT_THAT(lint(map, "header-stale"),
              ElementsAre(Finding("header-stale", Says("Tower")), Finding("header-stale", Says("Valeska")),
                          Finding("header-stale", At(9, 9))));
}

TEST(QuestTargetMissing, IsAnErrorOnlyWhereTheHarmIsCertain) {
  Map map = two_player_map().with(seers_hut(quest_to_defeat_monster(7), reward_of(spyglass)), {20, 9});
  EXPECT_THAT(lint(map, "quest-target-missing"), ElementsAre(Is(Severity::warning)));
  EXPECT_THAT(lint(map, "quest-target-missing", {.target = Engine::vcmi}), ElementsAre(Is(Severity::error)));
  map.header.victory = {.type = VictoryType::acquire_artifact, .artifact = spyglass};
  EXPECT_THAT(lint(map, "quest-target-missing"), ElementsAre(Is(Severity::error)));
}

}  // namespace
}  // namespace h3m::test

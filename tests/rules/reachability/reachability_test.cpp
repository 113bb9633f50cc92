#include "support/lint.hpp"
#include "support/puzzle.hpp"

// See support/puzzle.hpp for the letters.
// clang-format off
namespace h3m::test {
namespace {

const Legend route_letters{
    {'k', tent(Key::red)},                        {'K', border_gate(Key::red)},
    {'g', tent(Key::green)},                      {'G', border_guard(Key::green)},
    {'s', artifact(spyglass)},                    {'Q', quest_guard(quest_for(spyglass))},
    {'>', piece(ObjectClass::monolith_entrance)}, {'<', piece(ObjectClass::monolith_exit)},
    {'H', hero(Player::red, orrin)},              {'E', hero(Player::blue, valeska)},
    {'T', town(Player::none).shaped({"E"})},      {'W', piece(ObjectClass::windmill)},
    {'m', mine(Resource::gold)},                  {'o', mine(Resource::gold, Player::red)},
    {'f', scroll_of(SpellId::fly)},               {'t', scroll_of(SpellId::town_portal)},
    {'M', monster(hydra)},                        {'b', boat()},
    {'0', quest_guard({})},                       {'e', piece(ObjectClass::eye_of_the_magi)}};

MapBuilder route(const Drawing& drawing) { return puzzle(drawing, route_letters); }

Findings lint_route(const char* rule, const Drawing& drawing) { return lint(route(drawing), rule); }

Findings lint_goal(const Drawing& drawing, const Victory& victory) {
  return lint(route(drawing).edit([&](Map& map) { map.header.victory = victory; }), "objective-unreachable");
}

TEST(EntranceWalledIn, AFreeTileToTheNorthIsNoWayIn) {
  const char* rule = "entrance-walled-in";
  EXPECT_THAT(lint_route(rule, {"R...B",
                                "X#W#X"}), ElementsAre(Finding(rule, At(2, 1), Is(Severity::warning))));
  EXPECT_THAT(lint_route(rule, {"R...B",
                                "X#W$X"}), IsEmpty());
}

TEST(EntranceWalledIn, WhatIsOwnedIsANoteAndAnEyeIsNothing) {
  const char* rule = "entrance-walled-in";
  EXPECT_THAT(lint_route(rule, {"R.B#o#e#"}), ElementsAre(Finding(rule, At(4, 0), Is(Severity::note))));
}

TEST(EntranceWalledIn, ManyAreOneFindingButATownHasItsOwn) {
  const char* rule = "entrance-walled-in";
  EXPECT_THAT(lint_route(rule, {"R.B#m#m#m#m#m#m#T#"}),
              ElementsAre(Finding(rule, At(16, 0)), Finding(rule, At(4, 0), Says("2 more"))));
}

TEST(ObjectiveUnreachable, NamesTheBarrierAndTheChainBehindIt) {
  const char* rule = "objective-unreachable";
  EXPECT_THAT(lint_route(rule, {"R.K.kB"}),
              ElementsAre(Finding(rule, Is(Severity::error), Says("(2, 0, 0), whose only tent lies behind it at (4, 0, 0)"))));
  EXPECT_THAT(lint_route(rule, {"k0R.K.B"}), ElementsAre(Says("Quest Guard at (1, 0, 0), which has no quest")));
  EXPECT_THAT(lint_route(rule, {"k.R.K.B"}), IsEmpty());
}

TEST(ObjectiveUnreachable, NamesTheThinnestPlaceOfTheWall) {
  EXPECT_THAT(lint_route("objective-unreachable", {"R.###.B",
                                                   "..####.",
                                                   "..####.",
                                                   "..####.",
                                                   "..X...."}), ElementsAre(testing::AllOf(Says("thinnest at (2, "), Says("1 tile"))));
}

TEST(ObjectiveUnreachable, ExplainsWaterLevelsAndNorthSides) {
  const char* rule = "objective-unreachable";
  EXPECT_THAT(lint_route(rule, {"R.~~.B"}), ElementsAre(Says("no boat to cross the shore at (2, 0, 0)")));
  EXPECT_THAT(lint_route(rule, {"R.|.B"}), ElementsAre(Says("connects the two levels")));
  EXPECT_THAT(lint_route(rule, {"R.XX",
                                "WXXX",
                                ".BXX"}), ElementsAre(Says("Windmill at (0, 1, 0), which cannot be entered or left on its north side")));
}

TEST(ObjectiveUnreachable, ASpellOrAScriptLowersItToAWarning) {
  const char* rule = "objective-unreachable";
  EXPECT_THAT(lint_route(rule, {"fR.#.B"}), ElementsAre(Finding(rule, Is(Severity::warning), Says("a spell"))));
  const auto add_script = [](Map& map) { map.events.push_back({.message = "ZVSE\n!?PI;"}); };
  EXPECT_THAT(lint(puzzle({"R.#.B"}, {}, editions::wog).edit(add_script), rule),
              ElementsAre(Finding(rule, Is(Severity::warning), Says("ERM scripts"))));
}

TEST(ObjectiveUnreachable, ASealedEnemyIsFineUnderASpecialGoal) {
  EXPECT_THAT(lint_goal({"TR.#.B"}, {.type = VictoryType::capture_town, .target = {0, 0}}), IsEmpty());
}

TEST(ObjectiveUnreachable, OneSealedAreaIsOneFinding) {
  EXPECT_THAT(lint_goal({"o#R.B#mm#m."}, {.type = VictoryType::flag_mines}), ElementsAre(At(6, 0), At(9, 0)));
}

TEST(ObjectiveUnreachable, IsAWarningIfDefeatingAllEnemiesAlsoWins) {
  const Victory victory{.type = VictoryType::acquire_artifact, .standard_too = true, .artifact = spyglass};
  EXPECT_THAT(lint_goal({"s.#R.B"}, victory), ElementsAre(Finding("objective-unreachable", At(0, 0), Is(Severity::warning))));
}

TEST(ObjectiveUnreachable, TheHeroToDefeatMayComeOut) {
  const Victory victory{.type = VictoryType::defeat_hero, .target = {0, 0}};
  EXPECT_THAT(lint_goal({"E>X<R.B"}, victory), IsEmpty());
  EXPECT_THAT(lint_goal({"E.X.R.B"}, victory), ElementsAre(Finding("objective-unreachable", At(0, 0), Is(Severity::error))));
}

TEST(StartEnclosed, IsAWarningForAHumanEvenWithASpellAndANoteForAComputer) {
  const char* rule = "start-enclosed";
  EXPECT_THAT(lint_route(rule, {"fR.#.B"}), ElementsAre(Finding(rule, At(1, 0), Is(Severity::warning), Says("(3, 0, 0)")),
                                                        Finding(rule, At(5, 0), Is(Severity::note))));
  EXPECT_THAT(lint_route(rule, {"R.b~.B"}), ElementsAre(Finding(rule, At(5, 0), Is(Severity::note))));
}

TEST(StartEnclosed, AHeroOutsideDoesNotExcuseASealedHomeTown) {
  const char* rule = "start-enclosed";
  EXPECT_THAT(lint_route(rule, {"R.#H.B"}), ElementsAre(Finding(rule, At(0, 0), Is(Severity::warning))));
  EXPECT_THAT(lint_route(rule, {"R..H.B"}), IsEmpty());
}

TEST(LockCycle, ATentBehindItsOwnGate) {
  const char* rule = "lock-cycle";
  EXPECT_THAT(lint_route(rule, {"kK.R.B"}), ElementsAre(Finding(rule, At(1, 0), Is(Severity::warning))));
  EXPECT_THAT(lint_route(rule, {"$KkR.B"}), IsEmpty());
}

TEST(LockCycle, AChainIsOneFindingAndAnErrorOnTheOnlyRoute) {
  const char* rule = "lock-cycle";
  EXPECT_THAT(lint_route(rule, {"sK.R.Qk0B"}), ElementsAre(Finding(rule, Says("closes the circle"))));
  EXPECT_THAT(lint_route(rule, {"R.Kk.0B"}), ElementsAre(Finding(rule, At(2, 0), Is(Severity::error))));
}

TEST(LockCycle, APermanentWallThatIsAShortCutDoesNotHideIt) {
  EXPECT_THAT(lint_route("lock-cycle", {"B.R0k",
                                        "X.XX.",
                                        "X.K.."}), ElementsAre(At(2, 2)));
}

TEST(LockCycle, AnotherPlayerMayOpenItFromBehind) { EXPECT_THAT(lint_route("lock-cycle", {"R.Gg.B"}), IsEmpty()); }

TEST(LockCycle, InACampaignTheArtifactMayBeCarriedOver) {
  EXPECT_THAT(lint(route({"sQ.R.B"}), "lock-cycle"), ElementsAre(Is(Severity::warning)));
  EXPECT_THAT(lint(route({"sQ.R.B"}), "lock-cycle", {.campaign = true}), ElementsAre(Is(Severity::note)));
}

TEST(ObjectUnreachable, TreasureIsANoteOnceForEachArea) {
  const char* rule = "object-unreachable";
  EXPECT_THAT(lint_route(rule, {"R.B#$m"}), ElementsAre(Finding(rule, At(4, 0), Is(Severity::note), Says("Gold Mine"))));
  EXPECT_THAT(lint_route(rule, {"RfB#$m"}), IsEmpty());
}

TEST(ObjectUnreachable, ATownOrANeededTentIsAWarning) {
  const char* rule = "object-unreachable";
  EXPECT_THAT(lint_route(rule, {"R.B#$T"}), ElementsAre(Finding(rule, At(5, 0), Is(Severity::warning))));
  EXPECT_THAT(lint_route(rule, {"KR.B#.k"}), ElementsAre(Finding(rule, At(6, 0), Is(Severity::warning))));
  EXPECT_THAT(lint_route(rule, {"KRkB#.k"}), ElementsAre(Finding(rule, At(6, 0), Is(Severity::note))));
}

TEST(ObjectUnreachable, LeavesATentBehindItsGateToLockCycle) {
  EXPECT_THAT(lint_route("object-unreachable", {"kK.R.B"}), ElementsAre(Is(Severity::note)));
}

TEST(OneWayTrap, AnAreaWithoutATownOrAWayBack) {
  const char* rule = "one-way-trap";
  EXPECT_THAT(lint_route(rule, {"B.R>X<.$"}), ElementsAre(Finding(rule, At(5, 0), Is(Severity::warning))));
  EXPECT_THAT(lint_route(rule, {"BtR>X<.$"}), ElementsAre(Finding(rule, Is(Severity::note))));
  EXPECT_THAT(lint_route(rule, {"B.R>X<.T"}), IsEmpty());
  EXPECT_THAT(lint_route(rule, {">R.~~b.<"}), IsEmpty());
}

TEST(GuardBypassable, ADiagonalGapBesideAGate) {
  const char* rule = "guard-bypassable";
  EXPECT_THAT(lint_route(rule, {"R....",
                                "#K#.#",
                                "...#B"}), ElementsAre(Finding(rule, At(1, 1), Says("(3, 1, 0)"))));
  EXPECT_THAT(lint_route(rule, {"R....",
                                "#K###",
                                "....B"}), IsEmpty());
}

TEST(GuardBypassable, AGarrisonIsNoWayAroundItself) {
  EXPECT_THAT(lint(puzzle({"R..",
                           "#G#",
                           "..B"}, {{'G', piece(ObjectClass::garrison)}}), "guard-bypassable"), IsEmpty());
}

TEST(GuardBypassable, AMonsterHoldsTheTilesAroundIt) {
  const char* rule = "guard-bypassable";
  EXPECT_THAT(lint_route(rule, {"R....",
                                ".....",
                                "#M#.#",
                                ".....",
                                "....B"}), ElementsAre(Finding(rule, At(1, 2))));
  EXPECT_THAT(lint_route(rule, {"R....",
                                ".....",
                                "#M#M#",
                                ".....",
                                "....B"}), IsEmpty());
}

}  // namespace
}  // namespace h3m::test

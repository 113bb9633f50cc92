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
    {'C', piece(ObjectClass::corpse)},            {'!', sign("Beware")},
    {'c', piece(ObjectClass::cartographer)},      {'N', town(Player::tan).shaped({"E"})},
    {'0', quest_guard({})},                       {'e', piece(ObjectClass::eye_of_the_magi)}};

MapBuilder route(const Drawing& drawing) { return puzzle(drawing, route_letters); }

Findings lint_route(const char* rule, const Drawing& drawing) { return lint(route(drawing), rule); }

const FindingMatcher is_warning = Is(Severity::warning);
const FindingMatcher is_note = Is(Severity::note);

void allow_spells(Map& map) { map.header.banned_spells = {}; }

void all_can_be_human(Map& map) {
  for (PlayerSlot& slot : map.header.players) slot.can_be_human = slot.active();
}

/// The warnings and errors of the rules about routes.
Findings route_alarms(const Map& map) {
  Findings alarms;
  for (const char* rule : {"objective-unreachable", "start-enclosed", "lock-cycle", "object-unreachable", "key-tent-missing"}) {
    for (const lint::Finding& finding : lint(map, rule)) {
      if (finding.severity != Severity::note) alarms.push_back(finding);
    }
  }
  return alarms;
}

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

TEST(EntranceWalledIn, WhatDoesNotLookOpenOrIsPartOfTheStoryIsANote) {
  const char* rule = "entrance-walled-in";
  EXPECT_THAT(lint_route(rule, {"R.B#m#"}), ElementsAre(is_note));
  EXPECT_THAT(lint_route(rule, {"R...B",
                                "X#T#X"}), ElementsAre(is_note));
  EXPECT_THAT(lint_route(rule, {"R.!.B",
                                "X#W#X"}), ElementsAre(Finding(rule, is_note, Says("Sign at (2, 0, 0)"))));
}

TEST(EntranceWalledIn, MoreThanFiveAreAllNotes) {
  const char* rule = "entrance-walled-in";
  EXPECT_THAT(lint_route(rule, {"R...........B",
                                "#m#m#m#m#m###"}), testing::AllOf(testing::SizeIs(5), testing::Each(is_warning)));
  EXPECT_THAT(lint_route(rule, {"R...........B",
                                "#m#m#m#m#m#m#"}), testing::AllOf(testing::SizeIs(6), testing::Each(is_note)));
}

TEST(ObjectiveUnreachable, NamesTheBarrierAndTheChainBehindIt) {
  const char* rule = "objective-unreachable";
  EXPECT_THAT(lint_route(rule, {"R.K.kB"}),
              ElementsAre(Finding(rule, Is(Severity::error), Says("(2, 0, 0), whose only tent lies behind it at (4, 0, 0)"))));
  EXPECT_THAT(lint_route(rule, {"k0R.K.B"}), ElementsAre(Says("Quest Guard at (1, 0, 0), which has no quest")));
  EXPECT_THAT(lint_route(rule, {"k.R.K.B"}), IsEmpty());
}

TEST(ObjectiveUnreachable, NamesACorpseRatherThanATreeBesideIt) {
  EXPECT_THAT(lint_route("objective-unreachable", {"R.#.B",
                                                   "..C..",
                                                   "..#.."}),
              ElementsAre(testing::AllOf(Is(Severity::error), Says("Corpse at (2, 1, 0) closes the only way"))));
}

TEST(ObjectiveUnreachable, TheTargetAndTheReasonAreThoseThatNoSpellHelpsWith) {
  const char* rule = "objective-unreachable";
  EXPECT_THAT(lint_route(rule, {"fR.~.B.X.B"}),
              ElementsAre(Finding(rule, At(9, 0), Is(Severity::error), Says("(7, 0, 0): 1 tile (solid rock)")),
                          Finding(rule, At(5, 0), is_note)));
}

TEST(ObjectiveUnreachable, AGuildSpellIsMeantForWaterButNotForAWall) {
  const char* rule = "objective-unreachable";
  EXPECT_THAT(lint(route({"R.~.B"}).edit(allow_spells), rule), ElementsAre(Finding(rule, is_note, Says("crosses water"))));
  EXPECT_THAT(lint(route({"R.N.#.B"}).edit(allow_spells), rule), ElementsAre(is_warning));
  EXPECT_THAT(lint(route({"R.N.#.B"}), rule, {.campaign = true}), ElementsAre(is_note));
}

TEST(ObjectiveUnreachable, ACampaignFixesTheColour) {
  const char* rule = "objective-unreachable";
  const Map map = route({"R>XXXXXXXXXXX<.B"}).edit(all_can_be_human);
  EXPECT_THAT(lint(map, rule), ElementsAre(Finding(rule, Is(Severity::error), Says("Blue can never"))));
  EXPECT_THAT(lint(campaign_of({map}), rule), ElementsAre(is_note));
}

TEST(OneCause, AnOnlookerAndADuelAreMeant) {
  EXPECT_THAT(route_alarms(route({"R.BXXXXNc"}).edit(all_can_be_human)), IsEmpty());
  EXPECT_THAT(route_alarms(route({"R.BXXXXN."}).edit(all_can_be_human)), ElementsAre(Is(Severity::error)));
  EXPECT_THAT(route_alarms(route({"R>X<.X>B"}).edit(all_can_be_human)), IsEmpty());
}

TEST(OneCause, GivesOneWarningOrError) {
  EXPECT_THAT(route_alarms(route({"R.K.B"})), ElementsAre(Finding("key-tent-missing", Is(Severity::error))));
  EXPECT_THAT(route_alarms(route({"R.KkB"})), ElementsAre(Finding("objective-unreachable", Is(Severity::error))));
  EXPECT_THAT(route_alarms(route({"R.KkKB"}).edit(allow_spells)), ElementsAre(Finding("lock-cycle", is_warning)));
  EXPECT_THAT(route_alarms(route({"R.KkB"}).edit(allow_spells)), ElementsAre(Finding("start-enclosed", is_warning)));
  EXPECT_THAT(route_alarms(route({"R.X.T.B.N"}).edit(all_can_be_human)),
              ElementsAre(Finding("objective-unreachable", Is(Severity::error))));
  EXPECT_THAT(route_alarms(route({"R.X.T.B.N"}).edit(all_can_be_human).edit(allow_spells)),
              ElementsAre(Finding("start-enclosed", At(0, 0), is_warning)));
}

TEST(ObjectiveUnreachable, NamesTheThinnestPlaceOfTheWall) {
  EXPECT_THAT(lint_route("objective-unreachable", {"R.###.B",
                                                   "..####.",
                                                   "..####.",
                                                   "..####.",
                                                   "..X...."}), ElementsAre(testing::AllOf(Says("thinnest at (2, "), Says("1 tile"))));
}

TEST(ObjectiveUnreachable, BlamesSceneryRatherThanRockOfTheSameThickness) {
  EXPECT_THAT(lint_route("objective-unreachable", {"R.X.B",
                                                   "..#..",
                                                   "..X.."}), ElementsAre(Says("thinnest at (2, 1, 0)")));
}

TEST(ObjectiveUnreachable, ExplainsWaterLevelsAndNorthSides) {
  const char* rule = "objective-unreachable";
  EXPECT_THAT(lint_route(rule, {"R.~~.B"}), ElementsAre(Says("no boat for the water at (2, 0, 0)")));
  EXPECT_THAT(lint_route(rule, {"R.|.B"}), ElementsAre(Says("leads to the other level")));
  EXPECT_THAT(lint_route(rule, {"R.XX",
                                "WXXX",
                                ".BXX"}), ElementsAre(Says("Windmill at (0, 1, 0), which cannot be entered or left on its north side")));
}

TEST(ObjectiveUnreachable, ASpellOrAScriptLowersItToANote) {
  const char* rule = "objective-unreachable";
  EXPECT_THAT(lint_route(rule, {"fR.#.B"}), ElementsAre(Finding(rule, is_note, Says("a spell"))));
  const auto add_script = [](Map& map) { map.events.push_back({.message = "ZVSE\n!?PI;"}); };
  EXPECT_THAT(lint(puzzle({"R.#.B"}, {}, editions::wog).edit(add_script), rule),
              ElementsAre(Finding(rule, is_note, Says("ERM scripts"))));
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

TEST(StartEnclosed, IsAWarningForAHumanAndANoteForAComputer) {
  const char* rule = "start-enclosed";
  EXPECT_THAT(lint(route({"R.#.B"}).edit(allow_spells), rule),
              ElementsAre(Finding(rule, At(0, 0), is_warning, Says("(2, 0, 0)")), Finding(rule, At(4, 0), is_note)));
  EXPECT_THAT(lint_route(rule, {"R.b~.B"}), ElementsAre(Finding(rule, At(5, 0), is_note)));
}

TEST(StartEnclosed, IsANoteWithAPlacedSpellOrAGoalInside) {
  const char* rule = "start-enclosed";
  EXPECT_THAT(lint_route(rule, {"fR.#.B"}), testing::Each(is_note));
  const auto gather_gold = [](Map& map) { map.header.victory = {.type = VictoryType::accumulate_resource, .amount = 9}; };
  EXPECT_THAT(lint(route({"R.#.."}).edit(gather_gold), rule), ElementsAre(Finding(rule, is_note, Says("without leaving"))));
  EXPECT_THAT(lint(route({"R.#.B"}).edit(gather_gold), rule), Contains(is_warning));
}

TEST(StartEnclosed, ATownBehindSceneryIsParkedUnlessAHeroStartsInIt) {
  const char* rule = "start-enclosed";
  EXPECT_THAT(lint_route(rule, {"R.#H.B"}), ElementsAre(Finding(rule, At(0, 0), is_note)));
  EXPECT_THAT(lint_route(rule, {"RH#H.B"}), ElementsAre(Finding(rule, At(0, 0), is_warning)));
  EXPECT_THAT(lint_route(rule, {"R.XH.B"}), ElementsAre(Finding(rule, At(0, 0), is_warning)));
  EXPECT_THAT(lint_route(rule, {"R..H.B"}), IsEmpty());
}

TEST(LockCycle, ATentBehindItsOwnGate) {
  const char* rule = "lock-cycle";
  EXPECT_THAT(lint_route(rule, {"kK.R.B"}), ElementsAre(Finding(rule, At(1, 0), Is(Severity::warning))));
  EXPECT_THAT(lint_route(rule, {"$KkR.B"}), IsEmpty());
}

TEST(LockCycle, AChainIsOneFinding) {
  const char* rule = "lock-cycle";
  EXPECT_THAT(lint_route(rule, {"sK.R.Qk0B"}), ElementsAre(Finding(rule, Says("wait for each other"))));
}

TEST(LockCycle, APlacedSpellThatGetsAroundItMakesItANote) {
  EXPECT_THAT(lint_route("lock-cycle", {"k.K.RfB"}), ElementsAre(is_note));
}

TEST(LockCycle, IsFoundOnAnIslandThatAPlacedSpellLeadsTo) {
  const Legend legend{{'k', tent(Key::red)}, {'K', border_gate(Key::red)}, {'w', scroll_of(SpellId::water_walk)}};
  EXPECT_THAT(lint(puzzle({"kK.~.RwB"}, legend), "lock-cycle"), ElementsAre(is_warning));
}

TEST(LockCycle, CountsCopiesAndSaysWhoTakesThem) {
  const char* rule = "lock-cycle";
  EXPECT_THAT(lint_route(rule, {"$Q.QsR.B"}),
              ElementsAre(Finding(rule, At(1, 0), is_warning, Says("Quest Guard at (3, 0, 0) must be given it first"))));
  EXPECT_THAT(lint_route(rule, {"sQ.QsR.B"}), ElementsAre(Says("another copy is behind it, at (0, 0, 0)")));
  EXPECT_THAT(lint_route(rule, {"$QsQsR.B"}), IsEmpty());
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

TEST(ObjectUnreachable, AThickWallOrAPlacedSpellIsMeant) {
  const char* rule = "object-unreachable";
  EXPECT_THAT(lint_route(rule, {"R.B##$T"}), ElementsAre(is_note));
  EXPECT_THAT(lint_route(rule, {"RfB#$T"}), ElementsAre(is_note));
}

TEST(ObjectUnreachable, ACorpseInTheOnlyWayIsAWarning) {
  const char* rule = "object-unreachable";
  EXPECT_THAT(lint_route(rule, {"R.BCm"}), ElementsAre(Finding(rule, At(4, 0), is_warning, Says("Corpse at (3, 0, 0)"))));
  EXPECT_THAT(lint_route(rule, {"R.BC!"}), ElementsAre(is_note));
  EXPECT_THAT(lint_route(rule, {"R.BCm",
                                "....."}), IsEmpty());
}

TEST(ObjectUnreachable, AnAirshipOnOpenWaterIsTheOneWarning) {
  const Legend legend{{'A', afloat(piece(ObjectClass::boat, subclasses::airship))}, {'b', boat()},
                      {'N', town(Player::tan).shaped({"E"})}};
  EXPECT_THAT(route_alarms(puzzle({"A~bNR#.B"}, legend, editions::hota(5))),
              ElementsAre(Finding("object-unreachable", At(0, 0), is_warning, Says("(7, 0, 0), which is needed to win"))));
  EXPECT_THAT(route_alarms(puzzle({"~~ANR#.B"}, legend, editions::hota(5))), IsEmpty());
}

TEST(ObjectUnreachable, LeavesATentBehindItsGateToLockCycle) {
  EXPECT_THAT(lint_route("object-unreachable", {"kK.R.B"}), ElementsAre(Is(Severity::note)));
}

TEST(OneWayTrap, AnAreaWithoutATownOrAWayBack) {
  const char* rule = "one-way-trap";
  EXPECT_THAT(lint_route(rule, {"B.R>X<.$"}), ElementsAre(Finding(rule, At(5, 0), Is(Severity::warning))));
  EXPECT_THAT(lint_route(rule, {"BtR>X<.$"}), ElementsAre(Finding(rule, Is(Severity::note))));
  EXPECT_THAT(lint_route(rule, {"B.R>X<!$"}), ElementsAre(is_note));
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

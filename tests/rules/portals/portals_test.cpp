#include "support/lint.hpp"
#include "support/puzzle.hpp"

// See support/puzzle.hpp for the letters.
// clang-format off
namespace h3m::test {
namespace {

const Legend portal_letters{
    {'1', piece(ObjectClass::two_way_monolith, 1)}, {'2', piece(ObjectClass::two_way_monolith, 2)},
    {'>', piece(ObjectClass::monolith_entrance)},   {'<', piece(ObjectClass::monolith_exit)},
    {'@', afloat(piece(ObjectClass::whirlpool))},   {'U', piece(ObjectClass::subterranean_gate)},
    {'k', tent(Key::red)},                          {'K', border_gate(Key::red)},
    {'g', tent(Key::green)},                        {'G', border_guard(Key::green)},
    {'h', piece(ObjectClass::hut_of_the_magi)},     {'e', piece(ObjectClass::eye_of_the_magi)},
    {'f', scroll_of(SpellId::fly)},                 {'!', sign("It fell in long ago")}};

Findings lint_portals(const char* rule, const Drawing& drawing) { return lint(puzzle(drawing, portal_letters), rule); }

TEST(TeleportUnpaired, AMonolithOfAnotherColourDoesNotHelp) {
  const char* rule = "teleport-unpaired";
  EXPECT_THAT(lint_portals(rule, {"R.1.2.2.B"}), ElementsAre(Finding(rule, At(2, 0), Is(Severity::warning))));
  EXPECT_THAT(lint_portals(rule, {"R.1.1.><B"}), IsEmpty());
}

TEST(TeleportUnpaired, ALoneEntranceIsAWarningAndALoneExitANote) {
  const char* rule = "teleport-unpaired";
  EXPECT_THAT(lint_portals(rule, {"R.>.>.B"}), ElementsAre(Finding(rule, Is(Severity::warning), Says("(4, 0, 0)"))));
  EXPECT_THAT(lint_portals(rule, {"R.<.B"}), ElementsAre(Finding(rule, Is(Severity::note))));
}

TEST(TeleportUnpaired, AWhirlpoolNeedsAnother) {
  const char* rule = "teleport-unpaired";
  EXPECT_THAT(lint_portals(rule, {"R.B~@"}), ElementsAre(Finding(rule, At(4, 0), Is(Severity::note))));
  EXPECT_THAT(lint_portals(rule, {"R.B@@"}), IsEmpty());
}

TEST(TeleportUnpaired, IsANoteAsPartOfTheStoryButNotWhereSomethingIsLost) {
  const char* rule = "teleport-unpaired";
  EXPECT_THAT(lint_portals(rule, {"R.1!B"}), ElementsAre(Is(Severity::note)));
  EXPECT_THAT(lint_portals(rule, {"R.BX1."}), ElementsAre(Is(Severity::note)));
  EXPECT_THAT(lint_portals(rule, {"R.BX1!$"}), ElementsAre(Is(Severity::warning)));
  EXPECT_THAT(lint_portals(rule, {"R.BX<.$"}), ElementsAre(Is(Severity::warning)));
}

TEST(GateUnpaired, TheGateThatIsLeftOverIsNamed) {
  const char* rule = "gate-unpaired";
  EXPECT_THAT(lint_portals(rule, {"R.U.B|U.U"}), ElementsAre(Finding(rule, At(0, 0, 1), Says("has 1 gate"))));
  EXPECT_THAT(lint_portals(rule, {"R.U.B"}), ElementsAre(Finding(rule, Says("no underground"))));
  EXPECT_THAT(lint_portals(rule, {"R.U.B|U.."}), IsEmpty());
}

TEST(GatePairingFragile, TwoGatesWantTheSamePartner) {
  const char* rule = "gate-pairing-fragile";
  EXPECT_THAT(lint_portals(rule, {"RUXUB|XXU$XXXXU."}), ElementsAre(Finding(rule, At(1, 0), Is(Severity::note))));
  EXPECT_THAT(lint_portals(rule, {"RUXXXXXXXXUB|XXXXXXXXXU$XXXXXXXXXU."}),
              ElementsAre(Finding(rule, At(1, 0), Is(Severity::warning), Says("(10, 0, 0) and (9, 0, 1) are close"))));
  EXPECT_THAT(lint_portals(rule, {"RU.UB|XXU$XXXXU."}), ElementsAre(Finding(rule, Is(Severity::note))));
  EXPECT_THAT(lint_portals(rule, {"RUXUB|$UXXU."}), IsEmpty());
}

TEST(KeyTentMissing, ATentOfAnotherColourDoesNotHelp) {
  const char* rule = "key-tent-missing";
  EXPECT_THAT(lint_portals(rule, {"$KRg.B"}), ElementsAre(Finding(rule, At(1, 0), Is(Severity::warning))));
  EXPECT_THAT(lint_portals(rule, {"$KRk.B"}), IsEmpty());
}

TEST(KeyTentMissing, IsAnErrorOnTheOnlyRouteToVictory) {
  const char* rule = "key-tent-missing";
  EXPECT_THAT(lint_portals(rule, {"R.K.B"}), ElementsAre(Finding(rule, Is(Severity::error), Says("cannot win without it"))));
  EXPECT_THAT(lint_portals(rule, {"R.K.B",
                                  ".XXX.",
                                  "....."}), ElementsAre(Finding(rule, Is(Severity::warning))));
}

TEST(KeyTentMissing, IsANoteWithNothingBehindItOrOutOfReach) {
  const char* rule = "key-tent-missing";
  EXPECT_THAT(lint_portals(rule, {"K.R.B"}), ElementsAre(Is(Severity::note)));
  EXPECT_THAT(lint_portals(rule, {"$K.XR.B"}), ElementsAre(Is(Severity::note)));
}

TEST(KeyTentMissing, TwoColoursInARowAreBothOnTheOnlyRoute) {
  EXPECT_THAT(lint_portals("key-tent-missing", {"R.K.G.B"}), ElementsAre(Is(Severity::error), Is(Severity::error)));
}

TEST(KeyTentMissing, AQuestGateAndAGraveNeedNoTent) {
  const Legend legend{{'Q', piece(ObjectClass::border_gate, subclasses::quest_gate)},
                      {'+', piece(ObjectClass::border_gate, subclasses::grave)}};
  EXPECT_THAT(lint(puzzle({"Q+R.B"}, legend, editions::hota(3)), "key-tent-missing"), IsEmpty());
}

TEST(CounterpartUnused, ATentAHutAndAnEyeEachNeedTheirs) {
  const char* rule = "counterpart-unused";
  EXPECT_THAT(lint_portals(rule, {"RkhB"}), ElementsAre(Finding(rule, At(1, 0)), Finding(rule, At(2, 0))));
  EXPECT_THAT(lint_portals(rule, {"R.eB"}), ElementsAre(Finding(rule, At(2, 0), Is(Severity::note))));
  EXPECT_THAT(lint_portals(rule, {"KRkheB"}), IsEmpty());
}

TEST(PortalExitBlocked, AOneWayExitIsAWarningUnlessAPlacedSpellHelps) {
  const char* rule = "portal-exit-blocked";
  EXPECT_THAT(lint_portals(rule, {"B.R>#<#"}), ElementsAre(Finding(rule, At(5, 0), Is(Severity::warning))));
  EXPECT_THAT(lint_portals(rule, {"BfR>#<#"}), ElementsAre(Finding(rule, Is(Severity::note))));
  EXPECT_THAT(lint_portals(rule, {"B.R>#<."}), IsEmpty());
}

TEST(PortalExitBlocked, TheTilesAboveAnExitDoNotCount) {
  const char* rule = "portal-exit-blocked";
  EXPECT_THAT(lint_portals(rule, {"BR1#...",
                                  "XXX##1#"}), ElementsAre(Finding(rule, At(5, 1), Is(Severity::warning), Says("only go back"))));
  EXPECT_THAT(lint_portals(rule, {"BR11#...",
                                  "XXXX##1#"}), ElementsAre(Is(Severity::note)));
}

TEST(ShipyardLaunch, BuoysBlockItButFlotsamDoesNot) {
  const char* rule = "shipyard-no-launch";
  const Legend legend{{'S', piece(ObjectClass::shipyard)}, {'u', afloat(piece(ObjectClass::buoy))},
                      {'o', afloat(piece(ObjectClass::flotsam))}};
  EXPECT_THAT(lint(puzzle({"BR.S.u~"}, legend), rule), ElementsAre(Finding(rule, At(3, 0), Is(Severity::warning))));
  EXPECT_THAT(lint(puzzle({"BR.S.o~"}, legend), rule), IsEmpty());
  EXPECT_THAT(lint(puzzle({"BRXS.u~"}, legend), rule), ElementsAre(Is(Severity::note)));
}

}  // namespace
}  // namespace h3m::test

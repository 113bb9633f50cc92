#include <gtest/gtest.h>

#include "h3m/analysis/reach/reachability.hpp"
#include "support/puzzle.hpp"

// Each test asks whether Red, at R, gets the treasure at $. See support/puzzle.hpp for the other letters.
// clang-format off
namespace h3m::test {
namespace {

/// "travel", "placed_spells", "any_spell" or "never".
std::string what_it_takes(const Map& map, const ReachOptions& options = {}) {
  const MapView view(map);
  const auto means = Reachability(view, options).means_to(view.of(ObjectClass::treasure_chest).front(), mask_of(Player::red));
  return std::string(means ? to_string(*means) : "never");
}

const std::string solvable = "travel";
const std::string by_spell = "placed_spells";
const std::string by_chance = "any_spell";
const std::string unsolvable = "never";

#define EXPECT_PUZZLE(answer, ...) EXPECT_EQ(what_it_takes(puzzle(__VA_ARGS__)), answer)

Piece small_town(Player owner, Faction faction) { return town(owner, faction).shaped({"E"}); }

TEST(Steps, AHeroSlipsDiagonallyBetweenObstacles) {
  EXPECT_PUZZLE(solvable, {"R.#.",
                           ".#.$"});
  EXPECT_PUZZLE(unsolvable, {"R.#.",
                             ".##$"});
}

TEST(Steps, TheMaskOfATemplateDecidesWhatBlocks) {
  const Drawing valley{"R..$",
                       "..T."};
  EXPECT_PUZZLE(solvable, valley, {{'T', boulder().shaped({"#.", ".#"})}});
  EXPECT_PUZZLE(unsolvable, valley, {{'T', boulder().shaped({"#", "#"})}});
}

TEST(Steps, MostEntrancesAreClosedToTheNorth) {
  const Legend legend{{'W', piece(ObjectClass::windmill)}, {'G', piece(ObjectClass::garrison)}};
  EXPECT_PUZZLE(solvable, {"R.",
                           "XG",
                           "X$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.",
                             "XW",
                             "X$"}, legend);
  EXPECT_PUZZLE(solvable, {"R.W.$"}, legend);
}

TEST(Steps, AMonsterGoesButACorpseStays) {
  const Legend legend{{'M', monster(hydra)}, {'C', piece(ObjectClass::corpse)}};
  EXPECT_PUZZLE(solvable, {"R.M.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.C.$"}, legend);
}

TEST(Steps, APrisonIsADoorThatOpensFromBelow) {
  const Legend legend{{'P', prison(orrin)}};
  EXPECT_PUZZLE(solvable, {"X$",
                           "XP",
                           "R."}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.",
                             "XP",
                             "X$"}, legend);
  EXPECT_PUZZLE(solvable, {"R.X",
                           "XPX",
                           "$.B"}, legend);
}

TEST(Steps, ATreeStaysWhenTheGoldUnderItIsTaken) {
  const Legend legend{{'G', piece(ObjectClass::resource)}};
  EXPECT_PUZZLE(solvable, {"R.G.$"}, legend);
  EXPECT_EQ(what_it_takes(puzzle({"R.G.$"}, legend).with(boulder(), {2, 0})), unsolvable);
}

TEST(Steps, AFreedPrisonClearsAllItsTiles) {
  const Drawing cells{"$XXX",
                      "X.XX",
                      "XX.P",
                      "XXX.",
                      "XXR."};
  const Legend legend{{'P', prison(orrin).shaped({"#E"})}};
  EXPECT_PUZZLE(solvable, cells, legend);
  EXPECT_EQ(what_it_takes(puzzle(cells, legend).with(boulder(), {2, 2})), unsolvable);
  EXPECT_PUZZLE(unsolvable, {"R.XX",
                             "X.PX",
                             "$.XX"}, {{'P', prison(orrin).shaped({"#.", "#E"})}});
}

TEST(Steps, AnEntranceWinsOverAnObstacleOnItsTile) {
  for (const ObjectClass type : {ObjectClass::windmill, ObjectClass::event})
    EXPECT_EQ(what_it_takes(puzzle({"R.#.$"}).with(piece(type), {2, 0})), solvable);
}

TEST(Water, ScuttleBoatAndSummonBoatClearAnEmptyBoat) {
  for (const SpellId spell : {SpellId{1}, SpellId::summon_boat})
    EXPECT_PUZZLE(by_spell, {"sR.b~~b~~.$"}, {{'b', boat()}, {'s', scroll_of(spell)}});
}

TEST(Water, AHeroWhoFliesOrWalksOnWaterBoardsABoatAtSea) {
  for (const SpellId spell : {SpellId::fly, SpellId::water_walk}) {
    const Legend legend{{'b', boat()}, {'s', scroll_of(spell)}, {'$', afloat(piece(ObjectClass::treasure_chest))}};
    EXPECT_PUZZLE(by_spell, {"sR.~~b~$"}, legend);
    EXPECT_PUZZLE(unsolvable, {"sR.~~~~$"}, legend);
  }
}

TEST(Water, ItTakesABoat) {
  const Legend legend{{'b', boat()}};
  EXPECT_PUZZLE(solvable, {"R.b~~.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.~~b.$"}, legend);
}

TEST(Water, ABoatCutsNoCorners) {
  const Legend legend{{'b', boat()}};
  EXPECT_PUZZLE(solvable, {"R.b~%XXX",
                           "XXX%~~.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.b~%XXX",
                             "XXX#~~.$"}, legend);
}

TEST(Water, ABoatLandsOnlyOnAFreeTileOfTheCoast) {
  const Legend legend{{'b', boat()}};
  EXPECT_PUZZLE(solvable, {"R.b~.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.b~$."}, legend);
  const auto clear_the_coast = [](Map& map) { map.tile({4, 0}).flags = 0; };
  EXPECT_EQ(what_it_takes(puzzle({"R.b~.$"}, legend).edit(clear_the_coast)), unsolvable);
}

TEST(Water, AnEmptyBoatBlocksAChannel) {
  const Legend legend{{'b', boat()}};
  EXPECT_PUZZLE(solvable, {"XXXXXBXXXX",
                           "R.b~~b~~.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.b~~b~~.$"}, legend);
}

TEST(Water, AShipyardLaunchesOnlyBesideItself) {
  const Legend legend{{'S', piece(ObjectClass::shipyard)}};
  EXPECT_PUZZLE(solvable, {"R.S.~~.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"RS..~~.$"}, legend);
}

TEST(Water, OnlySomeTownsBuildAShipyard) {
  const Drawing harbour{".RXXXX",
                        "..XXXX",
                        "X~~~.$"};
  EXPECT_PUZZLE(solvable, harbour, {{'R', small_town(Player::red, Faction::castle)}});
  EXPECT_PUZZLE(unsolvable, harbour, {{'R', small_town(Player::red, Faction::tower)}});
  const auto forbid = [](Town& body) {
    body.custom_buildings = true;
    body.forbidden = {Building::shipyard};
  };
  EXPECT_PUZZLE(unsolvable, harbour, {{'R', small_town(Player::red, Faction::castle).set<Town>(forbid)}});
}

TEST(Portals, TwoWayMonolithsGoByColour) {
  const Legend legend{{'1', piece(ObjectClass::two_way_monolith, 1)}, {'2', piece(ObjectClass::two_way_monolith, 2)}};
  EXPECT_PUZZLE(solvable, {"R.1X1.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.1X2.$"}, legend);
}

TEST(Portals, OneWayMonolithsDoNotLeadBack) {
  const Legend legend{{'>', piece(ObjectClass::monolith_entrance)}, {'<', piece(ObjectClass::monolith_exit)}};
  EXPECT_PUZZLE(solvable, {"R.>X<.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.<X>.$"}, legend);
}

TEST(Portals, WalkingAcrossAOneWayEntranceTakesATrick) {
  const Legend legend{{'>', piece(ObjectClass::monolith_entrance)}, {'<', piece(ObjectClass::monolith_exit)}};
  EXPECT_PUZZLE(solvable, {"R.>.$"}, legend);
  EXPECT_PUZZLE(by_chance, {"<R.>.$"}, legend);
}

TEST(Portals, AGateLeadsToTheNearestOneBelow) {
  const Legend legend{{'G', piece(ObjectClass::subterranean_gate)}};
  EXPECT_PUZZLE(solvable, {"R.GXXX|.XG$XG"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.GXXX|.XGX$G"}, legend);
}

TEST(Portals, WhirlpoolsJoinTheSeas) {
  const Legend legend{{'b', boat()}, {'@', afloat(piece(ObjectClass::whirlpool))}};
  EXPECT_PUZZLE(solvable, {"R.b~@X@~.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.b~@X~~.$"}, legend);
}

const Legend keys{{'k', tent(Key::red)},     {'K', border_guard(Key::red)},   {'=', border_gate(Key::red)},
                  {'g', tent(Key::green)},   {'G', border_guard(Key::green)}};

TEST(Keys, TheTentMustComeFirst) {
  EXPECT_PUZZLE(solvable, {"Rk.K.$"}, keys);
  EXPECT_PUZZLE(unsolvable, {"R..Kk$"}, keys);
}

TEST(Keys, OneKeyLeadsToTheNext) {
  EXPECT_PUZZLE(solvable, {"gKkR.G$"}, keys);
  EXPECT_PUZZLE(unsolvable, {"gK.RGk$"}, keys);
}

TEST(Keys, AnotherPlayerRemovesAGuardButNotAGate) {
  EXPECT_PUZZLE(solvable, {"R.K.$kB"}, keys);
  EXPECT_PUZZLE(unsolvable, {"R.=.$kB"}, keys);
}

TEST(Keys, AComputerHeroBesideAGateCanBeAttackedInIt) {
  Legend legend = keys;
  legend.insert({'H', hero(Player::blue, orrin)});
  EXPECT_PUZZLE(by_spell, {"R.=H$k"}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.=H$."}, legend);
  EXPECT_PUZZLE(unsolvable, {"R.=$Hk"}, legend);
}

const Legend quests{{'Q', quest_guard(quest_for(spyglass))}, {'s', artifact(spyglass)}};

Legend quests_and(const Legend& more) {
  Legend legend = more;
  legend.insert(quests.begin(), quests.end());
  return legend;
}

TEST(Quests, TheArtifactMustComeFirst) {
  EXPECT_PUZZLE(solvable, {"sR.Q.$"}, quests);
  EXPECT_PUZZLE(unsolvable, {".R.Qs$"}, quests);
}

TEST(Quests, AQuestGateTestsEachPlayer) {
  const auto gate_for = [](Player player) {
    const Quest quest{.type = QuestType::be_player, .player = player};
    return Legend{{'Q', piece(ObjectClass::border_gate, subclasses::quest_gate, QuestGuard{quest})}};
  };
  EXPECT_PUZZLE(solvable, {"R.Q.$B"}, gate_for(Player::red), editions::hota(3));
  EXPECT_PUZZLE(unsolvable, {"R.Q.$B"}, gate_for(Player::blue), editions::hota(3));
}

TEST(Quests, ASeerPaysForAMonster) {
  const Legend legend = quests_and({{'H', seers_hut(quest_to_defeat_monster(7), reward_of(spyglass))},
                                    {'M', monster(hydra).identified(7)}});
  EXPECT_PUZZLE(solvable, {"MHR.Q.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {".HR.QM$"}, legend);
}

TEST(Quests, AGuardWaitsForAPrisoner) {
  const Legend legend{{'Q', quest_guard({.type = QuestType::be_hero, .hero = orrin})}, {'P', prison(orrin)}};
  EXPECT_PUZZLE(solvable, {"PR.Q.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {".R.QP$"}, legend);
}

TEST(Quests, ACombinationIsAssembledFromAllItsParts) {
  const Legend legend{{'Q', quest_guard(quest_for(ArtifactId::admirals_hat))},
                      {'1', artifact(ArtifactId{71})},
                      {'2', artifact(ArtifactId::sea_captains_hat)}};
  EXPECT_PUZZLE(solvable, {"12R.Q.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"1.R.Q2$"}, legend);
}

TEST(Quests, ChanceSuppliesAPartButNotWhatAQuestNames) {
  constexpr ArtifactId necklace{71};
  const Legend legend{{'Q', quest_guard(quest_for(ArtifactId::admirals_hat))},
                      {'N', quest_guard(quest_for(necklace))},
                      {'2', artifact(ArtifactId::sea_captains_hat)},
                      {'?', piece(ObjectClass::random_artifact)}};
  const auto without_flight = [&](const Drawing& drawing) {
    return puzzle(drawing, legend).edit([](Map& map) {
      using enum ArtifactId;
      map.header.banned_artifacts = {angel_wings, tome_of_air, spellbinders_hat};
    });
  };
  EXPECT_EQ(what_it_takes(without_flight({"?2R.Q.$"})), by_chance);
  EXPECT_EQ(what_it_takes(without_flight({"?2R.N.$"})), unsolvable);
  const auto ban_it = [&](Map& map) { map.header.banned_artifacts.insert(necklace); };
  EXPECT_EQ(what_it_takes(without_flight({"?2R.Q.$"}).edit(ban_it)), unsolvable);
  const auto ban_the_rest = [&](Map& map) {
    map.header.banned_artifacts = IdSet<ArtifactId>::first(141);
    map.header.banned_artifacts.erase(necklace);
  };
  EXPECT_EQ(what_it_takes(without_flight({"?2R.Q.$"}).edit(ban_the_rest)), solvable);
}

TEST(Quests, CopiesAreCounted) {
  Quest two = quest_for(spyglass);
  two.artifacts.push_back({spyglass});
  const Legend legend = quests_and({{'2', quest_guard(two)}});
  EXPECT_PUZZLE(solvable, {"ssR.2.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"s.R.2s$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"s.R.2.$"}, legend);
}

TEST(Quests, AQuestTakesItsArtifactsAway) {
  EXPECT_PUZZLE(solvable, {"sR.QsQ.$"}, quests);
  EXPECT_PUZZLE(unsolvable, {"sR.Q.Q.$"}, quests);
  EXPECT_PUZZLE(unsolvable, {"sR.Q.Qs$"}, quests);
  EXPECT_PUZZLE(solvable, {".QsR.Q.$"}, quests);
}

TEST(Quests, ASeerTakesWhatTheGuardAlsoWants) {
  constexpr ArtifactId boots{98};
  Quest both = quest_for(spyglass);
  both.artifacts.push_back({boots});
  const Legend legend = quests_and({{'G', quest_guard(both)}, {'H', seers_hut(quest_for(spyglass), reward_of(boots))}});
  EXPECT_PUZZLE(unsolvable, {".sHR.G.$"}, legend);
  EXPECT_PUZZLE(solvable, {"ssHR.G.$"}, legend);
}

TEST(Quests, AnEnemyCarriesAnArtifactOut) {
  const Legend legend = quests_and({{'>', piece(ObjectClass::monolith_entrance)}, {'<', piece(ObjectClass::monolith_exit)}, {'H', hero(Player::blue, orrin)},
                                    {'=', piece(ObjectClass::border_gate, subclasses::quest_gate, QuestGuard{quest_for(spyglass)})}});
  EXPECT_PUZZLE(solvable, {"sH>X<R.=.$"}, legend, editions::hota(3));
  EXPECT_PUZZLE(unsolvable, {"sH.X<R.=.$"}, legend, editions::hota(3));
}

TEST(Quests, AGuardWithoutAQuestOrPastItsDeadlineIsAWall) {
  EXPECT_PUZZLE(solvable, {"R.Q.$"}, {{'Q', quest_guard({.type = QuestType::level, .level = 30})}});
  EXPECT_PUZZLE(unsolvable, {"R.Q.$"}, {{'Q', quest_guard({.type = QuestType::level, .deadline = 0})}});
  EXPECT_PUZZLE(unsolvable, {"R.Q.$"}, {{'Q', quest_guard({})}});
}

TEST(Spells, FlightCrossesAllButRock) {
  const Legend legend{{'W', artifact(ArtifactId::angel_wings)}};
  EXPECT_PUZZLE(by_spell, {"WR.#~#.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"WR.#X#.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {".R.#~#W$"}, legend);
}

TEST(Spells, WaterWalkCrossesOnlyOpenWater) {
  const Legend legend{{'w', scroll_of(SpellId::water_walk)}};
  EXPECT_PUZZLE(by_spell, {"wR.~~~$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"wR.~%~$"}, legend);
}

TEST(Spells, SummonBoatWorksOnAnyShore) {
  const Legend legend{{'s', piece(ObjectClass::shrine_1, 0, Shrine{SpellId::summon_boat})}};
  EXPECT_PUZZLE(by_spell, {"sR.~~.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"sR#~~.$"}, legend);
}

TEST(Spells, DimensionDoorJumpsNineTiles) {
  const Legend legend{{'d', scroll_of(SpellId::dimension_door)}};
  EXPECT_PUZZLE(by_spell, {"dR.XXXXXXXX.$"}, legend);
  EXPECT_PUZZLE(unsolvable, {"dR.XXXXXXXXX.$"}, legend);
}

TEST(Spells, TownPortalLeadsToTheTownOfAnAlly) {
  MapBuilder map = puzzle({"tR.X$B"}, {{'t', scroll_of(SpellId::town_portal)}});
  EXPECT_EQ(what_it_takes(map), unsolvable);
  EXPECT_EQ(what_it_takes(map.edit([](Map& draft) { draft.header.team_count = 1; })), by_spell);
}

TEST(Spells, AGuildMayTeachWhatIsNotBanned) {
  MapBuilder map = puzzle({"R.#.$"});
  EXPECT_EQ(what_it_takes(map), unsolvable);
  EXPECT_EQ(what_it_takes(map.edit([](Map& draft) { draft.header.banned_spells.erase(SpellId::fly); })), by_chance);
}

TEST(Hota, AnAirshipNeedsNoSpell) {
  const Legend legend{{'A', piece(ObjectClass::boat, subclasses::airship)}};
  EXPECT_PUZZLE(solvable, {"AR.#~#.$"}, legend, editions::hota(5));
  EXPECT_PUZZLE(unsolvable, {".R.#~#A$"}, legend, editions::hota(5));
}

TEST(Hota, AnAirshipIsBoardedFromLandOnly) {
  const Legend legend{{'A', afloat(piece(ObjectClass::boat, subclasses::airship))}, {'b', boat()}};
  EXPECT_PUZZLE(solvable, {"~~A.R#.$"}, legend, editions::hota(5));
  EXPECT_PUZZLE(unsolvable, {"A~b.R#.$"}, legend, editions::hota(5));
}

TEST(Hota, ATownGateLeadsToFriendlyTownsOnly) {
  MapBuilder map = puzzle({"GR.X$B"}, {{'G', piece(ObjectClass::hota_site, subclasses::town_gate)}}, editions::hota(5));
  EXPECT_EQ(what_it_takes(map), unsolvable);
  EXPECT_EQ(what_it_takes(map.edit([](Map& draft) { draft.header.team_count = 1; })), solvable);
}

TEST(Campaigns, HeroesBringArtifactsAndSpellsAlong) {
  EXPECT_EQ(what_it_takes(puzzle({"R.Q.$"}, quests)), unsolvable);
  EXPECT_EQ(what_it_takes(puzzle({"R.Q.$"}, quests), {.campaign = true}), solvable);
  EXPECT_EQ(what_it_takes(puzzle({"R.#.$"}), {.campaign = true}), by_chance);
}

TEST(Campaigns, APlaceholderIsAStart) {
  const auto placeholder_of = [](Player owner) { return Legend{{'P', piece(ObjectClass::hero_placeholder, 0, Placeholder{owner})}}; };
  EXPECT_PUZZLE(solvable, {"RXXXXXXXXXXP.$"}, placeholder_of(Player::red));
  EXPECT_PUZZLE(unsolvable, {"RXXXXXXXXXXP.$"}, placeholder_of(Player::blue));
}

}  // namespace
}  // namespace h3m::test

#include "support/lint.hpp"

namespace h3m::test {
namespace {

/// With a lake from (10, 10) to (20, 20).
MapBuilder lake_map(Edition edition = editions::sod) {
  return two_player_map(edition).with_terrain(Terrain::water, {10, 10}, {20, 20});
}

Piece grail_site(std::uint8_t radius = 0) { return piece(ObjectClass::grail, 0, Grail{radius}); }

MapBuilder with_obelisk() { return two_player_map().with(piece(ObjectClass::obelisk), {2, 2}); }

TEST(EntranceOffMap, AnAnchorMayOverhangTheEdge) {
  EXPECT_THAT(lint(two_player_map().with(town(Player::none), {35, 10}), "entrance-off-map"), IsEmpty());
  EXPECT_THAT(lint(two_player_map().with(town(Player::red), {36, 10}), "entrance-off-map"),
              ElementsAre(Finding("entrance-off-map", At(36, 10), Is(Severity::warning))));
}

TEST(EntranceOffMap, IsAnErrorForTheGoal) {
  Map map = two_player_map().with(hero(Player::red, orrin), {5, 36}).with(monster(hydra), {9, 36});
  map.header.victory = {.type = VictoryType::defeat_monster, .target = {9, 36}};
  EXPECT_THAT(lint(map, "entrance-off-map"), ElementsAre(Finding("entrance-off-map", Is(Severity::warning)),
                                                         Finding("entrance-off-map", Is(Severity::error))));
}

TEST(EntranceOverlap, NamesWhatIsInTheWay) {
  const Map map = two_player_map()
                      .with(artifact(spyglass), {5, 5})
                      .with(mine(Resource::gold), {5, 5})
                      .with(sign("Here"), {9, 5})
                      .with(boulder(), {9, 5});
  EXPECT_THAT(lint(map, "entrance-overlap"),
              ElementsAre(Finding("entrance-overlap", At(5, 5), Says("and Artifact Spyglass")),
                          Finding("entrance-overlap", At(9, 5), Says("covered by Rock"))));
}

TEST(EntranceOverlap, VisitorsAndEventsShareATile) {
  const Map map = two_player_map()
                      .with(hero(Player::red, orrin), {4, 30})
                      .with(artifact(spyglass), {5, 5})
                      .with(piece(ObjectClass::event), {5, 5});
  EXPECT_THAT(lint(map, "entrance-overlap"), IsEmpty());
}

TEST(ObjectWrongTerrain, ABattleOnRockIsAnError) {
  const Map map = two_player_map()
                      .with_terrain(Terrain::rock, {5, 5}, {9, 5})
                      .with(monster(hydra), {5, 5})
                      .with(boulder(), {7, 5})
                      .with(sign("Here"), {9, 5});
  EXPECT_THAT(lint(map, "object-wrong-terrain"),
              ElementsAre(Finding("object-wrong-terrain", At(5, 5), Is(Severity::error)),
                          Finding("object-wrong-terrain", At(9, 5), Is(Severity::note))));
}

TEST(ObjectWrongTerrain, ABoatBelongsOnWater) {
  const Map map = lake_map().with(piece(ObjectClass::boat), {9, 10}).with(piece(ObjectClass::boat), {10, 10});
  EXPECT_THAT(lint(map, "object-wrong-terrain"), ElementsAre(Finding("object-wrong-terrain", At(9, 10))));
}

TEST(ObjectWrongTerrain, HotaGivesAHeroOnWaterABoat) {
  EXPECT_THAT(lint(lake_map().with(hero(Player::red, orrin), {15, 15}), "object-wrong-terrain"),
              ElementsAre(Finding("object-wrong-terrain", Says("without a boat"))));
  EXPECT_THAT(lint(lake_map(editions::hota(9)).with(hero(Player::red, orrin), {15, 15}), "object-wrong-terrain"),
              IsEmpty());
}

TEST(TileSpriteInvalid, TheTileGetsAPlainPicture) {
  Map map = two_player_map();
  map.tile({3, 4}).terrain_frame = 78;
  EXPECT_THAT(lint(map, "tile-sprite-invalid"), IsEmpty());
  map.tile({3, 4}).terrain_frame = map.tile({9, 9}).terrain_frame = 79;
  EXPECT_THAT(lint(map, "tile-sprite-invalid"),
              ElementsAre(Finding("tile-sprite-invalid", At(3, 4), Says("2 such tiles"))));
  EXPECT_TRUE(fixed(map, "tile-sprite-invalid") == two_player_map().map());
}

TEST(CoastFlagMismatch, ACornerIsShoreToo) {
  Map map = lake_map();
  EXPECT_THAT(lint(map, "coast-flag-mismatch"), IsEmpty());
  map.tile({21, 21}).flags = 0;
  EXPECT_THAT(lint(map, "coast-flag-mismatch"),
              ElementsAre(Finding("coast-flag-mismatch", At(21, 21), Is(Severity::warning))));
  EXPECT_THAT(lint(map, "coast-flag-mismatch", {.target = Engine::vcmi}), IsEmpty());
  EXPECT_THAT(lint(MapBuilder(map).with(boulder(), {21, 21}), "coast-flag-mismatch"), IsEmpty());
}

TEST(CoastFlagMismatch, WaterDoesNotReachRoundTheEdge) {
  Map map = MapBuilder(editions::sod, 72).with_terrain(Terrain::water, {64, 0}, {71, 5});
  map.tile({0, 3}).flags = Tile::coast;
  EXPECT_THAT(lint(map, "coast-flag-mismatch"),
              ElementsAre(Finding("coast-flag-mismatch", At(0, 3), Is(Severity::note))));
}

TEST(CoastFlagMismatch, AShoreMayLieOnEitherSideOfColumn64) {
  for (const int shore : {63, 64}) {
    const int water = 127 - shore;
    Map map = MapBuilder(editions::sod, 72).with_terrain(Terrain::water, {water, 3}, {water, 3});
    EXPECT_THAT(lint(map, "coast-flag-mismatch"), IsEmpty());
    map.tile({shore, 4}).flags = 0;
    EXPECT_THAT(lint(map, "coast-flag-mismatch"),
                ElementsAre(Finding("coast-flag-mismatch", At(shore, 4), Is(Severity::warning))));
  }
}

TEST(ShipyardNoLaunch, ItReachesTwoTilesSidewaysAndOneDown) {
  const Map map = lake_map().with(piece(ObjectClass::shipyard), {8, 15}).with(piece(ObjectClass::shipyard), {15, 8});
  EXPECT_THAT(lint(map, "shipyard-no-launch"), ElementsAre(Finding("shipyard-no-launch", At(15, 8))));
}

TEST(GrailSiteInvalid, NineTilesFromTheEdgeAreEnough) {
  EXPECT_THAT(lint(with_obelisk().with(grail_site(), {9, 26}), "grail-site-invalid"), IsEmpty());
  EXPECT_THAT(lint(with_obelisk().with(grail_site(), {8, 26}), "grail-site-invalid"),
              ElementsAre(Finding("grail-site-invalid", Says("edge"))));
}

TEST(GrailSiteInvalid, TheRadiusMayReachFreeLand) {
  EXPECT_THAT(lint(with_obelisk().with(boulder(), {15, 15}).with(grail_site(1), {15, 15}), "grail-site-invalid"),
              IsEmpty());
  Map map = with_obelisk().with(boulder(), {15, 15}).with(grail_site(), {15, 15});
  map.header.victory = {.type = VictoryType::build_grail, .target = any_town};
  EXPECT_THAT(lint(map, "grail-site-invalid"),
              ElementsAre(Finding("grail-site-invalid", Is(Severity::error), Says("dug up"))));
}

TEST(GrailSiteInvalid, OneSiteAndAnObeliskAreNeeded) {
  const Map map = two_player_map().with(grail_site(), {15, 15}).with(grail_site(), {20, 15});
  EXPECT_THAT(lint(map, "grail-site-invalid"), ElementsAre(Finding("grail-site-invalid", Says("no obelisk")),
                                                           Finding("grail-site-invalid", Says("another"))));
}

TEST(ObjectLimitExceeded, OnlyTheOriginalHasTheCaps) {
  MapBuilder map = two_player_map();
  for (int x = 0; x < 32; ++x) map.with(piece(ObjectClass::arena), {x, 5});
  EXPECT_THAT(lint(map, "object-limit-exceeded"), IsEmpty());
  map.with(piece(ObjectClass::arena), {5, 9});
  EXPECT_THAT(lint(map, "object-limit-exceeded"), ElementsAre(Finding("object-limit-exceeded", Says("33 Arena"))));
  EXPECT_THAT(lint(map, "object-limit-exceeded", {.target = Engine::hota}), IsEmpty());
}

TEST(ObjectLimitExceeded, APlayerHasEightHeroes) {
  MapBuilder map = two_player_map();
  for (int id = 0; id < 9; ++id) map.with(hero(Player::red, HeroId{id}), {2 * id, 5});
  EXPECT_THAT(lint(map, "object-limit-exceeded"), ElementsAre(Finding("object-limit-exceeded", Says("Red has 9"))));
}

TEST(EntranceOverlap, AnEntranceWinsOverAnObstacle) {
  const Map map = two_player_map().with(sign("There"), {9, 5}).with(piece(ObjectClass{}).shaped({"#"}), {9, 5});
  EXPECT_THAT(lint(map, "entrance-overlap"),
              ElementsAre(Finding("entrance-overlap", Is(Severity::note), Says("by an obstacle"))));
  EXPECT_THAT(lint(map, "entrance-overlap", {.target = Engine::vcmi}), ElementsAre(Is(Severity::warning)));
}

TEST(EntranceOverlap, IsAWarningOnlyIfABuildingIsLost) {
  const auto stacked = [](const Piece& one, const Piece& other) {
    return lint(two_player_map().with(one, {5, 5}).with(other, {5, 5}), "entrance-overlap");
  };
  EXPECT_THAT(stacked(mine(Resource::gold), sign("Here")), ElementsAre(Is(Severity::warning)));
  EXPECT_THAT(stacked(mine(Resource::gold), mine(Resource::gold)), ElementsAre(Is(Severity::note)));
  EXPECT_THAT(stacked(mine(Resource::gold), artifact(spyglass)), ElementsAre(Is(Severity::note)));
}

TEST(ObjectWrongTerrain, AMonsterDeepInTheRockFightsNobody) {
  const Map map = two_player_map().with_terrain(Terrain::rock, {4, 4}, {6, 6}).with(monster(hydra), {5, 5});
  EXPECT_THAT(lint(map, "object-wrong-terrain"), ElementsAre(Is(Severity::note)));
}

TEST(ObjectWrongTerrain, ManyTownsOnWaterAreAPattern) {
  MapBuilder map = lake_map().with(town(Player::red), {15, 12});
  EXPECT_THAT(lint(map, "object-wrong-terrain"), ElementsAre(Is(Severity::warning)));
  map.with(town(Player::red), {15, 16}).with(town(Player::red), {15, 20});
  EXPECT_THAT(lint(map, "object-wrong-terrain"),
              ElementsAre(Is(Severity::note), Is(Severity::note), Is(Severity::note)));
}

TEST(GuardOnWater, TheMonsterMustShareTheLand) {
  const MapBuilder shore = lake_map().with(mine(Resource::gold), {15, 9});
  MapBuilder map = MapBuilder(shore).with(monster(hydra), {15, 10});
  EXPECT_THAT(lint(map), ElementsAre(Finding("guard-on-water", At(15, 10), Says("Gold Mine on land at (15, 9, 0)"))));
  EXPECT_THAT(lint(map.with(monster(hydra), {14, 9}), "guard-on-water"), IsEmpty());
  EXPECT_THAT(lint(MapBuilder(shore).with(monster(hydra), {15, 11}), "guard-on-water"), IsEmpty());
}

TEST(GuardOnWater, ItMayBeThereForBoats) {
  constexpr CreatureId water_elemental{115};
  const Map sea_creature = lake_map().with(mine(Resource::gold), {15, 9}).with(monster(water_elemental), {15, 10});
  const Map island = lake_map()
                         .with_terrain(Terrain::sand, {14, 14}, {15, 15})
                         .with(artifact(spyglass), {15, 15})
                         .with(monster(hydra), {16, 16});
  for (const Map& map : {sea_creature, island})
    EXPECT_THAT(lint(map, "guard-on-water"), ElementsAre(Is(Severity::note)));
}

TEST(GrailSiteInvalid, AnExactSiteNeedsNoObelisk) {
  EXPECT_THAT(lint(two_player_map().with(grail_site(1), {15, 15}), "grail-site-invalid"),
              ElementsAre(Is(Severity::note)));
  EXPECT_THAT(lint(two_player_map().with(grail_site(2), {15, 15}), "grail-site-invalid"),
              ElementsAre(Is(Severity::warning)));
}

}  // namespace
}  // namespace h3m::test

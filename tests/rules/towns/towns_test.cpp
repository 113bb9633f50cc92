#include "support/lint.hpp"

namespace h3m::test {
namespace {

MapBuilder with_town(Faction faction, const std::function<void(Town&)>& change) {
  return two_player_map().with(town(Player::none, faction).set<Town>(std::cref(change)), {10, 10});
}

MapBuilder with_buildings(Faction faction, const IdSet<Building>& built, const IdSet<Building>& forbidden = {}) {
  return with_town(faction, [&](Town& body) {
    body.custom_buildings = true;
    body.built = built;
    body.forbidden = forbidden;
  });
}

TEST(TownHeroConflict, AGeneratedHeroNeedsAnEmptyGate) {
  Map map = two_player_map().with(hero(Player::red, orrin), {4, 30});
  EXPECT_THAT(lint(map, "town-hero-conflict"), IsEmpty());
  map.header.player(Player::red).main_town->generates_hero = true;
  EXPECT_THAT(lint(map, "town-hero-conflict"),
              ElementsAre(Finding("town-hero-conflict", At(4, 30), Says("two heroes"))));
}

TEST(TownHeroConflict, RoeHasNoSuchOption) {
  EXPECT_THAT(lint(two_player_map(editions::roe).with(hero(Player::red, orrin), {4, 30}), "town-hero-conflict"),
              IsEmpty());
}

TEST(TownHeroConflict, AVisitorBelongsToTheOwner) {
  EXPECT_THAT(lint(two_player_map().with(hero(Player::blue, orrin), {4, 30}), "town-hero-conflict"),
              ElementsAre(Finding("town-hero-conflict", Says("belongs to Red"))));
}

TEST(TownBuildingConflict, BuiltAndDisabledOrWithoutItsBase) {
  using enum Building;
  EXPECT_THAT(lint(with_buildings(Faction::castle, {fort, citadel}, {castle}), "town-building-conflict"), IsEmpty());
  EXPECT_THAT(lint(with_buildings(Faction::castle, {fort, castle}, {fort}), "town-building-conflict"),
              ElementsAre(Finding("town-building-conflict", Says("both built and disabled")),
                          Finding("town-building-conflict", Says("without the Citadel"))));
}

TEST(TownBuildingNotInFaction, AStrongholdsGuildEndsAtLevelThree) {
  const IdSet<Building> guild{Building::mage_guild_4};
  EXPECT_THAT(lint(with_buildings(Faction::stronghold, guild), "town-building-not-in-faction"),
              ElementsAre(Finding("town-building-not-in-faction", Says("Mage Guild 4"))));
  EXPECT_THAT(lint(with_buildings(Faction::castle, guild), "town-building-not-in-faction"), IsEmpty());
  EXPECT_THAT(lint(with_buildings(Faction::none, guild), "town-building-not-in-faction"), IsEmpty());
}

TEST(TownShipyardLandlocked, WaterStraightBelowTheGateDoesNotHelp) {
  MapBuilder map =
      with_buildings(Faction::castle, {Building::shipyard}).with_terrain(Terrain::water, {10, 12}, {10, 12});
  EXPECT_THAT(lint(map, "town-shipyard-landlocked"), ElementsAre(Finding("town-shipyard-landlocked", At(10, 10))));
  EXPECT_THAT(lint(map.with_terrain(Terrain::water, {11, 12}, {11, 12}), "town-shipyard-landlocked"), IsEmpty());
}

TEST(TownSpellsConflict, ARequiredSpellMustBeAllowed) {
  Map map = with_town(Faction::tower, [](Town& body) { body.required_spells = {SpellId::fly}; });
  EXPECT_THAT(lint(map, "town-spells-conflict"), IsEmpty());
  map.header.banned_spells = {SpellId::fly};
  EXPECT_THAT(lint(map, "town-spells-conflict"), ElementsAre(Finding("town-spells-conflict", Says("ban"))));
  map.objects.back().body.get<Town>()->forbidden_spells = {SpellId::fly};
  EXPECT_THAT(lint(map, "town-spells-conflict"),
              ElementsAre(Finding("town-spells-conflict", Says("requires and forbids Fly"))));
}

TEST(TownSpellsConflict, OnlyTheLevelsThatTheGuildHasMustBeFilled) {
  const Map map = with_town(Faction::fortress, [](Town& body) { body.forbidden_spells = IdSet<SpellId>::first(70); });
  EXPECT_THAT(lint(map, "town-spells-conflict"),
              ElementsAre(Finding("town-spells-conflict", Says("level 1, 2 and 3 to"))));
}

TEST(TownAlignmentInvalid, OnlyARandomTownLooksAtIt) {
  const auto aligned = [](Faction faction, Alignment alignment) {
    return lint(with_town(faction, [=](Town& body) { body.alignment = alignment; }), "town-alignment-invalid");
  };
  EXPECT_THAT(aligned(Faction::none, Alignment::as_pink), ElementsAre(Finding("town-alignment-invalid", Says("Pink"))));
  EXPECT_THAT(aligned(Faction::none, Alignment::not_red),
              ElementsAre(Finding("town-alignment-invalid", Says("no player"))));
  EXPECT_THAT(aligned(Faction::none, Alignment::as_blue), IsEmpty());
  EXPECT_THAT(aligned(Faction::castle, Alignment::as_pink), IsEmpty());
}

TEST(TownShipyardLandlocked, IsAWarningOnlyForANearMissThatWasChosen) {
  const auto beside_water = [](const IdSet<Building>& built) {
    return lint(with_buildings(Faction::castle, built).with_terrain(Terrain::water, {9, 13}, {11, 13}),
                "town-shipyard-landlocked");
  };
  EXPECT_THAT(beside_water({Building::shipyard}), ElementsAre(Is(Severity::warning)));
  EXPECT_THAT(beside_water(IdSet<Building>::first(41)), ElementsAre(Is(Severity::note)));
  EXPECT_THAT(lint(with_buildings(Faction::castle, {Building::shipyard}), "town-shipyard-landlocked"),
              ElementsAre(Is(Severity::note)));
}

}  // namespace
}  // namespace h3m::test

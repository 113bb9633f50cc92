#include <gtest/gtest.h>

#include "h3m/analysis/detail/artifact_supply.hpp"
#include "h3m/analysis/detail/creature_supply.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

int copies_on(const Map& map, ArtifactId wanted) { return ArtifactSupply(MapView(map)).copies(wanted); }

std::optional<std::int64_t> supply_on(const Map& map, CreatureId wanted) {
  return creature_supply(MapView(map), wanted);
}

TEST(ArtifactSupply, AFullSetOfPartsMakesACombinationUnlessHotaBansIt) {
  constexpr ArtifactId necklace_of_ocean_guidance{71};
  MapBuilder half = two_player_map(editions::hota(9)).with(artifact(ArtifactId::sea_captains_hat), {5, 5});
  EXPECT_EQ(copies_on(half, ArtifactId::admirals_hat), 0);
  Map map = half.with(artifact(necklace_of_ocean_guidance), {9, 5});
  EXPECT_EQ(copies_on(map, ArtifactId::admirals_hat), 1);
  map.header.hota.banned_combinations.set(7);
  EXPECT_EQ(copies_on(map, ArtifactId::admirals_hat), 0);
}

TEST(ArtifactSupply, AnEventThatStaysGivesWithoutEnd) {
  MapEvent event{.contents = {.artifacts = {{spyglass}}}};
  EXPECT_EQ(copies_on(two_player_map().with(piece(ObjectClass::event, 0, event), {5, 5}), spyglass), 1);
  event.only_once = false;
  EXPECT_GE(copies_on(two_player_map().with(piece(ObjectClass::event, 0, event), {5, 5}), spyglass),
            ArtifactSupply::endless);
}

TEST(CreatureSupply, OnlyMonstersThatMayJoinCount) {
  const auto with_hydras = [](const Monster& body) {
    return two_player_map().with(piece(ObjectClass::monster, static_cast<int>(hydra), body), {5, 5});
  };
  EXPECT_EQ(supply_on(with_hydras({.count = 9, .disposition = Disposition::savage}), hydra), 0);
  EXPECT_EQ(supply_on(with_hydras({.count = 9, .never_grows = true}), hydra), 9);
  EXPECT_EQ(supply_on(with_hydras({.count = 9}), hydra), std::nullopt);
}

TEST(CreatureSupply, AHillFortUpgrades) {
  constexpr CreatureId chaos_hydra{111};
  MapBuilder map = two_player_map().with(
      hero(Player::red, orrin).set<Hero>([](Hero& body) { body.army.enable()[0] = {hydra, 4}; }), {5, 5});
  EXPECT_EQ(supply_on(map, chaos_hydra), 0);
  EXPECT_EQ(supply_on(map.with(piece(ObjectClass::hill_fort), {9, 5}), chaos_hydra), 4);
}

TEST(CreatureSupply, ATownSuppliesUnlessItsDwellingIsRuledOut) {
  const auto fortress = [](Building forbidden) {
    return two_player_map().with(town(Player::none, Faction::fortress).set<Town>([=](Town& body) {
      body.custom_buildings = true;
      body.forbidden = {forbidden};
    }),
                                 {10, 10});
  };
  EXPECT_EQ(supply_on(fortress(Building::dwelling_5), hydra), std::nullopt);
  EXPECT_EQ(supply_on(fortress(Building::dwelling_6), hydra), 0);
}

}  // namespace
}  // namespace h3m::test

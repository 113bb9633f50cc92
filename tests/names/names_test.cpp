#include "h3m/names/names.hpp"

#include <gmock/gmock.h>

#include "h3m/names/facts.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

TEST(Names, WogAndHotaGiveOneIdDifferentNames) {
  EXPECT_EQ(name_of(CreatureId{153}, editions::wog), "Hell Baron");
  EXPECT_EQ(name_of(CreatureId{153}, editions::hota(3)), "Nymph");
  EXPECT_EQ(name_of(CreatureId{153}, editions::sod), "creature 153");
  EXPECT_EQ(name_of(ArtifactId{160}, editions::wog), "Gate Key");
  EXPECT_EQ(name_of(ArtifactId{160}, editions::hota(3)), "Golden Goose");
}

TEST(Names, EveryNameLeadsBackToAnIdOfThatName) {
  for (const Edition edition : {editions::sod, editions::wog, editions::hota(9)}) {
    for (int index = 0; index <= static_cast<int>(Vocabulary::hero_trait); ++index) {
      const auto vocabulary = static_cast<Vocabulary>(index);
      for (const std::string_view name : all_names(vocabulary, edition)) {
        EXPECT_EQ(known_name(vocabulary, find_id(vocabulary, name, edition).value(), edition), name);
      }
    }
  }
}

TEST(Names, TheLevelsOfTheFortressDoNotFollowItsIds) {
  for (const auto& [name, level] : {std::pair{"Serpent Fly", 3}, {"Greater Basilisk", 4}, {"Gorgon", 5}})
    EXPECT_EQ(facts_of(CreatureId{find_id(Vocabulary::creature, name, editions::roe).value()}, editions::roe)->level,
              level);
}

TEST(Names, AnObjectIsNamedByClassAndSubclass) {
  const auto name = [](const Piece& piece, Edition edition = editions::sod) { return name_of(piece.kind, edition); };
  EXPECT_EQ(name(tent(Key::red)), "Keymaster's Tent (red)");
  EXPECT_EQ(name(mine(Resource::gold)), "Gold Mine");
  EXPECT_EQ(name(monster(archangel)), "Monster Archangel");
  EXPECT_EQ(name(piece(ObjectClass::dwelling, 8)), "Angel Dwelling");
  EXPECT_EQ(name(piece(ObjectClass::two_way_monolith, 0)), "Two-Way Monolith (green)");
  EXPECT_EQ(name(piece(ObjectClass::border_gate, subclasses::quest_gate), editions::hota(5)), "Quest Gate");
  EXPECT_EQ(name(piece(ObjectClass::prison)), "Prison");
}

TEST(Names, ASpecialBuildingIsNamedByItsFaction) {
  EXPECT_EQ(building_name(Building::special_1, Faction::tower, editions::sod), "Library");
  EXPECT_EQ(building_name(Building::special_1, Faction::none, editions::sod), "Special building 1");
}

TEST(Facts, ACombinationHasPartsOnlyInItsOwnFamily) {
  EXPECT_THAT(parts_of(ArtifactId{160}, editions::hota(0)),
              testing::ElementsAre(ArtifactId{115}, ArtifactId{116}, ArtifactId{117}));
  EXPECT_THAT(parts_of(ArtifactId{160}, editions::wog), testing::IsEmpty());
}

}  // namespace
}  // namespace h3m::test

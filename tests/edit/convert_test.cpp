#include "h3m/edit/convert.hpp"

#include <gmock/gmock.h>

#include "h3m/analysis/map_view.hpp"
#include "h3m/error.hpp"
#include "h3m/format/map_file.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"
#include "support/random_map.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr CreatureId nymph{153};

std::vector<std::string> losses_of(const Conversion& conversion) {
  std::vector<std::string> lines;
  lines.reserve(conversion.losses.size());
  for (const ConversionLoss& loss : conversion.losses) lines.push_back(loss.subject + ": " + loss.what);
  return lines;
}

TEST(Convert, AnyMapCanBeWrittenInAnyClassicFormat) {
  for (const Edition edition : all_editions()) {
    for (std::uint32_t seed = 0; seed < 8; ++seed) {
      const Map map = random_map(edition, seed);
      for (const Edition target : {editions::roe, editions::ab, editions::sod}) {
        EXPECT_EQ(read_map(write_map_data(convert(map, target).map)).edition, target);
      }
      EXPECT_NO_THROW(
          write_map_data(widen(convert(map, common_edition(edition, editions::sod)).map, editions::hota(10))))
          << name_of(edition) << ", seed " << seed;
    }
  }
}

TEST(Convert, FromRoeFillsInWhatTheGameAssumed) {
  const Map roe = two_player_map(editions::roe).with(hero(Player::red, orrin), {4, 30});
  const Conversion up = convert(roe, editions::sod);
  EXPECT_THAT(up.losses, IsEmpty());
  const Header& header = up.map.header;
  EXPECT_FALSE(header.player(Player::red).main_town->generates_hero);
  EXPECT_TRUE(header.player(Player::blue).main_town->generates_hero);
  EXPECT_EQ(header.player(Player::red).heroes.size(), 1U);
  EXPECT_TRUE(header.banned_artifacts.contains(ArtifactId::admirals_hat));
  EXPECT_NE(*identifier_field(up.map.objects[0]), *identifier_field(up.map.objects[1]));

  const Conversion down = convert(up.map, editions::roe);
  EXPECT_THAT(losses_of(down), IsEmpty());
  EXPECT_EQ(write_map_data(down.map), write_map_data(roe));
}

TEST(Convert, AHotaMapThatUsesNothingOfHotaLosesNothing) {
  const Map map =
      two_player_map(editions::hota(9)).with(monster(hydra), {9, 9}).with(piece(ObjectClass::treasure_chest), {12, 9});
  EXPECT_THAT(losses_of(convert(map, editions::sod)), IsEmpty());
}

TEST(Convert, AMonsterThatAQuestNeedsBecomesARandomOneOfItsLevel) {
  const Map map = MapBuilder(editions::hota(9)).with(monster(nymph).shaped({"E."}).identified(5), {9, 9});
  const Conversion result = convert(map, editions::sod);
  EXPECT_THAT(losses_of(result), ElementsAre("Monster Nymph: not in SoD; replaced by a Random Monster 1"));
  const MapView view(result.map);
  ASSERT_EQ(view.with_identifier(5).size(), 1U);
  EXPECT_EQ(view.position(view.with_identifier(5)[0]), (Position{9, 9, 0}));
}

TEST(Convert, AFieldThatTheTargetLacksIsNamed) {
  const Map map =
      MapBuilder(editions::hota(9))
          .with(monster(hydra).set<Monster>([](Monster& body) { body.joins_only_for_money = true; }), {9, 9})
          .edit([](Map& edited) { edited.header.hota.round_limit = 50; });
  EXPECT_THAT(losses_of(convert(map, editions::sod)),
              ElementsAre("The map's settings: round limit: not in SoD; dropped",
                          "Monster Hydra: joins only for money: not in SoD; dropped"));
}

TEST(Convert, AGuardThatCouldNeverOpenIsRemoved) {
  const Map map = MapBuilder(editions::hota(3))
                      .with(quest_guard({.type = QuestType::creatures, .creatures = {{nymph, 5}}}), {9, 9});
  EXPECT_THAT(convert(map, editions::sod).map.objects, IsEmpty());
}

TEST(Convert, AMapWithErmUnderAClassicNumberKeepsWhatWogKnows) {
  constexpr ArtifactId titans_thunder{135};
  MapBuilder map = two_player_map(editions::roe).with(artifact(titans_thunder), {9, 9});
  EXPECT_EQ(convert(convert(map, editions::sod).map, editions::roe).losses.size(), 1U);
  map.edit([](Map& edited) { edited.events.push_back({.message = "ZVSE\n!#IF:M^Hello^;"}); });
  EXPECT_EQ(write_map_data(convert(convert(map, editions::sod).map, editions::roe).map), write_map_data(map));
}

TEST(Convert, AWallOfNewerSceneryStaysClosed) {
  const Map result =
      convert(MapBuilder(editions::hota(3)).with(piece(ObjectClass::hota_landscape).shaped({"##"}), {9, 9}),
              editions::sod)
          .map;
  ASSERT_EQ(result.objects.size(), 2U);
  EXPECT_EQ(result.objects[0].anchor, (Position{8, 9, 0}));
  EXPECT_EQ(result.template_of(result.objects[0]).object_class, ObjectClass::rock);
}

TEST(ConvertCommand, WritesNothingUnlessTheLossIsAccepted) {
  const Scratch scratch;
  scratch.write("a.h3m", write_map(two_player_map(editions::hota(9)).with(monster(nymph), {9, 9})));
  const Outcome refused = scratch.run({"h3m", "convert", "--to", "sod", "a.h3m", "-o", "b.h3m"});
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.out, HasSubstr("a.h3m (9, 9, 0): Monster Nymph"));
  EXPECT_FALSE(std::filesystem::exists(scratch / "b.h3m"));

  const Outcome accepted = scratch.run({"h3m", "convert", "--to", "sod", "--lossy", "a.h3m", "-o", "b.h3m"});
  EXPECT_EQ(accepted.status, 0);
  EXPECT_EQ(accepted.out, refused.out);
  EXPECT_EQ(read_map(as_bytes(scratch.read("b.h3m"))).edition, editions::sod);
}

TEST(ConvertCommand, FoldsManyLossesUnlessAskedForEach) {
  const Scratch scratch;
  MapBuilder map(editions::hota(9), 72);
  for (int index = 0; index < 500; ++index) map.with(monster(nymph), {index % 70, index / 70});
  scratch.write("a.h3m", write_map(map));
  const std::string folded = scratch.run({"h3m", "convert", "--to", "sod", "a.h3m", "-o", "b.h3m"}).out;
  EXPECT_LT(lines_of(folded).size(), 10U);
  EXPECT_THAT(folded, HasSubstr("Monster Nymph x500: not in SoD"));
  EXPECT_THAT(folded, HasSubstr("a.h3m: 500 losses, folded; -v lists each."));
  EXPECT_EQ(lines_of(scratch.run({"h3m", "convert", "-v", "--to", "sod", "a.h3m", "-o", "b.h3m"}).out).size(), 500U);
}

}  // namespace
}  // namespace h3m::test

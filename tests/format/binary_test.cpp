#include <gmock/gmock.h>

#include "format/expect_error.hpp"
#include "h3m/detail/little_endian.hpp"
#include "h3m/format/detail/map_data.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/names/names.hpp"
#include "h3m/text/detail/wording.hpp"
#include "support/map_builder.hpp"
#include "support/random_map.hpp"

namespace h3m::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(BinaryMap, ARandomMapOfEveryEditionSurvives) {
  for (const Edition edition : all_editions()) {
    for (std::uint32_t seed = 0; seed < 25; ++seed) {
      Map map = random_map(edition, seed);
      map.container.clear();
      EXPECT_TRUE(read_map(write_map(map)) == map) << name_of(edition) << ", seed " << seed;
    }
  }
}

TEST(BinaryMap, TheEarliestHotaSignaturesAreKept) {
  for (const std::uint8_t word : Bytes{0x1E, 0x1F}) {
    Bytes data = write_map_data(two_player_map(editions::hota(1)));
    data[0] = word;
    const Map map = read_map(data);
    EXPECT_EQ(map.edition, editions::hota(1));
    EXPECT_EQ(write_map(map), data);
  }
}

TEST(BinaryMap, UnknownIdsAndClassesAreKept) {
  const Map map = read_map(
      write_map(two_player_map().with(piece(ObjectClass{700}, 9), {1, 1}).with(monster(CreatureId{999}), {2, 2})));
  EXPECT_EQ(name_of(map.template_of(map.objects[2]), map.edition), "object class 700");
  EXPECT_EQ(name_of(map.template_of(map.objects[3]), map.edition), "Monster (type 999)");
}

TEST(BinaryMap, AnyTailIsKept) {
  for (const Bytes& tail : {Bytes{}, Bytes{1, 2, 3, 4, 5, 6, 7, 8}, Bytes(123)}) {
    EXPECT_EQ(read_map(write_map(two_player_map().edit([&](Map& map) { map.tail = tail; }))).tail, tail);
  }
}

TEST(BinaryMap, DataThatEndsNamesThePlaceAndTheOffset) {
  Bytes data = write_map_data(two_player_map());
  data.resize(data.size() - usual_tail_size - 4 - 4 - 2);  // Two bytes into the last town's number of events.
  const Error error = error_from([&] { read_map(data); });
  EXPECT_THAT(error.what(), HasSubstr("object 2 (Town), events: the data ends"));
  EXPECT_EQ(error.fault(), Fault::truncated);
  EXPECT_EQ(error.offset(), data.size() - 2);
}

TEST(BinaryMap, EveryCutBeforeTheTailIsAnError) {
  Map map = random_map(editions::hota(10), 4);
  map.tail.clear();
  const Bytes data = write_map_data(map);
  for (std::size_t size = 4; size < data.size(); size += 3) {
    EXPECT_EQ(error_from([&] { read_map(ByteView(data).first(size)); }).fault(), Fault::truncated) << size;
  }
}

TEST(BinaryMap, AHugeCountFailsWhereTheDataEnds) {
  Bytes data = write_map_data(MapBuilder());
  store_little_endian(&data[data.size() - usual_tail_size - 4], 0xFFFFFFF0);
  EXPECT_THAT(error_from([&] { read_map(data); }).what(), AllOf(HasSubstr("event 3"), HasSubstr("the data ends")));
}

TEST(BinaryMap, AMissingTemplateIsNamed) {
  Bytes data = write_map_data(MapBuilder().with(boulder(), {1, 1}));
  data[data.size() - usual_tail_size - 4 - 9] = 1;
  EXPECT_EQ(error_from([&] { read_map(data); }).fault(), Fault::template_index);
}

TEST(BinaryMap, ANewerHotaIsNotCalledDamaged) {
  Bytes data = write_map_data(MapBuilder(editions::hota(10)));
  data[4] = 11;
  const Error error = error_from([&] { read_map(data); });
  EXPECT_EQ(error.fault(), Fault::unsupported);
  EXPECT_THAT(error.what(), HasSubstr("a newer HotA (sub-version 11)"));
}

TEST(BinaryMap, ScriptsNestedWithoutEndAreRefused) {
  const auto with_negations = [](std::size_t count) {
    Map map = MapBuilder(editions::hota(9));
    script::Action& action = map.header.hota.scripts.enable().scripts[0].emplace_back().block.actions.emplace_back();
    action.type = ActionType::change_variable;
    script::Expression* last = &action.expression;
    for (std::size_t level = 0; level < count; ++level) {
      last->type = ExpressionType::negation;
      last = &last->operands.emplace_back();
    }
    last->constant = 0x44434241;
    return map;
  };
  EXPECT_NO_THROW(read_map(write_map(with_negations(150))));
  EXPECT_EQ(error_from([&] { write_map(with_negations(500)); }).fault(), Fault::limit);

  Bytes data = write_map_data(with_negations(0));
  Bytes negations;
  for (int level = 0; level < 100'000; ++level) negations.insert(negations.end(), {1, 2, 0, 0, 0});
  data.insert(data.begin() + static_cast<std::ptrdiff_t>(as_chars(data).find("ABCD") - 5), negations.begin(),
              negations.end());
  EXPECT_EQ(error_from([&] { read_map(data); }).fault(), Fault::limit);
}

TEST(BinaryMap, TheWriterRefusesWhatDoesNotFit) {
  const auto refusal = [](const MapBuilder& builder) {
    return std::string(error_from([&] { write_map(builder); }).what());
  };
  EXPECT_THAT(refusal(MapBuilder(editions::roe).with(seers_hut(quest_for(ArtifactId{300})), {1, 1})),
              HasSubstr("object 1 (Seer's Hut), quest 1, quest, artifact: the value does not fit"));
  EXPECT_THAT(refusal(MapBuilder().with(boulder(), {256, 1})), HasSubstr("anchor: the value does not fit"));
  EXPECT_THAT(refusal(MapBuilder().with(boulder(), {-1, 1})), HasSubstr("anchor: the value does not fit"));
  EXPECT_THAT(refusal(MapBuilder().with(seers_hut({}, {.type = RewardType::luck, .amount = 200}), {1, 1})),
              HasSubstr("amount: the value does not fit"));
  EXPECT_THAT(refusal(MapBuilder().edit([](Map& map) { map.header.banned_skills.insert(SkillId{32}); })),
              HasSubstr("banned skills: it holds id 32"));
  EXPECT_THAT(refusal(MapBuilder().edit([](Map& map) { map.header.custom_heroes.resize(256); })),
              HasSubstr("has room for 255"));
  EXPECT_THAT(refusal(MapBuilder().edit([](Map& map) { map.tiles.pop_back(); })), HasSubstr("tiles"));
  EXPECT_THAT(refusal(two_player_map().edit([](Map& map) { map.objects[0].body = Monster{}; })),
              HasSubstr("its body is not"));
}

TEST(BinaryMap, AnOffsetLeadsToItsField) {
  const Map map = two_player_map().with(monster(hydra, 0x4142), {9, 9}).edit([](Map& edited) {
    edited.tile({5, 7}).terrain_frame = '#';
  });
  const Bytes data = write_map_data(map);
  EXPECT_EQ(field_at(map, as_chars(data).find("BA") + 1), "object 3 (Monster), count");
  EXPECT_EQ(field_at(map, as_chars(data).find("Test Map")), "header, name");
  EXPECT_EQ(field_at(map, as_chars(data).find("\2#")), "tile (5, 7, 0)");
  EXPECT_EQ(field_at(map, data.size()), "past the end");
}

/// It is many times as large as the writer's buffer, and so are its description and one of its sets.
Map map_in_many_pieces() {
  Map map = two_player_map(editions::hota(5)).with(boulder(), {9, 9});
  map.container.clear();
  map.header.description = std::string(30'000, 'a') + "end";
  map.header.hota.artifact_count = 200'000;
  map.header.banned_artifacts.insert(ArtifactId{199'999});
  for (int index = 0; index < 3000; ++index) {
    Object& copy = map.objects.emplace_back(Object(map.objects.back()));
    copy.anchor = {index % 36, index / 100, 0};
    copy.reserved[4] = static_cast<std::uint8_t>(index);
  }
  return map;
}

TEST(BinaryMap, ALargeMapIsWrittenWhole) {
  const Map map = map_in_many_pieces();
  const Bytes data = write_map_data(map);
  EXPECT_TRUE(read_map(data) == map);
  EXPECT_EQ(field_at(map, as_chars(data).find("aend")), "header, description");
  const std::size_t end_of_objects = data.size() - usual_tail_size - 4;
  EXPECT_THAT(field_at(map, end_of_objects - 12), HasSubstr(with_separators(std::ssize(map.objects)) + ", anchor"));
}

TEST(BinaryMap, ARoundTripSeesAnyOtherByte) {
  const Map map = map_in_many_pieces();
  Bytes data = write_map_data(map);
  EXPECT_TRUE(detail::is_written_as(map, data));
  for (std::size_t offset = 0; offset < data.size(); offset += 997) {
    data[offset] ^= 1;
    EXPECT_FALSE(detail::is_written_as(map, data)) << offset;
    data[offset] ^= 1;
  }
  EXPECT_FALSE(detail::is_written_as(map, ByteView(data).first(data.size() - 1)));
  data.push_back(0);
  EXPECT_FALSE(detail::is_written_as(map, data));
}

TEST(BinaryMap, AFaultAmongSceneryIsNamed) {
  Map map = map_in_many_pieces();
  map.objects[1999].anchor.y = -1;
  EXPECT_THAT([&] { write_map_data(map); }, testing::ThrowsMessage<Error>(HasSubstr("object 2,000, anchor")));
  map.objects[1999].anchor.y = 0;
  map.objects[1999].body = Sign{};
  EXPECT_THAT([&] { write_map_data(map); }, testing::ThrowsMessage<Error>(HasSubstr("its body is not of the kind")));
}

TEST(BinaryMap, ItsTextsLeaveOutSpriteNames) {
  const Map map = two_player_map().with(sign("Keep out"), {1, 1});
  EXPECT_THAT(texts_of(map), testing::ElementsAre("Test Map", "A map for a test.", "Keep out"));
}

}  // namespace
}  // namespace h3m::test

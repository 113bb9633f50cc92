#include "h3m/format/json.hpp"

#include <gmock/gmock.h>

#include "format/expect_error.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/names/names.hpp"
#include "support/locations.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"
#include "support/random_map.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

Map map_from(std::string_view json) { return std::get<Map>(from_json(as_bytes(json))); }

Map hydra_map() { return two_player_map().with(monster(hydra, 20), {9, 9}); }

/// The dump of `hydra_map` with its first `from` replaced.
std::string edited_dump(std::string_view from, std::string_view to) {
  std::string json = to_json(hydra_map(), TextDecoder());
  return json.replace(json.find(from), from.size(), to);
}

std::string refusal_of(std::string_view from, std::string_view to) {
  return error_from([&] { map_from(edited_dump(from, to)); }).what();
}

TEST(Json, ARandomMapOfEveryEditionSurvivesInEveryEncoding) {
  for (const Edition edition : all_editions()) {
    for (std::uint32_t seed = 0; const Encoding encoding : all_encodings()) {
      const Map map = random_map(edition, seed++);
      EXPECT_TRUE(map_from(to_json(map, TextDecoder(EncodingGuess{encoding, 1}))) == map)
          << name_of(edition) << " in " << label(encoding);
    }
  }
}

TEST(Json, ShowsNamesDecodedTextAndARowOfTilesToALine) {
  Map map = MapBuilder(editions::sod, 2).with(monster(hydra, 20), {1, 1});
  map.header.name = "\xCC\xE8\xF0";
  map.tile({1, 0}) = {Terrain::snow, 50, River::icy, 3, Road::gravel, 2, 0x49};
  const std::string json = to_json(map, TextDecoder(Encoding::windows_1251));
  EXPECT_THAT(json, HasSubstr(R"("name": "Мир")"));
  EXPECT_THAT(json, HasSubstr(R"("class": "Monster", "subclass": "Hydra")"));
  EXPECT_THAT(json, HasSubstr(" \"grass:49 snow:50h+icy-river:3v+gravel-road:2+coast\",\n"));
}

TEST(Json, TextThatIsInvalidKeepsItsReadableParts) {
  Map map = MapBuilder();
  map.header.name = "\xB5\xD8 \xCD";
  EXPECT_THAT(to_json(map, TextDecoder(Encoding::gbk)), HasSubstr(R"("name": ["地 ", 205])"));
}

TEST(Json, EditingOneValueChangesOnlyThatValue) {
  Map expected = hydra_map();
  expected.objects.back().body.get<Monster>()->count = 35;
  EXPECT_TRUE(map_from(edited_dump(R"("count": 20)", R"("count": 35)")) == expected);
}

TEST(Json, AnIdMayBeANumberOrANameInAnyCase) {
  EXPECT_EQ(map_from(edited_dump(R"("subclass": "Hydra")", R"("subclass": "ARCHANGEL")")).templates.back().subclass,
            13);
  EXPECT_EQ(map_from(edited_dump(R"("subclass": "Hydra")", R"("subclass": 500)")).templates.back().subclass, 500);
}

TEST(Json, AWrongValueGetsItsPathAndWhatWasExpected) {
  EXPECT_EQ(refusal_of(R"("count": 20)", R"("count": 70000)"),
            "objects[2].count: expected a whole number from 0 to 65535, found 70000");
  EXPECT_EQ(refusal_of(R"("can_be_human": true)", R"("can_be_human": "yes")"),
            R"(header.players["Red"].can_be_human: expected true or false, found "yes")");
  EXPECT_THAT(refusal_of(R"("subclass": "Hydra")", R"("subclass": "Hidra")"), HasSubstr(R"(did you mean "Hydra"?)"));
  EXPECT_EQ(refusal_of(R"("count": 20)", R"("cuont": 20)"),
            R"(objects[2].count: it is missing; is "cuont" a misspelling?)");
  EXPECT_THAT(refusal_of(R"("count": 20)", R"("count": 20, "stacks": 2)"),
              HasSubstr("objects[2].stacks: there is no such field"));
  EXPECT_EQ(refusal_of(R"("count": 20)", R"("count": 20, "count": 2)"), "objects[2].count: this key is given twice");
  EXPECT_EQ(refusal_of("grass:49 ", ""), "tiles[0][0]: expected 36 tiles, found 35");
  EXPECT_THAT(refusal_of("grass:49 ", "gras:49 "), HasSubstr(R"(at x = 0, found "gras:49")"));
  EXPECT_THAT(refusal_of("Test Map", "Łódź"), testing::AllOf(HasSubstr("header.name: "), HasSubstr("Ł")));
  EXPECT_THAT(refusal_of(R"("template": 0)", R"("template": 9)"),
              HasSubstr("objects[0].template: the map has no template"));
  EXPECT_THAT(refusal_of(R"("size": 36,)", R"("size": 36)"), HasSubstr("line 9"));
  EXPECT_THAT(refusal_of(R"("dump_version": 1)", R"("dump_version": 2)"), HasSubstr("newer release"));
}

TEST(Json, AFewBytesCannotAskForAllMemory) {
  EXPECT_EQ(refusal_of(R"("zeros": 124)", R"("zeros": 268435456)"),
            "tail.zeros: the map is over the limit of 256 MiB in memory");
}

TEST(Json, ReadsAsNotepadSavesIt) {
  std::string crlf;
  for (const char letter : to_json(hydra_map(), TextDecoder()))
    crlf += letter == '\n' ? std::string("\r\n") : std::string(1, letter);
  std::string utf16 = "\xFF\xFE";
  for (const char letter : crlf) utf16.append({letter, '\0'});
  for (const std::string& file : {crlf, "\xEF\xBB\xBF" + crlf, utf16}) EXPECT_TRUE(map_from(file) == hydra_map());
}

TEST(Json, NestingWithoutEndIsRefused) {
  EXPECT_EQ(error_from([] { map_from(std::string(100'000, '[')); }).fault(), Fault::limit);
}

// Never regenerate these two files: they stand for what users have stored.
TEST(Json, ADumpOfVersion1StillBuildsItsMap) {
  const std::filesystem::path stored = source_folder() / "tests/format/stored";
  const Map map = map_from(file_content(stored / "dump-1.json"));
  EXPECT_TRUE(write_map_data(map) == unpack(as_bytes(file_content(stored / "dump-1.h3m"))).data);
}

}  // namespace
}  // namespace h3m::test

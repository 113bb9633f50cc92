#include "h3m/format/map_file.hpp"
#include "h3m/lint/linter.hpp"
#include "h3m/rules/builtin.hpp"
#include "support/lint.hpp"

namespace h3m::test {
namespace {

Findings lint_file(const InputFile& file) { return lint::Linter(lint::builtin_rules()).check(file).at(0).findings; }
Findings lint_file(Bytes content) { return lint_file({.path = "a.h3m", .content = Content(std::move(content))}); }

Bytes without_last(Bytes bytes, std::size_t count) {
  bytes.resize(bytes.size() - count);
  return bytes;
}

Piece guards_of(CreatureId creature) {
  return piece(ObjectClass::garrison).set<Garrison>([=](Garrison& garrison) { garrison.army[0] = {creature, 5}; });
}

TEST(ContainerDamaged, AStreamThatIsCutOffIsAnError) {
  const Bytes file = write_map(two_player_map());
  EXPECT_THAT(lint_file(file), IsEmpty());
  EXPECT_THAT(lint_file(without_last(file, 40)), ElementsAre(Finding("container-damaged", Is(Severity::error))));
}

TEST(ContainerDamaged, ABadChecksumAloneIsAWarning) {
  Bytes file = write_map(two_player_map());
  EXPECT_THAT(lint_file(without_last(file, 1)), IsEmpty());
  EXPECT_THAT(lint(read_map(without_last(file, 1)), "container-damaged"),
              ElementsAre(Finding("container-damaged", Is(Severity::note), Says("incomplete"))));
  file[file.size() - 6] ^= 1;
  EXPECT_THAT(lint_file(file), ElementsAre(Finding("container-damaged", Is(Severity::warning), Says("wrong"))));
}

TEST(ContainerUnusual, EachOddityIsFixedToOneStream) {
  const std::pair<Container, const char*> cases[] = {
      {Container{}, "not compressed"},
      {Container(2), "more than once"},
      {Container{GzipLayer{.stray = {1, 2}}}, "2 extra bytes"},
      {Container{GzipLayer{.members = std::vector<GzipMember>(2)}}, "2 gzip streams"}};
  for (const auto& [container, words] : cases) {
    Map map = two_player_map();
    map.container = container;
    EXPECT_THAT(lint(map, "container-unusual"), ElementsAre(Finding("container-unusual", Says(words))));
    EXPECT_EQ(write_map(fixed(map, "container-unusual")), write_map(two_player_map()));
  }
}

TEST(ContainerUnusual, TheFixDoesNotHideAWrongChecksum) {
  Bytes file = write_map(two_player_map());
  file[file.size() - 6] ^= 1;
  file.push_back(0);
  EXPECT_THAT(lint_file(write_map(fixed(read_map(file), "container-unusual"))),
              ElementsAre(Finding("container-damaged")));
}

TEST(ContainerUnusual, ACampaignMayHoldUncompressedMaps) {
  const Map map = two_player_map().edit([](Map& draft) { draft.container.clear(); });
  EXPECT_THAT(lint(campaign_of({map}), "container-unusual"), IsEmpty());
}

TEST(FormatUnknown, ANewerHotaIsNotCalledDamaged) {
  Bytes data = write_map_data(two_player_map(editions::hota(newest_hota_sub_version)));
  EXPECT_THAT(lint_file(data), ElementsAre(Finding("container-unusual")));
  ++data[4];
  EXPECT_THAT(lint_file(data), ElementsAre(Finding("format-unknown", Says("newer HotA"))));
}

TEST(DataTruncated, OnlyThePaddingMayBeMissing) {
  const Bytes data = write_map_data(two_player_map());
  EXPECT_THAT(lint_file(pack(without_last(data, usual_tail_size), Container(1))), IsEmpty());
  EXPECT_THAT(lint_file(pack(without_last(data, usual_tail_size + 1), Container(1))),
              ElementsAre(Finding("data-truncated")));
}

TEST(DataTruncated, VcmiRefusesAHugeText) {
  const Map map = two_player_map().with(sign(std::string(500'001, 'a')), {9, 9});
  EXPECT_THAT(lint(map, "data-truncated", {.target = Engine::vcmi}), ElementsAre(Finding("data-truncated")));
  EXPECT_THAT(lint(map, "data-truncated"), IsEmpty());
}

TEST(UnreadableFiles, EachFaultHasExactlyOneRule) {
  const std::pair<Fault, const char*> cases[] = {
      {Fault::other, "file-unreadable"},    {Fault::limit, "file-unreadable"},
      {Fault::not_a_map, "format-unknown"}, {Fault::malformed, "data-malformed"},
      {Fault::bad_value, "data-malformed"}, {Fault::template_index, "template-index-invalid"}};
  for (const auto& [fault, rule] : cases) {
    EXPECT_THAT(lint_file({.path = "a.h3m", .error = Error(fault, "the cause")}),
                ElementsAre(Finding(rule, Says("The cause"))));
  }
}

TEST(TemplateIndexInvalid, OnePastTheLastTemplate) {
  const Map map = two_player_map().with(boulder(), {9, 9});
  Bytes data = write_map_data(map);
  ++data[data.size() - usual_tail_size - 4 - 5 - 4];  // Back past the count of events and the reserved bytes.
  EXPECT_THAT(lint(map), IsEmpty());
  EXPECT_THAT(lint_file(data), ElementsAre(Finding("template-index-invalid")));
}

TEST(TrailingData, AnyOtherEndingIsANote) {
  const auto with_tail = [](const Bytes& tail, Edition edition = editions::sod) {
    return lint(two_player_map(edition).edit([&](Map& draft) { draft.tail = tail; }), "trailing-data");
  };
  EXPECT_THAT(with_tail(Bytes(200, 7)), ElementsAre(Finding("trailing-data", Is(Severity::note))));
  EXPECT_THAT(with_tail(Bytes(8, 7)), ElementsAre(Finding("trailing-data", Is(Severity::note))));
  EXPECT_THAT(with_tail(Bytes(124)), IsEmpty());
  EXPECT_THAT(with_tail({}, editions::roe), IsEmpty());
}

TEST(NoncanonicalBytes, JunkInAnUnusedPlayerSlotIsNormal) {
  Map map = two_player_map().with(monster(hydra), {9, 9});
  map.header.player(Player::pink).random_faction.byte = 77;
  EXPECT_THAT(lint(map, "noncanonical-bytes"), IsEmpty());
  map.objects.back().body.get<Monster>()->never_flees.byte = 77;
  map.header.reserved[3] = 1;
  EXPECT_THAT(lint(map, "noncanonical-bytes"),
              ElementsAre(Finding("noncanonical-bytes", Says("reserved")),
                          Finding("noncanonical-bytes", At(9, 9), Says("never_flees"))));
}

TEST(NoncanonicalBytes, JunkInTheFlagOfAHerosSettingsNamesThatHero) {
  Map map = two_player_map();
  map.header.hero_settings[1].present.byte = 7;
  EXPECT_THAT(lint(map, "noncanonical-bytes"), ElementsAre(Finding("noncanonical-bytes", Says("Valeska's settings"))));
}

TEST(MapSizeUnsupported, DependsOnTheEngine) {
  const Map large = MapBuilder(editions::sod, 180);
  EXPECT_THAT(lint(MapBuilder(editions::sod, 293), "map-size-unsupported"), ElementsAre(Is(Severity::error)));
  EXPECT_THAT(lint(large, "map-size-unsupported"), ElementsAre(Finding("map-size-unsupported", Is(Severity::note))));
  EXPECT_THAT(lint(large, "map-size-unsupported", {.target = Engine::hota}), IsEmpty());
  EXPECT_THAT(lint(MapBuilder(editions::sod, 257), "map-size-unsupported", {.target = Engine::vcmi}),
              ElementsAre(Finding("map-size-unsupported", Is(Severity::warning))));
}

TEST(IdOutOfRange, ACreatureOfHotaInAMapForSod) {
  const Map map = two_player_map().with(guards_of(CreatureId{158}), {9, 9});
  EXPECT_THAT(lint(map, "id-out-of-range"),
              ElementsAre(Finding("id-out-of-range", At(9, 9), Is(Severity::warning), Says("Corsair"))));
  EXPECT_THAT(lint(map, "id-out-of-range", {.target = Engine::hota}), IsEmpty());
}

TEST(IdOutOfRange, WarMachinesAndRandomCreaturesAreValid) {
  const Map map =
      two_player_map().with(guards_of(CreatureId{146}), {9, 9}).with(guards_of(CreatureId::last_random), {12, 9});
  EXPECT_THAT(lint(map, "id-out-of-range"), IsEmpty());
}

TEST(IdOutOfRange, LooksAtTerrainTemplatesAndTheHeader) {
  Map map = two_player_map().with(artifact(ArtifactId{999}), {9, 9});
  map.tile({3, 2}).road = map.tile({4, 2}).road = Road{4};
  map.header.hero_settings[1].enable().secondary_skills = std::vector<SecondarySkill>{{SkillId{99}}};
  EXPECT_THAT(lint(map, "id-out-of-range"),
              ElementsAre(Finding("id-out-of-range", At(3, 2), Says("2 tiles")), Finding("id-out-of-range", At(9, 9)),
                          Finding("id-out-of-range", Says("Valeska's settings"))));
}

TEST(ObjectClassUnknown, OnlyObjectsThatArePlacedCount) {
  Map map = two_player_map().with(piece(ObjectClass{300}), {9, 9});
  EXPECT_THAT(lint(map, "object-class-unknown"),
              ElementsAre(Finding("object-class-unknown", At(9, 9), Is(Severity::warning))));
  map.objects.pop_back();
  EXPECT_THAT(lint(map, "object-class-unknown"), IsEmpty());
}

TEST(ObjectClassUnknown, ASubclassMattersOnlyWhereItIsMoreThanALook) {
  const auto with = [](ObjectClass type, int subclass, Edition edition) {
    return lint(two_player_map(edition).with(piece(type, subclass), {9, 9}), "object-class-unknown");
  };
  EXPECT_THAT(with(ObjectClass::creature_bank, 21, editions::sod),
              ElementsAre(Finding("object-class-unknown", Is(Severity::warning), Says("Beholders"))));
  EXPECT_THAT(with(ObjectClass::pyramid, 5, editions::sod),
              ElementsAre(Finding("object-class-unknown", Says("WoG has"))));
  EXPECT_THAT(with(ObjectClass::pyramid, 5, editions::wog), IsEmpty());
  EXPECT_THAT(with(ObjectClass::hota_building, 186, editions::wog), IsEmpty());
  EXPECT_THAT(with(ObjectClass::shrine_1, 1, editions::hota(3)), IsEmpty());
}

TEST(TemplateInvalid, NoSpriteIsAWarningAndAPassableEntranceANote) {
  Piece well = piece(ObjectClass::magic_well);
  EXPECT_THAT(lint(two_player_map().with(well, {9, 9}), "template-invalid"), IsEmpty());
  EXPECT_THAT(lint(two_player_map().with(well.drawn_as(""), {9, 9}), "template-invalid"),
              ElementsAre(Finding("template-invalid", At(9, 9), Is(Severity::warning))));
  well.kind.passable.fill(0xFF);
  EXPECT_THAT(lint(two_player_map().with(well, {9, 9}), "template-invalid"),
              ElementsAre(Finding("template-invalid", Is(Severity::note))));
}

TEST(EmbeddedExecutable, ASpriteNameThatIsNoFileName) {
  EXPECT_THAT(lint(two_player_map().with(boulder().drawn_as(std::string(200, 'A')), {9, 9})),
              ElementsAre(Finding("embedded-executable")));
  EXPECT_THAT(lint(two_player_map().with(boulder().drawn_as("a_rather_long_name_of_a_mod.def"), {9, 9})), IsEmpty());
}

TEST(EmbeddedExecutable, NeedsBothHeadersOfAProgram) {
  std::string headers = "MZ" + std::string(70, '\0');
  headers[60] = 64;
  EXPECT_THAT(lint(two_player_map().with(sign(headers), {9, 9}), "embedded-executable"), IsEmpty());
  headers.replace(64, 2, "PE");
  EXPECT_THAT(lint(two_player_map().with(sign(headers), {9, 9}), "embedded-executable"),
              ElementsAre(Finding("embedded-executable", Says("a text"))));
}

TEST(EmbeddedExecutable, PaddingWithZerosIsNoCode) {
  const std::string padded = "AVLrock.def" + std::string(100, '\0');
  EXPECT_THAT(lint(two_player_map().with(boulder().drawn_as(padded), {9, 9}), "embedded-executable"), IsEmpty());
  EXPECT_THAT(lint(two_player_map().with(boulder().drawn_as(padded + "code"), {9, 9}), "embedded-executable"),
              ElementsAre(Is(Severity::error)));
}

TEST(ObjectClassUnknown, AnExtraMonolithColourIsFineInHotaAndANoteElsewhere) {
  const Piece monolith = piece(ObjectClass::two_way_monolith, 33);
  EXPECT_THAT(lint(two_player_map(editions::hota(9)).with(monolith, {9, 9}), "object-class-unknown"), IsEmpty());
  EXPECT_THAT(lint(two_player_map().with(monolith, {9, 9}), "object-class-unknown"), ElementsAre(Is(Severity::note)));
}

}  // namespace
}  // namespace h3m::test

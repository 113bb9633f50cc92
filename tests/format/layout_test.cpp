// Layouts that no real file confirms, byte for byte as they are publicly described. A round trip alone would pass with
// any layout.

#include <gmock/gmock.h>

#include <algorithm>

#include "h3m/format/detail/json_notation.hpp"
#include "h3m/format/map_file.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

std::string hex(std::string text) {
  std::erase(text, ' ');
  return text;
}

std::string body_bytes(Edition edition, const Piece& piece) {
  Map map = MapBuilder(edition, 1).with(piece, {0, 0});
  const Bytes data = write_map_data(map);
  map.objects.clear();
  const std::size_t end = data.size() - usual_tail_size - 4;
  const std::size_t size = data.size() - write_map_data(map).size() - 12;
  return detail::to_hex(ByteView(data).subspan(end - size, size));
}

std::string action_bytes(const script::Action& action) {
  Map map = MapBuilder(editions::hota(10), 1);
  map.header.hota.scripts.enable().scripts[0] = {{.id = 0x41414141, .block = {.actions = {action}}, .name = "END"}};
  const Bytes data = write_map_data(map);
  EXPECT_TRUE(read_map(data).header == map.header);
  const std::size_t start = as_chars(data).find("AAAA") + 4 + 5 + 4;
  return detail::to_hex(ByteView(data).subspan(start, as_chars(data).find("END") - 4 - start));
}

TEST(UnconfirmedLayout, ChroniclesIsSodUnderAnotherNumber) {
  Bytes sod = write_map_data(two_player_map(editions::sod).with(hero(Player::red, orrin), {9, 9}));
  sod[0] = 0x1D;
  EXPECT_EQ(write_map_data(two_player_map(editions::chronicles).with(hero(Player::red, orrin), {9, 9})), sod);
}

TEST(UnconfirmedLayout, Hota4IsLaidOutLike3) {
  Bytes three = write_map_data(two_player_map(editions::hota(3)).with(monster(hydra), {9, 9}));
  three[4] = 4;
  EXPECT_EQ(write_map_data(two_player_map(editions::hota(4)).with(monster(hydra), {9, 9})), three);
}

TEST(UnconfirmedLayout, Hota7GivesATimedEventDifficultiesInPlaceOfTheUnusedTownFields) {
  Map map = MapBuilder(editions::hota(7), 1).edit([](Map& edited) { edited.events.emplace_back(); });
  map.tail.clear();
  EXPECT_THAT(detail::to_hex(write_map_data(map)),
              testing::EndsWith(hex("ff 01 00 0000 0000") + std::string(32, '0') + "1f000000"));
}

TEST(UnconfirmedLayout, Hota6GivesABoxDifficulties) {
  EXPECT_EQ(body_bytes(editions::hota(6), piece(ObjectClass::pandoras_box)),
            body_bytes(editions::hota(5), piece(ObjectClass::pandoras_box)) + "1f000000");
}

TEST(UnconfirmedLayout, Hota10EndsEvenAnEmptyQuestGuardWithAText) {
  EXPECT_EQ(body_bytes(editions::hota(9), quest_guard({})), "00");
  EXPECT_EQ(body_bytes(editions::hota(10), quest_guard({.expiry = "A"})), hex("00 01000000 41"));
}

TEST(UnconfirmedLayout, Hota10GivesASeerAnExpiryTextAndAName) {
  const Piece hut =
      seers_hut({.type = QuestType::level, .level = 5, .expiry = "A"}, {.type = RewardType::luck, .amount = 1})
          .set<SeersHut>([](SeersHut& body) {
            body.repeatable_quests.emplace_back();
            body.name = Text("B");
          });
  EXPECT_EQ(body_bytes(editions::hota(10), hut),
            hex("01000000  01 05000000 ffffffff 00000000 00000000 00000000  0100000041  04 01"
                "01000000  00 00  01 0100000042  0000"));
}

TEST(UnconfirmedLayout, RareScriptActions) {
  const script::Value seven{.constant = 7};
  EXPECT_EQ(action_bytes({.type = ActionType::erect_building, .announced = true, .number = 3}),
            hex("0a000000 03000000 ffff 0000 01"));
  EXPECT_EQ(action_bytes({.type = ActionType::add_recruits, .number = 2, .values = {seven}}),
            hex("0e000000 02000000 00 07000000 00000000 00"));
  EXPECT_EQ(action_bytes({.type = ActionType::movement_points, .points_change = PointsChange::set, .values = {seven}}),
            hex("12000000 00 07000000 03000000 00"));
  EXPECT_EQ(action_bytes({.type = ActionType::run_script, .script_kind = ScriptKind::town, .number = 9}),
            hex("18000000 02000000 09000000"));
  EXPECT_EQ(action_bytes({.type = ActionType::message, .texts = {""}, .pictures = {{1, 2, true, 3}}}),
            hex("1d000000 00000000 01000000 01000000 02000000 01 03000000"));
}

TEST(UnconfirmedLayout, AChainOfBranchesEndsWithItsElse) {
  const script::Branch branch{.condition = {.type = TestType::hero_is, .hero = HeroId{5}}};
  EXPECT_EQ(action_bytes({.type = ActionType::choose, .branches = {branch}, .otherwise = {{}}}),
            hex("01000000  01 16000000 05000000  01000000 00 00000000  01 00000000  01000000 05000000"));
}

TEST(UnconfirmedLayout, NegationHoldsAnExpression) {
  const script::Expression negated{.type = ExpressionType::negation,
                                   .operands = {{.type = ExpressionType::hero_level}}};
  EXPECT_EQ(action_bytes({.type = ActionType::change_variable, .variable = 4, .expression = negated}),
            hex("03000000 04000000 00  01 02000000  01 0e000000"));
}

}  // namespace
}  // namespace h3m::test

// An edit has to land on the object that it was made to, wherever the other side has put that.

#include <algorithm>

#include "support/stories.hpp"
#include "support/varied_map.hpp"

namespace h3m::test {
namespace {

using diff::Party;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// A sawmill at (5, 5), ore pits at (4, 24) and (31, 24), and two equal monsters.
Map mining_map() {
  return two_player_map(editions::sod, 2)
      .with(mine(Resource::wood), {5, 5})
      .with(mine(Resource::ore), {4, 24})
      .with(mine(Resource::ore), {31, 24})
      .with(monster(hydra, 5).identified(7), {10, 10})
      .with(monster(hydra, 5).identified(8), {20, 10})
      .with(sign("Deep"), {7, 7, 1});
}

Edit give_red(Position at) {
  return [=](Map& map) { *owner_field(object_at(map, at)) = Player::red; };
}

Edit adding(const Piece& piece, Position at) {
  return [=](Map& map) { map = MapBuilder(map).with(piece, at); };
}

Edit in_turn(const Edit& first, const Edit& second) {
  return [=](Map& map) { map = edited(edited(map, first), second); };
}

Edit moving(Position from, Position to) {
  return [=](Map& map) { move_objects(map, from, to); };
}

Edit swapping(Position one, Position other) {
  return [=](Map& map) { swap_objects(map, one, other); };
}

Edit growing(int size, Position corner) {
  return [=](Map& map) { map = on_canvas(map, size, corner); };
}

void turn_over(Map& map) { map = with_levels_swapped(map); }

/// The merge, both ways round, has to be the map that was first edited and then rearranged.
void expect_carried(const Edit& edit, const Edit& rearrangement, const Map& base = mining_map()) {
  const Map one = edited(base, edit);
  const Map other = edited(base, rearrangement);
  for (const diff::Merge<Map>& merged : {diff::merge(base, one, other), diff::merge(base, other, one)}) {
    EXPECT_THAT(merged.conflicts, IsEmpty());
    EXPECT_THAT(
        diff::compare(edited(one, rearrangement), saved(merged.result), {{diff::Kind::gameplay, diff::Kind::text}}),
        IsEmpty());
  }
}

std::string conflicts_between(const Edit& ours, const Edit& theirs, const Map& base = mining_map()) {
  return diff::to_text(diff::merge(base, edited(base, ours), edited(base, theirs)).conflicts);
}

TEST(MergeRearranged, AnEditFollowsASwap) {
  expect_carried(give_red({5, 5}), swapping({5, 5}, {4, 24}));
  expect_carried([](Map& map) { body_at<Monster>(map, {10, 10}).count = 9; }, swapping({10, 10}, {20, 10}));
}

TEST(MergeRearranged, AnEditFollowsOneOfTwoEqualObjectsThatBothMovedALittle) {
  expect_carried(give_red({4, 24}), in_turn(moving({4, 24}, {5, 24}), moving({31, 24}, {31, 23})));
}

TEST(MergeRearranged, AnotherTypeUnderAnEditIsAConflict) {
  const Edit retype = [](Map& map) { object_at(map, {5, 5}).template_index = object_at(map, {4, 24}).template_index; };
  EXPECT_EQ(conflicts_between(give_red({5, 5}), retype),
            "Sawmill (5, 5, 0): edited in ours, and it is not clear what became of it in theirs\n"
            "    ours:   edited in its place: owner none -> Red\n"
            "    theirs: changed to Ore Pit; or deleted, and Ore Pit (5, 5, 0) is new\n");
  for (const Party party : {Party::ours, Party::theirs}) {
    const Map ours = edited(mining_map(), give_red({5, 5}));
    const Map theirs = edited(mining_map(), retype);
    EXPECT_THAT(
        diff::compare(party == Party::ours ? ours : theirs, diff::merge(mining_map(), ours, theirs, {party}).result),
        IsEmpty());
  }
}

TEST(MergeRearranged, TwoEqualObjectsThatBothMovedFarAreAConflict) {
  EXPECT_THAT(conflicts_between(give_red({4, 24}), in_turn(moving({4, 24}, {15, 3}), moving({31, 24}, {20, 3}))),
              HasSubstr("theirs: moved to (15, 3, 0); or moved to (20, 3, 0)\n"));
}

TEST(MergeRearranged, AnotherObjectInItsOldPlaceIsAConflict) {
  const Edit replace = in_turn(moving({5, 5}, {15, 3}), adding(mine(Resource::wood, Player::blue), {5, 5}));
  EXPECT_THAT(conflicts_between(moving({5, 5}, {6, 6}), replace),
              HasSubstr("theirs: edited in its place; or moved to (15, 3, 0)\n"));
}

TEST(MergeRearranged, AnEqualEditHidesNoMove) {
  const Edit replace = in_turn(moving({5, 5}, {15, 3}), adding(mine(Resource::wood, Player::red), {5, 5}));
  EXPECT_THAT(conflicts_between(give_red({5, 5}), replace), HasSubstr("or moved to (15, 3, 0)"));
  EXPECT_EQ(conflicts_between(replace, replace), "");
}

TEST(MergeRearranged, APreferredSideUndoesTheWholeSwap) {
  const Map base = edited(mining_map(), give_red({4, 24}));
  const Map ours = edited(base, [](Map& map) { *owner_field(object_at(map, {4, 24})) = Player::blue; });
  const diff::Merge<Map> merged = diff::merge(base, ours, edited(base, swapping({4, 24}, {31, 24})));
  EXPECT_THAT(conflicts_in(merged), ElementsAre(HasSubstr("Ore Pit (4, 24, 0): edited in ours, and it is not clear")));
  EXPECT_THAT(diff::compare(ours, merged.result), IsEmpty());
}

TEST(MergeRearranged, ANewLinkToAReplacedMonsterIsAConflict) {
  const Edit replace = [](Map& map) { body_at<Monster>(map, {10, 10}) = {.identifier = 99, .count = 40}; };
  EXPECT_THAT(conflicts_between(adding(quest_guard(quest_to_defeat_monster(7)), {12, 12}), replace),
              HasSubstr("Monster Hydra (10, 10, 0): used in ours, and it is not clear"));
}

TEST(MergeRearranged, ARowThatMovedAlongItselfIsAConflict) {
  const auto row_from = [](int x) -> Map {
    MapBuilder map(mining_map());
    for (int step = 0; step < 3; ++step) map.with(mine(Resource::gold), {x + 3 * step, 15});
    return map.with(sign("a"), {x, 16}).with(sign("b"), {x + 1, 17}).with(tent(Key::red), {x, 18});
  };
  const Edit drag = [&](Map& map) { map = row_from(13); };
  for (const int x : {10, 13, 16})
    EXPECT_THAT(conflicts_between(give_red({x, 15}), drag, row_from(10)), HasSubstr("not clear what became of it"))
        << x;
}

TEST(MergeRearranged, ACountDoesNotGoToAnotherCreature) {
  const auto with_army = [](Army army) -> Edit { return [=](Map& map) { body_at<Town>(map, {4, 30}).army = army; }; };
  EXPECT_THAT(
      conflicts_between(with_army({{{pikeman, 200}, {archangel, 5}}}), with_army({{{archangel, 5}, {pikeman, 5}}}),
                        edited(mining_map(), with_army({{{pikeman, 5}, {archangel, 5}}}))),
      HasSubstr("changed both ways\n    ours:   200 Pikeman\n    theirs: 5 Archangel\n"));
}

TEST(MergeRearranged, AnEventThatWasCopiedAndEditedIsAConflict) {
  const Map base = edited(mining_map(), [](Map& map) { map.events = {event_on(2, "Tax", "Pay up!")}; });
  const Edit copy = [](Map& map) { map.events = {event_on(5, "Tax", "Pay up!"), event_on(8, "Tax", "Pay up!")}; };
  EXPECT_THAT(conflicts_between([](Map& map) { map.events[0].repeat_days = 7; }, copy, base),
              HasSubstr("not clear what became of it in theirs"));
}

void edit_all_over(Map& map) {
  give_red({31, 24})(map);
  move_objects(map, {5, 5}, {6, 7});
  map = MapBuilder(map)
            .with(monster(pikeman, 3).identified(50), {15, 20})
            .with(quest_guard(quest_to_defeat_monster(8)), {1, 1, 1});
  map.header.victory = {.type = VictoryType::defeat_monster, .target = {15, 20}};
  map.tile({3, 3}).road = Road::dirt;
}

TEST(MergeShifted, EditsGoAlongWithTheMap) {
  expect_carried(edit_all_over, growing(72, {27, 0}));
  expect_carried(edit_all_over, growing(36, {-1, 2}));
  expect_carried(edit_all_over, turn_over);
  expect_carried(edit_all_over, in_turn(turn_over, growing(108, {30, 50})));
}

TEST(MergeShifted, AShiftCombinesWithASwapOfTheLevels) { expect_carried(turn_over, growing(72, {27, 0})); }

TEST(MergeShifted, TwoShiftsAreAConflict) {
  EXPECT_EQ(conflicts_between(growing(72, {27, 0}), growing(72, {0, 1})),
            "Map: resized or moved both ways\n"
            "    ours:   size 72, 2 levels, everything moved 27 tiles east\n"
            "    theirs: size 72, 2 levels, everything moved 1 tile south\n");
}

TEST(MergeShifted, WhatIsCutOffIsAConflictAndIsLeftOut) {
  const Edit ours = in_turn(adding(sign("Edge"), {0, 3}), give_red({4, 24}));
  const Map base = edited(mining_map(), moving({4, 30}, {14, 30}));
  const diff::Merge<Map> merged = diff::merge(base, edited(base, ours), on_canvas(base, 36, {-5, 0}));
  EXPECT_THAT(conflicts_in(merged),
              testing::IsSupersetOf({"Sign (0, 3, 0): placed on one side, and cut off the map on the other",
                                     "Ore Pit (4, 24, 0): edited in ours, deleted in theirs"}));
  EXPECT_THAT(diff::compare(on_canvas(base, 36, {-5, 0}), saved(merged.result)), IsEmpty());
}

TEST(MergeShifted, AMapThatHoldsTheOldOneTwiceIsAConflict) {
  const Edit doubled = [](Map& map) {
    const std::vector<Object> copies = on_canvas(map, 108, {50, 50}).objects;
    map = on_canvas(map, 108, {3, 3});
    map.objects.insert(map.objects.end(), copies.begin(), copies.end());
  };
  EXPECT_THAT(conflicts_between(give_red({5, 5}), doubled),
              HasSubstr("theirs: everything moved 3 tiles east and 3 tiles south; or everything moved 50 tiles east"));
}

TEST(MergeShifted, ARotatedOrAnotherMapIsAConflict) {
  const Edit rotate = [](Map& map) {
    for (Object& object : map.objects) object.anchor = {35 - object.anchor.x, 35 - object.anchor.y};
    std::reverse(map.tiles.begin(), map.tiles.end());
  };
  const Edit replace = [](Map& map) { map = varied_map(2); };
  const Edit ban = [](Map& map) { map.header.banned_spells.insert(SpellId::town_portal); };
  const std::string problem = "Map: edited in ours, and it is not clear what became of it in theirs";
  EXPECT_THAT(conflicts_between(adding(sign("New"), {1, 1}), rotate, varied_map(1)), HasSubstr(problem));
  EXPECT_THAT(conflicts_between(ban, replace, varied_map(1)), HasSubstr(problem));
  EXPECT_EQ(conflicts_between([](Map&) {}, replace, varied_map(1)), "");
}

TEST(MergeShifted, ANewPositionInErmIsAConflict) {
  const auto scripted = [](const std::string& code) -> Edit {
    return [=](Map& map) { map.events = {event_on(600, "Code", "ZVSE\n!!OB5/5/0:S;\n" + code)}; };
  };
  const Map base = edited(mining_map(), scripted(""));
  EXPECT_EQ(conflicts_between(scripted("!!IF:M^Hello^;\n"), growing(72, {27, 0}), base), "");
  EXPECT_THAT(conflicts_between(scripted("!!OB4/24/0:S;\n"), growing(72, {27, 0}), base),
              HasSubstr(R"(the new line "!!OB4/24/0:S;" has a position)"));
}

}  // namespace
}  // namespace h3m::test

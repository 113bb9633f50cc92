#include "h3m/edit/convert.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::SizeIs;

/// Hydras at (10, 10), whom a guard at (12, 12) wants beaten, and a few other things.
Map hydra_map(Edition edition = editions::sod) {
  return two_player_map(edition)
      .with(monster(hydra, 20).identified(7), {10, 10})
      .with(monster(archangel, 3).identified(8), {20, 10})
      .with(quest_guard(quest_to_defeat_monster(7)), {12, 12})
      .with(mine(Resource::gold), {5, 5})
      .with(sign("Keep out"), {6, 8})
      .with(boulder(), {25, 5});
}

std::vector<std::string> review_after(const Edit& edit, const diff::Options& options = {}) {
  return review_of(hydra_map(), edited(hydra_map(), edit), options);
}

TEST(ObjectChanges, ANewCountIsOneChange) {
  const auto changes =
      diff::compare(hydra_map(), edited(hydra_map(), [](Map& map) { body_at<Monster>(map, {10, 10}).count = 35; }));
  ASSERT_THAT(changes, SizeIs(1));
  EXPECT_EQ(changes[0].op, diff::Op::modify);
  EXPECT_EQ(changes[0].kind, diff::Kind::gameplay);
  EXPECT_EQ(changes[0].subject, "Monster Hydra");
  EXPECT_EQ(changes[0].position, (Position{10, 10, 0}));
  EXPECT_EQ(changes[0].field, "count");
  EXPECT_EQ(std::get<std::int64_t>(changes[0].before.data), 20);
  EXPECT_EQ(std::get<std::int64_t>(changes[0].after.data), 35);
}

TEST(ObjectChanges, AMoveIsOneChangeThoughTheEditorPutsTheObjectOnTop) {
  const Edit edit = [](Map& map) {
    map.objects.push_back(object_at(map, {5, 5}));
    map.objects.back().anchor = {28, 20};
    remove_object(map, {5, 5});
  };
  EXPECT_THAT(review_after(edit), ElementsAre("gameplay: Gold Mine moved (5, 5, 0) -> (28, 20, 0)"));
}

TEST(ObjectChanges, AMonsterIsKnownByItsIdentifierWhenBothMovedAndEdited) {
  const Edit edit = [](Map& map) {
    body_at<Monster>(map, {10, 10}).count = 0;
    move_objects(map, {10, 10}, {30, 2});
  };
  EXPECT_THAT(review_after(edit), ElementsAre("gameplay: Monster Hydra moved (10, 10, 0) -> (30, 2, 0)",
                                              "gameplay: Monster Hydra (30, 2, 0): count 20 -> random"));
}

TEST(ObjectChanges, AddedAndRemovedObjectsShowWhatTheyHold) {
  const Map after = MapBuilder(hydra_map()).with(monster(pikeman, 12).identified(9), {3, 15}).edit([](Map& map) {
    remove_object(map, {6, 8});
  });
  EXPECT_THAT(review_of(hydra_map(), after), ElementsAre("gameplay: Monster Pikeman (3, 15, 0) added: count 12",
                                                         "gameplay: Sign (6, 8, 0) removed: message \"Keep out\""));
}

TEST(ObjectChanges, AnotherCreatureOnTheSameTileIsAnEdit) {
  const Edit edit = [](Map& map) { map.templates[object_at(map, {20, 10}).template_index].subclass = 0; };
  EXPECT_THAT(review_after(edit),
              ElementsAre("gameplay: Monster Pikeman (20, 10, 0): type Monster Archangel -> Monster Pikeman"));
}

Map mines_in_a_row(std::initializer_list<int> resources) {
  MapBuilder map = two_player_map();
  int x = 0;
  for (const int resource : resources) {
    x += 3;
    if (resource >= 0) map.with(mine(Resource{resource}), {x, 5});
  }
  return map;
}

TEST(ObjectChanges, RearrangedObjectsAreMoves) {
  EXPECT_THAT(
      review_of(mines_in_a_row({0, 2, 6}), mines_in_a_row({-1, 0, 2, 6})),
      ElementsAre("gameplay: Gold Mine moved (9, 5, 0) -> (12, 5, 0)", "gameplay: Ore Pit moved (6, 5, 0) -> (9, 5, 0)",
                  "gameplay: Sawmill moved (3, 5, 0) -> (6, 5, 0)"));
  EXPECT_THAT(review_of(mines_in_a_row({0, 0, -1, -1, -1, 2}), mines_in_a_row({2, -1, -1, -1, -1, 0})),
              ElementsAre("gameplay: Ore Pit moved (18, 5, 0) -> (3, 5, 0)", "gameplay: Sawmill (6, 5, 0) removed",
                          "gameplay: Sawmill moved (3, 5, 0) -> (18, 5, 0)"));
}

TEST(ObjectChanges, TypeChangesThatAreFewerThanTheMovesStayTypeChanges) {
  EXPECT_THAT(
      review_of(mines_in_a_row({0, 2}), mines_in_a_row({2, 6})),
      ElementsAre(testing::EndsWith("type Ore Pit -> Gold Mine"), testing::EndsWith("type Sawmill -> Ore Pit")));
}

TEST(ObjectChanges, TwoSignsThatChangePlacesHaveMoved) {
  const Map before = two_player_map().with(sign("North"), {3, 3}).with(boulder(), {5, 5}).with(sign("South"), {3, 20});
  EXPECT_THAT(
      review_of(before, edited(before, [](Map& map) { swap_objects(map, {3, 3}, {3, 20}); })),
      ElementsAre("gameplay: Sign moved (3, 20, 0) -> (3, 3, 0)", "gameplay: Sign moved (3, 3, 0) -> (3, 20, 0)"));
}

TEST(ObjectChanges, ASpriteIsCosmeticAndAFootprintIsNot) {
  const auto mine_template = [](Map& map) -> ObjectTemplate& {
    return map.templates[object_at(map, {5, 5}).template_index];
  };
  EXPECT_THAT(review_after([&](Map& map) { mine_template(map).sprite = "snowmine.def"; }),
              ElementsAre(testing::MatchesRegex(R"(cosmetic: Gold Mine \(5, 5, 0\): sprite .* -> snowmine.def)")));
  EXPECT_THAT(review_after([&](Map& map) { mine_template(map).passable[5] = 0x3F; }),
              ElementsAre("gameplay: Gold Mine (5, 5, 0): footprint E -> #E"));
}

TEST(ObjectChanges, AWiderTemplateWithTheEntranceInPlaceIsNoChange) {
  const Edit edit = [](Map& map) {
    Object& object = object_at(map, {10, 10});
    ObjectTemplate& kind = map.templates[object.template_index];
    kind.passable[5] = 0xBF;
    kind.entrances[5] = 0x40;
    ++object.anchor.x;
  };
  EXPECT_THAT(review_after(edit), IsEmpty());
}

TEST(ObjectChanges, LinksCountByTheirTargets) {
  EXPECT_THAT(review_after([](Map& map) { renumber_identifiers(map, 15); }), IsEmpty());
  const Edit swap_identifiers = [](Map& map) {
    std::swap(body_at<Monster>(map, {10, 10}).identifier, body_at<Monster>(map, {20, 10}).identifier);
  };
  EXPECT_THAT(review_after(swap_identifiers),
              ElementsAre("gameplay: Quest Guard (12, 12, 0): quest target Monster Hydra (10, 10, 0) -> "
                          "Monster Archangel (20, 10, 0)"));
}

TEST(ObjectChanges, DeletingTheTargetOfAQuestIsOneChange) {
  EXPECT_THAT(review_after([](Map& map) { remove_object(map, {10, 10}); }),
              ElementsAre("gameplay: Monster Hydra (10, 10, 0) removed: count 20"));
}

TEST(ObjectChanges, ABrokenLinkIsAChange) {
  EXPECT_THAT(review_after([](Map& map) { body_at<Monster>(map, {10, 10}).identifier = 99; }),
              ElementsAre(testing::EndsWith("quest target Monster Hydra (10, 10, 0) -> a missing object")));
}

TEST(ObjectChanges, ATownMovesWithItsVisitorAndItsEntryInTheHeader) {
  const Map before = two_player_map().with(hero(Player::red, orrin), {4, 30});
  const Map after = edited(before, [](Map& map) {
    move_objects(map, {4, 30}, {8, 20});
    map.header.player(Player::red).main_town->entrance = {8, 20};
  });
  EXPECT_THAT(review_of(before, after),
              ElementsAre("gameplay: Town (Castle) moved (4, 30, 0) -> (8, 20, 0) with Hero Orrin"));
}

TEST(ObjectChanges, OfEqualObjectsOnOneTileOnlyOneIsEdited) {
  const Map before = two_player_map().with(sign("a"), {3, 3}).with(sign("a"), {3, 3}).with(sign("a"), {3, 3});
  const Map after = edited(before, [](Map& map) { map.objects[3].body.get<Sign>()->message = "b"; });
  EXPECT_THAT(review_of(before, after), ElementsAre(R"(text: Sign (3, 3, 0): message "a" -> "b")"));
}

TEST(ObjectChanges, AMessageAloneIsTextAndGuardsAreNot) {
  const Map before = two_player_map().with(artifact(spyglass), {3, 3});
  Map after = edited(before, [](Map& map) { body_at<Artifact>(map, {3, 3}).guard = Guard{"Look!"}; });
  EXPECT_THAT(review_of(before, after), ElementsAre(testing::StartsWith("text: ")));
  body_at<Artifact>(after, {3, 3}).guard->army = Army{{{pikeman, 5}}};
  EXPECT_THAT(
      review_of(before, after),
      ElementsAre(R"(gameplay: Artifact Spyglass (3, 3, 0): guard not set -> message "Look!", army 5 Pikeman)"));
}

TEST(ObjectChanges, DrawingOrderIsOneCosmeticChange) {
  EXPECT_THAT(
      review_after([](Map& map) { std::rotate(map.objects.begin(), map.objects.begin() + 1, map.objects.end()); }),
      ElementsAre("cosmetic: Drawing order: 1 object reordered"));
}

TEST(ObjectChanges, SceneryIsSummedUpByRegionUnlessItemised) {
  MapBuilder after(hydra_map());
  for (int x = 2; x < 8; ++x) after.with(boulder(), {x, 20});
  after.with(boulder(), {33, 15});
  EXPECT_THAT(review_of(hydra_map(), after),
              ElementsAre("gameplay: Rock (33, 15, 0) added",
                          "gameplay: Scenery: 6 added (Rock), within (2, 20)-(7, 20) on the surface"));
  EXPECT_THAT(review_of(hydra_map(), after, {.itemise = true}), SizeIs(7));
}

TEST(ObjectChanges, SceneryThatBlocksNothingIsCosmeticUnlessItIsMagical) {
  const Map flowers = MapBuilder(hydra_map()).with(boulder().shaped({"."}), {2, 20});
  EXPECT_THAT(review_of(hydra_map(), flowers), ElementsAre("cosmetic: Rock (2, 20, 0) added"));
  const Map fog = MapBuilder(hydra_map()).with(piece(ObjectClass::evil_fog).shaped({"."}), {2, 20});
  EXPECT_THAT(review_of(hydra_map(), fog), ElementsAre("gameplay: Evil Fog (2, 20, 0) added"));
}

TEST(ObjectChanges, WhatALampDoesNotUseIsStorage) {
  const Map before = two_player_map(editions::hota(9))
                         .with(piece(ObjectClass::hota_pickup, subclasses::ancient_lamp, Stash{.outcome = 0}), {3, 3});
  EXPECT_THAT(review_of(before, edited(before, [](Map& map) { body_at<Stash>(map, {3, 3}).second.amount = 77; })),
              IsEmpty());
  EXPECT_THAT(review_of(before, edited(before, [](Map& map) { body_at<Stash>(map, {3, 3}).first.amount = 5; })),
              SizeIs(1));
}

TEST(ObjectChanges, ASpecialBuildingHasTheNameOfItsFaction) {
  const Map before = edited(hydra_map(), [](Map& map) { body_at<Town>(map, {4, 30}).custom_buildings = true; });
  const Map after = edited(before, [](Map& map) { body_at<Town>(map, {4, 30}).built = {Building::special_3}; });
  EXPECT_THAT(review_of(before, after), ElementsAre("gameplay: Town (Castle) (4, 30, 0): built + Stables"));
}

TEST(ObjectChanges, AnotherFormatShowsOnlyTheFormat) {
  EXPECT_THAT(review_of(hydra_map(editions::ab), saved(widen(hydra_map(editions::ab), editions::sod))),
              ElementsAre("gameplay: Map: format AB -> SoD"));
  EXPECT_THAT(review_of(saved(widen(hydra_map(editions::hota(8)), editions::hota(9))), hydra_map(editions::hota(8))),
              ElementsAre("gameplay: Map: format HotA 9 -> HotA 8"));
}

}  // namespace
}  // namespace h3m::test

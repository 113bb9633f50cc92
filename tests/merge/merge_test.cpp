#include "h3m/analysis/map_view.hpp"
#include "h3m/edit/convert.hpp"
#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "support/stories.hpp"
#include "support/varied_map.hpp"

namespace h3m::test {
namespace {

using diff::Party;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::SizeIs;

Map shared_map() {
  return two_player_map()
      .with(monster(hydra, 20).identified(7), {10, 10})
      .with(sign("Keep out"), {6, 8})
      .with(artifact(spyglass), {15, 15})
      .edit([](Map& map) {
        map.header.description = "Two kings fight over a river.";
        map.events = {event_on(1, "Start", "Welcome to the valley."), event_on(7, "Tax", "The king wants his share.")};
      });
}

Edit placing(const Piece& piece, Position at) {
  return [=](Map& map) { map = MapBuilder(map).with(piece, at); };
}

Edit hydra_count(std::uint16_t count) {
  return [=](Map& map) { body_at<Monster>(map, {10, 10}).count = count; };
}

diff::Merge<Map> merge_of(const Edit& ours, const Edit& theirs, const diff::MergeOptions& options = {}) {
  diff::Merge<Map> merged =
      diff::merge(shared_map(), edited(shared_map(), ours), edited(shared_map(), theirs), options);
  merged.result = saved(merged.result);
  return merged;
}

/// Both ways round, the merge has to be the map with first one edit and then the other.
void expect_combined(const Edit& first, const Edit& second) {
  for (const diff::Merge<Map>& merged : {merge_of(first, second), merge_of(second, first)}) {
    EXPECT_THAT(merged.conflicts, IsEmpty());
    EXPECT_THAT(diff::compare(edited(edited(shared_map(), first), second), merged.result,
                              {{diff::Kind::gameplay, diff::Kind::text}}),
                IsEmpty());
  }
}

/// Whoever is preferred gets just their own map.
void expect_conflict(const Edit& ours, const Edit& theirs, const std::string& conflict) {
  for (const Party party : {Party::ours, Party::theirs}) {
    const diff::Merge<Map> merged = merge_of(ours, theirs, {party});
    EXPECT_THAT(conflicts_in(merged), ElementsAre(conflict));
    EXPECT_THAT(diff::compare(edited(shared_map(), party == Party::ours ? ours : theirs), merged.result), IsEmpty());
  }
}

TEST(Merge, CombinesFieldsOfOneObject) {
  expect_combined(hydra_count(35), [](Map& map) { body_at<Monster>(map, {10, 10}).never_flees = true; });
  expect_combined(hydra_count(35), [](Map& map) { move_objects(map, {10, 10}, {22, 3}); });
  expect_combined([](Map& map) { body_at<Artifact>(map, {15, 15}).guard.enable().message = "Look!"; },
                  [](Map& map) { body_at<Artifact>(map, {15, 15}).guard.enable().army = Army{{{pikeman, 5}}}; });
}

TEST(Merge, CombinesEventsBansAndTheLayersOfATile) {
  expect_combined([](Map& map) { map.events.insert(map.events.begin(), event_on(1, "First")); },
                  [](Map& map) { map.events.back().repeat_days = 7; });
  expect_combined([](Map& map) { map.header.banned_spells.insert(SpellId::fly); },
                  [](Map& map) { map.header.banned_spells.insert(SpellId::town_portal); });
  expect_combined([](Map& map) { map.tile({3, 3}).terrain = Terrain::snow; },
                  [](Map& map) { map.tile({3, 3}).road = Road::dirt; });
}

TEST(Merge, TakesOnceWhatBothAdded) {
  const Edit edit = [](Map& map) {
    placing(mine(Resource::ore), {20, 20})(map);
    map.events.push_back(event_on(9, "Flood"));
  };
  const diff::Merge<Map> merged = merge_of(edit, edit);
  EXPECT_THAT(merged.conflicts, IsEmpty());
  EXPECT_THAT(diff::compare(edited(shared_map(), edit), merged.result), IsEmpty());
}

TEST(Merge, ChangesNoByteIfTheyDidNothing) {
  const Edit ours = [](Map& map) {
    placing(monster(pikeman, 3).identified(50), {20, 20})(map);
    shuffle_templates(map, 1);
  };
  EXPECT_EQ(write_map_data(merge_of(ours, [](Map&) {}).result), write_map_data(edited(shared_map(), ours)));
}

TEST(Merge, KeepsLinksWhenBothUsedOneIdentifier) {
  const auto with_quest = [](CreatureId creature, int y) {
    return [=](Map& map) {
      map = MapBuilder(map)
                .with(monster(creature, 1).identified(50), {20, y})
                .with(quest_guard(quest_to_defeat_monster(50)), {22, y});
    };
  };
  diff::Merge<Map> merged = merge_of(with_quest(pikeman, 3), with_quest(archangel, 5));
  EXPECT_THAT(merged.conflicts, IsEmpty());
  const auto identifier = [&](int y) { return body_at<Monster>(merged.result, {20, y}).identifier; };
  EXPECT_NE(identifier(3), identifier(5));
  for (const int y : {3, 5}) EXPECT_EQ(body_at<QuestGuard>(merged.result, {22, y}).quest.target, identifier(y));
}

TEST(Merge, FollowsRenumbering) {
  expect_combined(placing(quest_guard(quest_to_defeat_monster(7)), {12, 12}), [](Map& map) {
    renumber_identifiers(map, 4096);
    shuffle_templates(map, 3);
  });
}

void move_blue_town(Map& map) {
  move_objects(map, {30, 30}, {25, 20});
  map.header.player(Player::blue).main_town->entrance = {25, 20};
}

TEST(Merge, KeepsAVisitorAndAConditionWithTheirTown) {
  diff::Merge<Map> merged = merge_of(move_blue_town, [](Map& map) {
    placing(hero(Player::blue, orrin).identified(60), {30, 30})(map);
    map.header.victory = {.type = VictoryType::capture_town, .target = {30, 30}};
  });
  EXPECT_THAT(merged.conflicts, IsEmpty());
  const MapView view(merged.result);
  ASSERT_THAT(view.heroes(), SizeIs(1));
  EXPECT_EQ(view.town_visited_by(view.heroes()[0]), view.town_at({25, 20}));
  EXPECT_EQ(merged.result.header.victory.target, (Position{25, 20}));
}

TEST(Merge, GoesAcrossFormats) {
  const diff::Merge<Map> merged = merge_of([](Map& map) { map = widen(map, editions::hota(9)); }, hydra_count(35));
  EXPECT_THAT(
      review_of(shared_map(), merged.result),
      ElementsAre("gameplay: Map: format SoD -> HotA 9", "gameplay: Monster Hydra (10, 10, 0): count 20 -> 35"));
  EXPECT_THROW(merge_of([](Map& map) { map = widen(map, editions::hota(9)); },
                        [](Map& map) { map = widen(map, editions::wog); }),
               Error);
}

TEST(Merge, CombinesAnUndergroundWithEditsAbove) {
  const Edit dig = [](Map& map) {
    map.header.has_underground = true;
    map.tiles.resize(2 * map.tiles.size(), {.terrain = Terrain::subterranean});
    placing(mine(Resource::ore), {5, 5, 1})(map);
  };
  expect_combined(dig, [](Map& map) { map.tile({3, 3}).terrain = Terrain::snow; });
}

TEST(Merge, CombinesLinesOfAnErmScript) {
  const auto scripted = [](std::string code) -> Map {
    return two_player_map(editions::wog).edit([&](Map& map) { map.events = {event_on(600, "Code", "ZVSE\n" + code)}; });
  };
  const diff::Merge<Map> merged = diff::merge(scripted("a\nb\nc\n"), scripted("A\nb\nc\n"), scripted("a\nb\nC\n"));
  EXPECT_THAT(merged.conflicts, IsEmpty());
  EXPECT_EQ(merged.result.events.at(0).message, "ZVSE\nA\nb\nC\n");
}

TEST(MergeConflict, OneFieldChangedTwoWays) {
  expect_conflict(hydra_count(35), hydra_count(50), "Monster Hydra (10, 10, 0): count changed both ways");
  expect_conflict([](Map& map) { map.header.description = "A"; }, [](Map& map) { map.header.description = "B"; },
                  "Map: description changed both ways");
  expect_conflict([](Map& map) { move_objects(map, {6, 8}, {7, 8}); },
                  [](Map& map) { move_objects(map, {6, 8}, {6, 9}); }, "Sign (6, 8, 0): moved both ways");
  expect_conflict([](Map& map) { map.tile({3, 3}).terrain = Terrain::snow; },
                  [](Map& map) { map.tile({3, 3}).terrain = Terrain::lava; }, "Terrain (3, 3, 0): painted both ways");
}

TEST(MergeConflict, AnEditAgainstADeletion) {
  expect_conflict(
      hydra_count(35), [](Map& map) { remove_object(map, {10, 10}); },
      "Monster Hydra (10, 10, 0): edited in ours, deleted in theirs");
  expect_conflict([](Map& map) { map.events.pop_back(); }, [](Map& map) { map.events.back().repeat_days = 7; },
                  "Event \"Tax\" (day 7): deleted in ours, edited in theirs");
}

TEST(MergeConflict, AnEditToWhatTheOtherSwitchedOff) {
  const Map base = edited(shared_map(), [](Map& map) { body_at<Town>(map, {4, 30}).custom_buildings = true; });
  const Map ours = edited(base, [](Map& map) { body_at<Town>(map, {4, 30}).built = {Building::tavern}; });
  const diff::Merge<Map> merged = diff::merge(base, ours, shared_map());
  EXPECT_THAT(conflicts_in(merged),
              ElementsAre("Town (Castle) (4, 30, 0): built changed on one side, and gone on the other"));
  EXPECT_THAT(diff::compare(ours, merged.result), IsEmpty());
}

TEST(MergeConflict, TwoNewObjectsOnOneEntrance) {
  expect_conflict(placing(mine(Resource::ore), {20, 20}), placing(sign("Here"), {20, 20}),
                  "Entrance (20, 20, 0): taken by a different object on each side");
}

TEST(MergeConflict, ALinkToSomethingDeleted) {
  const Edit remove_hydra = [](Map& map) { remove_object(map, {10, 10}); };
  expect_conflict(
      placing(quest_guard(quest_to_defeat_monster(7)), {12, 12}), remove_hydra,
      "Quest Guard (12, 12, 0): quest target refers to Monster Hydra (10, 10, 0), which the other side has deleted");
  expect_conflict(
      remove_hydra, [](Map& map) { map.header.victory = {.type = VictoryType::defeat_monster, .target = {10, 10}}; },
      "Victory condition: target refers to Monster Hydra (10, 10, 0), which the other side has deleted");
}

TEST(MergeConflict, AVisitorOfADeletedTown) {
  const diff::Merge<Map> merged = merge_of([](Map& map) { remove_object(map, {30, 30}); },
                                           placing(hero(Player::blue, orrin).identified(60), {30, 30}));
  EXPECT_THAT(conflicts_in(merged),
              ElementsAre("Hero Orrin (30, 30, 0): visits a town that the other side has deleted"));
  EXPECT_THAT(MapView(merged.result).heroes(), IsEmpty());
}

std::string in_russian(std::string_view text) { return encode(text, Encoding::windows_1251); }

void translate_to_russian(Map& map) {
  map.header.name = in_russian("Долина");
  map.header.description = in_russian("Два короля сражаются за реку.");
  map.events[0].message = in_russian("Добро пожаловать в долину.");
  map.events[1].message = in_russian("Король требует свою долю.");
  body_at<Sign>(map, {6, 8}).message = in_russian("Не входить");
}

TEST(MergeIntoTranslation, CarriesTheFixOverAndKeepsTheText) {
  diff::Merge<Map> merged = merge_of(translate_to_russian, [](Map& map) {
    hydra_count(35)(map);
    remove_object(map, {6, 8});
    map.events[1].first_day = 13;
    map.events[0].message = "Welcome to the vale.";
    map.header.rumors = {{"Quote", encode("“The river runs north” — so they say, and it’s true…", Encoding::utf_8)}};
  });
  EXPECT_THAT(merged.conflicts, IsEmpty());
  EXPECT_THAT(merged.outdated, ElementsAre(testing::Field(&diff::Conflict::subject, "Event \"Start\" (day 1)")));
  EXPECT_THAT(review_of(edited(shared_map(), translate_to_russian), merged.result, {{diff::Kind::gameplay}}),
              SizeIs(3));
  EXPECT_EQ(merged.result.events[0].message, in_russian("Добро пожаловать в долину."));
  EXPECT_EQ(merged.result.header.rumors.at(0).text, in_russian("“The river runs north” — so they say, and it’s true…"));
}

TEST(MergeIntoTranslation, KnowsAPartialOneByItsAlphabet) {
  const Edit translate_title = [](Map& map) {
    map.header.name = in_russian("Долина двух королей");
    map.header.description = in_russian("Два короля сражаются за реку.");
  };
  const diff::Merge<Map> merged = merge_of(translate_title, [](Map& map) { map.header.description += " Fixed."; });
  EXPECT_THAT(merged.conflicts, IsEmpty());
  EXPECT_THAT(merged.outdated, SizeIs(1));
}

TEST(MergeIntoTranslation, CanBeSwitchedOff) {
  const Edit reword = [](Map& map) { map.events[0].message = "Welcome to the vale."; };
  EXPECT_THAT(merge_of(translate_to_russian, reword, {.translation = false}).conflicts, SizeIs(1));
}

TEST(MergeIntoTranslation, SaysWhenTheEncodingLacksALetter) {
  const Edit add_chinese = [](Map& map) { map.header.rumors = {{"", "河的北边有一座古老的城堡，里面住着一条龙。"}}; };
  EXPECT_THAT(conflicts_in(merge_of(translate_to_russian, add_chinese)),
              ElementsAre(testing::HasSubstr("text has letters that windows-1251 lacks")));
}

TEST(MergeIntoTranslation, KeepsAReadableTextRatherThanQuestionMarks) {
  const Edit reword_in_chinese = [](Map& map) {
    map.events[0].message = "河的北边有一座古老的城堡，里面住着一条龙。";
    body_at<Sign>(map, {6, 8}).message = "请不要进入这座古老的森林。";
  };
  diff::Merge<Map> merged = merge_of(translate_to_russian, reword_in_chinese, {Party::theirs, false});
  EXPECT_THAT(diff::compare(edited(shared_map(), translate_to_russian), merged.result), IsEmpty());
  EXPECT_THAT(merged.outdated,
              testing::AllOf(SizeIs(2), testing::Each(testing::Field(&diff::Conflict::problem,
                                                                     testing::HasSubstr("stays as it is in ours")))));
}

TEST(MergeIntoTranslation, FollowsSignsThatChangedPlaces) {
  const auto with_signs = [](std::string_view north, std::string_view south) -> Map {
    return two_player_map().with(sign(north), {3, 3}).with(boulder(), {5, 5}).with(sign(south), {3, 20});
  };
  const Map base = with_signs("North", "South");
  const Map fixed = edited(base, [](Map& map) { swap_objects(map, {3, 3}, {3, 20}); });
  diff::Merge<Map> merged = diff::merge(base, with_signs("Norden", "Sueden"), fixed, {.translation = true});
  EXPECT_THAT(merged.conflicts, IsEmpty());
  EXPECT_EQ(body_at<Sign>(merged.result, {3, 20}).message, "Norden");
}

TEST(MergeCampaigns, GoesScenarioByScenario) {
  const auto document = [](const Campaign& campaign) { return Document{"saga.h3c", campaign, {}, {{}, {}}}; };
  const Campaign base = campaign_of({shared_map(), shared_map()});
  Campaign ours = base;
  Campaign theirs = base;
  ours.header.name = "Saga";
  hydra_count(35)(ours.maps[0]);
  theirs.header.scenarios[1].difficulty = Difficulty::expert;
  theirs.maps[0].events.clear();
  const diff::Merge<Bytes> merged = diff::merge(document(base), document(ours), document(theirs));
  EXPECT_THAT(merged.conflicts, IsEmpty());
  Campaign both = theirs;
  both.header.name = "Saga";
  hydra_count(35)(both.maps[0]);
  EXPECT_THAT(diff::compare(document(both), document(read_campaign(merged.result))), IsEmpty());

  hydra_count(50)(theirs.maps[0]);
  EXPECT_THAT(diff::merge(document(base), document(ours), document(theirs)).conflicts,
              ElementsAre(testing::Field(&diff::Conflict::scenario, 1)));
}

TEST(MergeCampaigns, AnEditDoesNotGoToAnotherScenario) {
  const auto document = [](const Campaign& campaign) { return Document{"saga.h3c", campaign, {}, {{}, {}}}; };
  Campaign base = campaign_of({varied_map(1), varied_map(2)});
  base.header.scenarios[0].description = "The north";
  base.header.scenarios[1].description = "The south";
  Campaign ours = base;
  ours.header.scenarios[0].difficulty = Difficulty::expert;
  ours.maps[1].header.banned_spells.insert(SpellId::town_portal);
  Campaign theirs = base;
  std::swap(theirs.header.scenarios[0], theirs.header.scenarios[1]);
  std::swap(theirs.maps[0], theirs.maps[1]);
  const auto is_unclear = testing::Field(&diff::Conflict::problem, testing::HasSubstr("not clear"));
  EXPECT_THAT(diff::merge(document(base), document(ours), document(theirs)).conflicts,
              ElementsAre(is_unclear, is_unclear));
}

}  // namespace
}  // namespace h3m::test

#include <gmock/gmock.h>

#include "h3m/index/detail/store/schema.hpp"
#include "h3m/text/encoding.hpp"
#include "index/answers.hpp"
#include "support/locations.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(Views, MapsHasTheHeader) {
  const Map map =
      two_player_map(editions::hota(5), 2).with_terrain(Terrain::water, {0, 0}, {35, 8}).edit([](Map& edited) {
        edited.header.name = encode("Земля красных драконов", Encoding::windows_1251);
        edited.header.loss = {.type = LossType::time_limit, .days = 28};
      });
  EXPECT_THAT(
      ask(map, "SELECT name, format, sub_version, needs, size, levels, water, players, loss, encoding FROM maps"),
      ElementsAre("Земля красных драконов|HotA|5|HotA|36|2|25.0|2|time limit|windows-1251"));
  EXPECT_THAT(ask(map, "SELECT z, terrain, tiles, share FROM terrain ORDER BY z, terrain"),
              ElementsAre("0|Grass|972|75.0", "0|Water|324|25.0", "1|Rock|1296|100.0"));
}

TEST(Views, AlliesShareATeam) {
  MapBuilder map = two_player_map().with_player(Player::green, {15, 10}, Faction::tower);
  constexpr auto teams = "SELECT player, team FROM players";
  EXPECT_THAT(ask(map, teams), ElementsAre("Red|1", "Blue|2", "Green|4"));
  map.edit([](Map& edited) {
    edited.header.team_count = 2;
    edited.header.teams = {0, 1, 0, 0};
  });
  EXPECT_THAT(ask(map, teams), ElementsAre("Red|1", "Blue|2", "Green|1"));
  EXPECT_THAT(
      ask(map, "SELECT faction, x, y FROM players JOIN towns ON object_id = main_town_id WHERE player = 'Green'"),
      ElementsAre("Tower|15|10"));
}

TEST(Views, AHeroOnTheMapIsNotBanned) {
  const Map map = two_player_map().with(prison(orrin), {9, 9}).edit([](Map& edited) {
    edited.header.available_heroes.erase(orrin);
    edited.header.available_heroes.erase(valeska);
    edited.header.banned_spells = {SpellId::dimension_door, SpellId{71}};
    edited.header.banned_artifacts = {ArtifactId::angel_wings};
  });
  EXPECT_THAT(ask(map, "SELECT kind, name FROM bans ORDER BY kind"),
              ElementsAre("artifact|Angel Wings", "hero|Valeska", "spell|Dimension Door"));
}

TEST(Views, AnIdHasTheNameOfItsEdition) {
  const auto creature_in = [](Edition edition) {
    return ask(two_player_map(edition).with(monster(CreatureId{151}), {9, 9}), "SELECT creature FROM monsters");
  };
  EXPECT_THAT(creature_in(editions::hota(5)), ElementsAre("Sea Dog"));
  EXPECT_THAT(creature_in(editions::wog), ElementsAre("Diamond Dragon"));
}

TEST(Views, ObjectsHaveOwnersAndCanBeUnreachable) {
  const Map map = two_player_map(editions::sod, 2)
                      .with(mine(Resource::gold, Player::blue), {9, 9})
                      .with(mine(Resource::gold), {9, 9, 1})
                      .with(boulder(), {1, 1});
  EXPECT_THAT(ask(map, "SELECT kind, class, x, y, z, owner, reachable FROM objects WHERE category = 'mine'"),
              ElementsAre("Gold Mine|Mine|9|9|0|Blue|1", "Gold Mine|Mine|9|9|1|NULL|0"));
  EXPECT_THAT(ask(map, "SELECT category, sum(count) FROM object_counts GROUP BY 1"),
              ElementsAre("mine|2", "scenery|1", "town|2"));
  EXPECT_THAT(ask(MapBuilder().with(mine(Resource::ore), {9, 9}), "SELECT reachable FROM objects"),
              ElementsAre("NULL"));
}

TEST(Views, HeroesMonstersAndArmies) {
  const Piece visitor = hero(Player::red, orrin).set<Hero>([](Hero& body) {
    body.name = Text("Sir Bob");
    body.army = Army{Stack{archangel, 3}};
  });
  const Map map = two_player_map()
                      .with(visitor, {4, 30})
                      .with(prison(valeska), {9, 9})
                      .with(monster(hydra, 7), {12, 9})
                      .with(piece(ObjectClass::random_monster_5), {14, 9});
  EXPECT_THAT(ask(map, "SELECT status, hero, name, class, owner, town_id, x, y FROM heroes"),
              ElementsAre("placed|Orrin|Sir Bob|Knight|Red|0|4|30", "prisoner|Valeska|Valeska|Knight|NULL|NULL|9|9"));
  EXPECT_THAT(ask(map, "SELECT creature, level, count FROM monsters"), ElementsAre("Hydra|7|7", "NULL|5|NULL"));
  EXPECT_THAT(ask(map, "SELECT creature, count, owner FROM armies"), ElementsAre("Archangel|3|Red"));
}

TEST(Views, AQuestHasItsDemandAndReward) {
  const Map map = two_player_map().with(seers_hut(quest_for(spyglass), reward_of(ArtifactId::angel_wings)), {9, 9});
  EXPECT_THAT(ask(map, "SELECT giver, kind, demand, reward, last_day, x FROM quests"),
              ElementsAre("Seer's Hut|artifacts|bring Spyglass|Angel Wings|NULL|9"));
  EXPECT_THAT(ask(map, "SELECT d.item, r.kind, r.item FROM demands d JOIN rewards r USING (map_id, quest_id)"),
              ElementsAre("Spyglass|artifact|Angel Wings"));
  EXPECT_THAT(ask(map, "SELECT artifact, rank, source, x FROM artifacts"), ElementsAre("Angel Wings|relic|seer|9"));
}

TEST(Views, ABoxGivesAndTakes) {
  const Piece box = piece(ObjectClass::pandoras_box).set<PandorasBox>([](PandorasBox& body) {
    body.contents.experience = 500;
    body.contents.resources[Resource::gold] = -100;
    body.contents.secondary_skills = {{SkillId::wisdom, Mastery::expert}};
  });
  EXPECT_THAT(ask(two_player_map().with(box, {9, 9}), "SELECT source, kind, item, amount FROM rewards"),
              ElementsAre("box|experience|NULL|500", "box|resource|Gold|-100", "box|secondary skill|Wisdom|3"));
}

TEST(Views, SpellsComeFromManySources) {
  const Map map = two_player_map()
                      .with(piece(ObjectClass::spell_scroll, 0, Scroll{.spell = SpellId::fly}), {2, 2})
                      .with(piece(ObjectClass::shrine_3, 0, Shrine{SpellId::fly}), {4, 2})
                      .with(piece(ObjectClass::shrine_3), {6, 2})
                      .with(seers_hut(quest_for(spyglass), {.type = RewardType::spell, .spell = SpellId::fly}), {8, 2})
                      .edit([](Map& edited) {
                        edited.objects[0].body.get<Town>()->required_spells = {SpellId::fly};
                        edited.header.hero_settings[1].enable().spells = IdSet<SpellId>{SpellId::fly};
                      });
  EXPECT_THAT(ask(map, "SELECT spell, level, source, hero FROM spells ORDER BY source"),
              ElementsAre("Fly|5|scroll|NULL", "Fly|5|seer|NULL", "Fly|5|shrine|NULL", "Fly|5|tavern hero|Valeska",
                          "Fly|5|town|NULL"));
}

TEST(Views, EventsCountDaysFromOne) {
  const Map map = two_player_map().edit([](Map& edited) {
    edited.events.push_back({.name = "Tax", .message = "Pay up", .first_day = 6, .repeat_days = 7});
    edited.events.back().resources[Resource::gold] = -500;
    edited.objects[0].body.get<Town>()->events.push_back({.event = {.players = {Player::blue}}});
  });
  EXPECT_THAT(ask(map, "SELECT kind, name, message, players, first_day, repeat_days, gold, x FROM events"),
              ElementsAre("timed|Tax|Pay up|Red, Blue|7|7|-500|NULL", "town|NULL|NULL|Blue|1|NULL|0|4"));
}

TEST(Views, EachTextSaysWhereItIs) {
  const Map map = two_player_map().with(sign("Keep out"), {9, 9}).edit([](Map& edited) {
    edited.header.name = "Title";
    edited.header.description.clear();
    edited.header.rumors = {{}, {"Hint", "Dig"}};
    edited.header.hero_settings[0].enable().biography = Text("Born");
    edited.objects[0].body.get<Town>()->events.push_back({.event = {.message = "Growth"}});
    edited.events.push_back({.message = "ZVSE\n!#VRv1:S1;"});
  });
  EXPECT_THAT(ask(map, "SELECT place, field, kind, substr(text, 1, 8), x FROM texts"),
              ElementsAre("header|name|prose|Title|NULL", "rumor 2|name|label|Hint|NULL", "rumor 2|text|prose|Dig|NULL",
                          "hero Orrin|biography|prose|Born|NULL", "town event 1|message|prose|Growth|4",
                          "Sign|message|prose|Keep out|9", "timed event 1|message|code|ZVSE\n!#V|NULL"));
}

TEST(Views, EveryViewRunsInEveryEdition) {
  std::string all = "SELECT 0";
  for (const index::ViewDescription& view : index::describe_views()) {
    all += ", (SELECT count(*) FROM (SELECT DISTINCT * FROM " + view.name + "))";
  }
  for (const Edition edition : all_editions()) EXPECT_EQ(ask(two_player_map(edition), all).size(), 1U);
}

TEST(Views, EveryColumnHasItsOwnSentence) {
  for (const index::ViewDescription& view : index::describe_views()) {
    EXPECT_THAT(view.columns, testing::Not(IsEmpty()));
    for (const auto& [name, meaning] : view.columns) {
      EXPECT_TRUE(meaning.ends_with('.')) << view.name << '.' << name;
      if (name == "map_id") {
        EXPECT_THAT(meaning, HasSubstr("map")) << view.name;
      }
      if (name == "z") {
        EXPECT_THAT(meaning, HasSubstr("underground")) << view.name;
      }
    }
  }
}

TEST(Views, TheManualHasTheCurrentViews) {
  const Outcome schema = Scratch().run({"h3mindex", "schema", "--format", "markdown"});
  EXPECT_TRUE(file_content(source_folder() / "docs/schema.md").ends_with("## Views\n\n" + schema.out))
      << "replace the end of docs/schema.md by the output of: h3mindex schema --format markdown";
}

}  // namespace
}  // namespace h3m::test

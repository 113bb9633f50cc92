#include "h3m/index/hashes.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "h3m/edit/blank_map.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

using index::gameplay_hash;
using index::terrain_hash;

/// Spelt out, so that no change to the builder can move the pinned hashes.
Map pinned_map(Edition edition = editions::ab) {
  Map map;
  map.edition = edition;
  size_header(map.header, edition);
  map.header.size = 2;
  map.header.available_heroes = {orrin};
  map.header.player(Player::red).can_be_human = true;
  map.tiles.assign(4, Tile{Terrain::grass});
  map.tiles[3] = {Terrain::snow, 0, River::icy, 0, Road::gravel, 0, Tile::coast};
  map.templates = {{.object_class = ObjectClass::monster, .subclass = 110}, {.object_class = ObjectClass::quest_guard}};
  map.objects = {{{1, 0, 0}, 0, {}, Monster{.identifier = 77, .count = 5}},
                 {{0, 1, 0}, 1, {}, QuestGuard{{.type = QuestType::defeat_monster, .target = 77}}}};
  map.events.push_back({.message = "ZVSE", .first_day = 3});
  return map;
}

// These values are in users' databases. If one changes, the code is wrong and not the test.
TEST(Hashes, NeverChange) {
  EXPECT_EQ(index::hash_of({}), 0x2D06800538D394C2U);
  EXPECT_EQ(index::hash_of(as_bytes("abc")), 0x78AF5F94892F3950U);
  EXPECT_EQ(terrain_hash(pinned_map()), 0x2204FFBD48D973C6U);
  EXPECT_EQ(gameplay_hash(pinned_map()), 0xAABE954945ACC100U);
  EXPECT_EQ(gameplay_hash(pinned_map(editions::sod)), 0x4473E011F8B2481AU);
  EXPECT_EQ(gameplay_hash(pinned_map(editions::hota(10))), 0x867BD7F2BBADFC13U);
}

TEST(Hashes, AreAsTheManualDefinesThem) {
  const auto word = [](std::uint64_t number) {
    std::string bytes;
    for (int shift = 0; shift < 64; shift += 8) bytes += static_cast<char>(number >> shift);
    return bytes;
  };
  const auto hash = [](const std::string& bytes) { return index::hash_of(as_bytes(bytes)); };
  const auto tiles = [&](char last) {
    return hash(word(2) + word(1) + std::string{2, 0, 0, 2, 0, 0, 2, 0, 0, 3, 2, last});
  };
  EXPECT_EQ(terrain_hash(pinned_map()), tiles(2));

  const std::string masks = std::string(6, '\xFF') + std::string(6, '\0');
  const std::string monster =
      word(hash(word(54) + word(110) + masks)) + word(1) + "/count=" + word(5) + "/disposition=" + word(2);
  const std::string guard = word(hash(word(215) + word(0) + masks)) + word(1 << 16) + "/quest/type=" + word(4) +
                            "/quest/target=" + word(1) + "/quest/deadline=" + word(-1);
  const std::string header = "/playable=" + word(1) + "/size=" + word(2) + "/difficulty=" + word(1) +
                             "/players/0/can_be_human=" + word(1) + "/players/0/behaviour=" + word(0) +
                             "/available_heroes=" + word(hash("\x01"));
  const std::string event =
      "\n/message=" + word(hash("ZVSE")) + "/players=" + word(hash("\xFF")) + "/first_day=" + word(3);
  EXPECT_EQ(gameplay_hash(pinned_map()),
            hash(word(0x15) + word(tiles(0x42)) + word(hash(monster) + hash(guard)) + header + event));
}

Map hashed_story() {
  return two_player_map()
      .with(monster(hydra, 5).identified(7), {9, 9})
      .with(monster(pikeman).identified(8), {12, 9})
      .with(quest_guard(quest_to_defeat_monster(7)), {14, 9})
      .with(artifact(spyglass), {16, 9});
}

bool changes_play(const std::function<void(Map&)>& change) {
  Map map = hashed_story();
  change(map);
  return gameplay_hash(map) != gameplay_hash(hashed_story());
}

TEST(Hashes, NoiseIsNotGameplay) {
  EXPECT_FALSE(changes_play([](Map& map) { std::reverse(map.objects.begin(), map.objects.end()); }));
  EXPECT_FALSE(changes_play([](Map& map) {
    map.templates.insert(map.templates.begin(), ObjectTemplate{});
    for (Object& object : map.objects) ++object.template_index;
  }));
  EXPECT_FALSE(changes_play([](Map& map) {
    map.objects[2].body.get<Monster>()->identifier = 900;
    map.objects[4].body.get<QuestGuard>()->quest.target = 900;
  }));
  EXPECT_FALSE(changes_play([](Map& map) {
    map.header.playable.byte = 0xCC;
    map.header.player(Player::pink).behaviour = AiBehaviour::builder;
    map.objects[2].reserved[0] = 1;
    map.tiles[0].terrain_frame ^= 1;
    map.templates[0].sprite = "other.def";
    map.tail.clear();
    map.container.clear();
  }));
}

TEST(Hashes, TextIsNotGameplay) {
  EXPECT_FALSE(changes_play([](Map& map) {
    map.header.name = "Other";
    map.header.rumors.push_back({"New", "rumor"});
    map.header.hero_settings[3].enable().biography = Text("Born");
    map.objects[0].body.get<Town>()->name = Text("Roc");
    map.objects[2].body.get<Monster>()->treasure.enable().message = "Halt";
    map.objects[5].body.get<Artifact>()->guard.enable().message = "Look";
  }));
}

TEST(Hashes, EveryChangeOfPlayCounts) {
  EXPECT_TRUE(changes_play([](Map& map) { ++map.objects[2].body.get<Monster>()->count; }));
  EXPECT_TRUE(changes_play([](Map& map) { ++map.objects[5].anchor.x; }));
  EXPECT_TRUE(changes_play([](Map& map) { ++map.templates.back().subclass; }));
  EXPECT_TRUE(changes_play([](Map& map) { map.objects.push_back(map.objects.back()); }));
  EXPECT_TRUE(changes_play([](Map& map) { map.objects[4].body.get<QuestGuard>()->quest.target = 8; }));
  EXPECT_TRUE(changes_play([](Map& map) { map.objects[0].body.get<Town>()->army.enable(); }));
  EXPECT_TRUE(changes_play([](Map& map) { map.header.banned_spells.insert(SpellId::fly); }));
  EXPECT_TRUE(changes_play([](Map& map) { map.tiles[5].road = Road::dirt; }));
  EXPECT_TRUE(changes_play([](Map& map) { map.events.emplace_back(); }));
}

TEST(Hashes, TerrainIgnoresObjectsAndPictures) {
  Map blank = blank_map(editions::roe, 36);
  blank.tiles[7].terrain_frame ^= 1;
  EXPECT_EQ(terrain_hash(blank), terrain_hash(hashed_story()));
  blank.tiles[7].river = River::clear;
  EXPECT_NE(terrain_hash(blank), terrain_hash(hashed_story()));
}

}  // namespace
}  // namespace h3m::test

#include "h3m/analysis/map_view.hpp"

#include <gmock/gmock.h>

#include <random>

#include "h3m/analysis/artifact_sources.hpp"
#include "h3m/analysis/quests.hpp"
#include "h3m/analysis/summary.hpp"
#include "h3m/analysis/tile_grid.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

TEST(MapViews, AVisitingHeroStandsInTheGate) {
  const Map map = two_player_map().with(hero(Player::red, orrin), {4, 30}).with(hero(Player::red, valeska), {9, 9});
  const MapView view(map);
  const Object& visitor = map.objects[2];
  EXPECT_EQ(visitor.anchor, map.objects[0].anchor);
  EXPECT_EQ(view.position(visitor), (Position{4, 30, 0}));
  EXPECT_EQ(view.hero_at({4, 30, 0}), &visitor);
  EXPECT_EQ(view.visitor_of(map.objects[0]), &visitor);
  EXPECT_EQ(view.town_visited_by(map.objects[3]), nullptr);
  EXPECT_EQ(view.derived<TileGrid>().entrances_at({4, 30, 0}).size(), 2U);
}

TEST(MapViews, ObjectsAreFoundByClassEvenAnUnknownOne) {
  const Map map = MapBuilder()
                      .with(piece(ObjectClass{900}), {1, 1})
                      .with(piece(ObjectClass{-4}), {2, 1})
                      .with(piece(ObjectClass{300}), {3, 1})
                      .with(boulder(), {4, 1});
  const MapView view(map);
  EXPECT_EQ(view.features().size(), 3U);
  for (const int type : {900, -4, 300}) EXPECT_EQ(view.of(ObjectClass{type}).size(), 1U) << type;
}

TEST(MapViews, MasksAreClippedToTheMap) {
  const Map map = MapBuilder(editions::sod, 4).with(town(Player::none), {3, 0});
  const MapView view(map);
  const auto& grid = view.derived<TileGrid>();
  EXPECT_TRUE(grid.is_wall(Position{1, 0}));
  EXPECT_FALSE(grid.is_wall(Position{3, 0}));
  EXPECT_FALSE(grid.is_wall(Position{0, 1}));
}

TEST(MapViews, TheGridAgreesWithEveryMaskTileByTile) {
  std::mt19937 random(7);
  const auto below = [&](int end) { return static_cast<int>(random() % end); };
  for (const int size : {5, 32, 36, 57, 64, 252}) {
    Map map = MapBuilder(editions::sod, size, 2);
    map.templates.assign(20, {.object_class = ObjectClass::rock});
    for (ObjectTemplate& kind : map.templates) {
      for (int bit = 0; bit < 4; ++bit) kind.passable.at(below(6)) ^= static_cast<std::uint8_t>(1 << below(8));
      kind.entrances.at(below(6)) = static_cast<std::uint8_t>(1 << below(9));
    }
    std::vector<bool> walls(map.tiles.size());
    std::vector<std::vector<std::size_t>> entrances(map.tiles.size());
    for (int count = 0; count < size * size / 4; ++count) {
      const Object& object = map.objects.emplace_back(
          Object{{below(size + 10), below(size + 10), below(3)}, static_cast<std::uint32_t>(below(20))});
      for (int bit = 0; bit < 48; ++bit) {
        const Position at{object.anchor.x - 7 + bit % 8, object.anchor.y - 5 + bit / 8, object.anchor.z};
        const auto has = [&](const Mask& mask) { return (mask.at(bit / 8) >> bit % 8 & 1) != 0; };
        if (!map.contains(at)) continue;
        if (has(map.template_of(object).entrances)) {
          entrances[map.tile_index(at)].push_back(count);
        } else if (!has(map.template_of(object).passable)) {
          walls[map.tile_index(at)] = true;
        }
      }
    }
    const MapView view(map);
    for (std::size_t tile = 0; tile < map.tiles.size(); ++tile) {
      std::vector<std::size_t> found;
      for (const Object& object : view.derived<TileGrid>().entrances_at(tile)) found.push_back(view.index_of(object));
      ASSERT_EQ(view.derived<TileGrid>().is_wall(tile), walls[tile]) << size << ": " << tile;
      ASSERT_EQ(found, entrances[tile]) << size << ": " << tile;
    }
  }
}

TEST(MapViews, ANewerTerrainIsFoundOnAnyTile) {
  Map map = MapBuilder(editions::sod, 9);
  for (Tile& tile : map.tiles) {
    tile.terrain = Terrain::wasteland;
    EXPECT_EQ(MapSummary(MapView(map)).needs, "HotA");
    tile.terrain = Terrain::rock;
    EXPECT_EQ(MapSummary(MapView(map)).needs, "SoD");
  }
}

TEST(MapViews, AHeroGoesByTheNameThatTheAuthorGave) {
  const Map map =
      MapBuilder().with(hero(Player::red, orrin), {1, 1}).with(prison(valeska), {3, 3}).edit([](Map& edited) {
        edited.header.custom_heroes = {{.hero = orrin, .name = "Aldous"}};
      });
  const MapView view(map);
  EXPECT_EQ(view.name(map.objects[0]), "Hero Aldous");
  EXPECT_EQ(view.name(map.objects[1]), "Prison of Valeska");
}

TEST(MapViews, QuestsAndRewardsAreToldInWords) {
  const Map map = MapBuilder().with(monster(hydra).identified(7), {3, 4});
  const MapView view(map);
  EXPECT_EQ(demand_in_words(view, quest_to_defeat_monster(7)), "defeat Monster Hydra at (3, 4, 0)");
  EXPECT_EQ(demand_in_words(view, quest_to_defeat_monster(8)), "defeat a monster that is not on the map");
  EXPECT_EQ(reward_in_words(view, {.type = RewardType::resource, .amount = 5000, .resource = Resource::gold}),
            "5,000 Gold");
}

TEST(MapViews, APlacedHeroCarriesItsMapWideEquipmentOnce) {
  const Map map = MapBuilder().with(hero(Player::red, orrin), {1, 1}).edit([](Map& edited) {
    for (const std::size_t who : {0, 1})
      edited.header.hero_settings[who].enable().equipment.enable().backpack = {{spyglass}};
  });
  const MapView view(map);
  using Kind = ArtifactSource::Kind;
  EXPECT_THAT(view.derived<ArtifactSources>().all,
              testing::ElementsAre(testing::Field(&ArtifactSource::kind, Kind::hero),
                                   testing::Field(&ArtifactSource::kind, Kind::tavern_hero)));
}

TEST(MapViews, TheSummaryCountsSidesThatHaveAPlayer) {
  const Map map = two_player_map().with_player(Player::tan, {18, 8}).edit([](Map& edited) {
    edited.header.team_count = 3;
    edited.header.teams = {0, 0, 2, 1};
  });
  const MapView view(map);
  EXPECT_EQ(MapSummary(view).players, 3);
  EXPECT_EQ(MapSummary(view).teams, 2);
}

}  // namespace
}  // namespace h3m::test

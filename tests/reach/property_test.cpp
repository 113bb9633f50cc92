#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "h3m/analysis/reach/detail/graph/reachability_graph.hpp"
#include "h3m/analysis/reach/reachability.hpp"
#include "reach/plain_search.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

Legend every_mechanism() {
  return {{'R', town(Player::red, Faction::tower).shaped({"E"})},
          {'B', town(Player::blue, Faction::tower).shaped({"E"})},
          {'o', piece(ObjectClass::resource)},
          {'W', piece(ObjectClass::windmill)},
          {'C', piece(ObjectClass::corpse)},
          {'P', prison(orrin)},
          {'S', piece(ObjectClass::shipyard)},
          {'1', piece(ObjectClass::two_way_monolith, 1)},
          {'2', piece(ObjectClass::two_way_monolith, 2)},
          {'>', piece(ObjectClass::monolith_entrance)},
          {'<', piece(ObjectClass::monolith_exit)},
          {'U', piece(ObjectClass::subterranean_gate)},
          {'k', tent(Key::red)},
          {'K', border_guard(Key::red)},
          {'g', tent(Key::green)},
          {'G', border_gate(Key::green)},
          {'a', artifact(spyglass)},
          {'Q', quest_guard(quest_for(spyglass))},
          {'b', boat()},
          {'w', afloat(piece(ObjectClass::shipwreck))},
          {'@', afloat(piece(ObjectClass::whirlpool))}};
}

/// Rows of a surface and an underground, with letters picked evenly from `stock`.
std::vector<std::string> random_rows(std::mt19937& random, std::size_t width, std::size_t height,
                                     const std::string& stock) {
  std::vector<std::string> rows(height, std::string(2 * width + 1, '|'));
  for (std::string& row : rows) {
    for (std::size_t x = 0; x < row.size(); ++x) {
      if (x != width) row[x] = stock[random() % stock.size()];
    }
  }
  return rows;
}

/// Returns on how many tiles Red can be.
int expect_agreement(const std::vector<std::string>& rows, const Legend& legend, Means means) {
  const Map map = puzzle({rows.begin(), rows.end()}, legend);
  const MapView view(map);
  const Reachability reach(view);
  const reference::PlainSearch plain(view, means != Means::travel);
  int reached = 0;
  for (std::size_t tile = 0; tile < map.tiles.size(); ++tile) {
    const Position at = map.tile_position(tile);
    if (map.tiles[tile].terrain == Terrain::rock) continue;
    for (const Player player : view.active_players()) {
      if (((reach.visitors(at, means) & mask_of(player)) != 0) == plain.reaches(player, at)) continue;
      std::string drawing;
      for (const std::string& row : rows) drawing += row + '\n';
      ADD_FAILURE() << "only one search brings " << view.name(player) << " to " << to_string(at) << '\n' << drawing;
      return 0;
    }
    reached += plain.reaches(Player::red, at) ? 1 : 0;
  }
  return reached;
}

TEST(ReachProperty, AgreesWithAPlainSearchOnFootAndByBoat) {
  const Legend legend = every_mechanism();
  std::set<int> sizes;
  for (unsigned seed = 0; seed < 600 && !HasFailure(); ++seed) {
    std::mt19937 random(seed);
    std::string stock = "ooWWCPPS12><UUkKKgGGaQQbbw@%%";
    for (const char filling : {'.', '#', '~', 'X'}) stock.append(random() % 60, filling);
    std::vector<std::string> rows = random_rows(random, 9, 8, stock);
    rows[random() % 4][random() % 9] = 'R';
    rows[4 + random() % 4][random() % 9] = 'B';
    sizes.insert(expect_agreement(rows, legend, Means::travel));
  }
  EXPECT_GT(sizes.size(), 60U) << "the maps should range from sealed to open";
}

TEST(ReachProperty, AgreesWithAPlainSearchOnEachSpell) {
  for (const SpellId spell : {SpellId::summon_boat, SpellId::fly, SpellId::water_walk, SpellId::dimension_door}) {
    const bool jumps = spell == SpellId::dimension_door;
    std::set<int> sizes;
    for (unsigned seed = 0; seed < 60 && !HasFailure(); ++seed) {
      std::mt19937 random(seed);
      const std::string stock = "...~~~#%" + std::string(jumps ? 100 + random() % 200 : random() % 10, 'X');
      std::vector<std::string> rows = jumps ? random_rows(random, 36, 36, stock) : random_rows(random, 12, 12, stock);
      rows[0].replace(0, 3, "Rs.");
      sizes.insert(
          expect_agreement(rows, {{'s', scroll_of(spell)}, {'R', every_mechanism().at('R')}}, Means::placed_spells));
    }
    EXPECT_GT(sizes.size(), 10U) << "the maps should range from sealed to open";
  }
}

/// Floods go on from those with less means, and from those in which quests were held back.
TEST(ReachProperty, AFloodThatGoesOnFromAnotherEndsLikeANewOne) {
  Legend legend = every_mechanism();
  legend.insert({{'f', scroll_of(SpellId::fly)},
                 {'d', scroll_of(SpellId::dimension_door)},
                 {'t', scroll_of(SpellId::town_portal)},
                 {'s', scroll_of(SpellId::water_walk).shaped({"EE"})}});
  int with_shortage = 0;
  int opened_by_spells = 0;
  for (unsigned seed = 0; seed < 200; ++seed) {
    std::mt19937 random(seed);
    std::string stock = "WCP1><UkKgGaQQQb";
    stock += "fdts"[seed % 4];
    for (const char filling : {'.', '#', '~', 'X'}) stock.append(random() % 40, filling);
    std::vector<std::string> rows = random_rows(random, 9, 8, stock);
    rows[random() % 4][random() % 9] = 'R';
    rows[4 + random() % 4][random() % 9] = 'B';
    const Map map = puzzle({rows.begin(), rows.end()}, legend);
    const MapView view(map);
    const Reachability reach(view);
    detail::ReachabilityGraph& graph = reach.graph();
    for (const Means means : all_means) {
      if (means == Means::placed_spells && seed % 3 == 0) continue;
      const detail::Flood& kept = graph.flood(means);
      detail::Flood fresh = graph.new_flood(means);
      fresh.allow(means);
      for (detail::Node node = 0; node < graph.and_or_graph().size(); ++node)
        ASSERT_EQ(kept.holders(node), fresh.holders(node)) << "seed " << seed << ", " << to_string(means);
    }
    with_shortage += graph.shortages(Means::travel).empty() ? 0 : 1;
    const auto needs_a_spell = [&](const Object* object) { return reach.is_reachable(*object); };
    opened_by_spells += std::ranges::any_of(reach.unvisited(), needs_a_spell) ? 1 : 0;
  }
  EXPECT_GT(with_shortage, 0);
  EXPECT_GT(opened_by_spells, 20);
}

}  // namespace
}  // namespace h3m::test

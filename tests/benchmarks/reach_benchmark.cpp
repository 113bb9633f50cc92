#include <benchmark/benchmark.h>

#include <random>

#include "h3m/analysis/reach/reachability.hpp"
#include "h3m/rules/builtin.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

/// Two levels with lakes, eight players, and an object for every other tile: 65,000 at a size of 252.
Map filled_with(int size, const std::vector<Piece>& stock) {
  MapBuilder builder(editions::hota(9), size, 2);
  builder.with_terrain(Terrain::subterranean, {0, 0, 1}, {size - 1, size - 1, 1});
  for (int corner = 10; corner + 12 < size; corner += 30)
    builder.with_terrain(Terrain::water, {corner, corner}, {corner + 12, size - 1});
  for (const Player player : all_players) builder.with_player(player, {4 + static_cast<int>(player) * (size / 8), 4});
  std::mt19937 random(1);
  const auto below = [&](std::size_t limit) { return static_cast<int>(random() % limit); };
  const std::int64_t count = std::int64_t{65'000} * size * size / (std::int64_t{252} * 252);
  for (std::int64_t index = 0; index < count; ++index)
    builder.with(stock[below(stock.size())], {below(size), 6 + below(size - 6), below(2)});
  return builder;
}

std::vector<Piece> portals_and_locks() {
  std::vector<Piece> stock{piece(ObjectClass::subterranean_gate), artifact(spyglass), quest_guard(quest_for(spyglass)),
                           quest_guard(quest_for(ArtifactId::angel_wings)), border_guard(Key::black)};
  for (const Key key : {Key::green, Key::red}) stock.insert(stock.end(), {tent(key), border_gate(key)});
  for (const ObjectClass type :
       {ObjectClass::two_way_monolith, ObjectClass::monolith_entrance, ObjectClass::monolith_exit})
    stock.push_back(piece(type));
  return stock;
}

/// As on the fullest real maps: mostly scenery and pickups, and a portal or a lock for every hundred.
std::vector<Piece> usual_mix() {
  std::vector<Piece> stock = portals_and_locks();
  stock.insert(stock.end(), 700, boulder());
  stock.insert(stock.end(), 300, piece(ObjectClass::resource));
  stock.insert(stock.end(), 100, monster(hydra));
  stock.insert(stock.end(), 100, piece(ObjectClass::windmill));
  return stock;
}

/// All three levels of the analysis, from the parsed map.
void analysis(benchmark::State& state) {
  const Map map = filled_with(static_cast<int>(state.range(0)), usual_mix());
  for ([[maybe_unused]] const auto round : state) {
    const MapView view(map);
    for (const Means means : all_means)
      benchmark::DoNotOptimize(view.derived<Reachability>().visitors(Position{}, means));
  }
  state.SetComplexityN(static_cast<std::int64_t>(map.tiles.size()));
}

/// The rules with their notes and explanations, on a map of nothing but portals and locks.
void rules_on_a_hostile_map(benchmark::State& state) {
  const Map map = filled_with(static_cast<int>(state.range(0)), portals_and_locks());
  const lint::RuleSet rules = lint::builtin_rules();
  for ([[maybe_unused]] const auto round : state) {
    const MapView view(map);
    for (const lint::Rule& rule : rules.all()) {
      if (rule.family == "portals" || rule.family == "reachability")
        benchmark::DoNotOptimize(lint::check_map(rule, view, {.target = Engine::hota}));
    }
  }
  state.SetComplexityN(static_cast<std::int64_t>(map.tiles.size()));
}

BENCHMARK(analysis)->Arg(63)->Arg(126)->Arg(252)->Unit(benchmark::kMillisecond)->Complexity();
BENCHMARK(rules_on_a_hostile_map)->Arg(63)->Arg(126)->Arg(252)->Unit(benchmark::kMillisecond)->Complexity();

}  // namespace
}  // namespace h3m::test

BENCHMARK_MAIN();

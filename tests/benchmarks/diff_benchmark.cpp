// Times reading, comparing and reporting two maps as a multiple of zlib's time to inflate both ("x_zlib").

#include <array>
#include <random>

#include "benchmarks/against_zlib.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/merge/merge.hpp"
#include "support/stories.hpp"

namespace h3m::test {
namespace {

constexpr int side = 252;

/// Like a generated map: three quarters scenery, the rest monsters, artifacts and mines, on two levels.
Map giant_map(std::int64_t objects, unsigned seed) {
  MapBuilder builder(editions::hota(9), side, 2);
  for (int look = 0; look < 300; ++look) builder.with(boulder().drawn_as("rock" + std::to_string(look) + ".def"), {});
  for (int id = 0; id < 40; ++id) builder.with(monster(CreatureId{id}), {}).with(artifact(ArtifactId{10 + id}), {});
  for (int id = 0; id < 20; ++id) builder.with(mine(Resource{id % 7}), {});
  Map map = builder;
  const std::vector<Object> patterns = std::exchange(map.objects, {});
  std::mt19937 random(seed);
  const auto below = [&](int end) { return static_cast<int>(random() % end); };
  for (Tile& tile : map.tiles) tile.terrain_frame = static_cast<std::uint8_t>(49 + below(24));
  for (Identifier number = 1; number <= objects; ++number) {
    Object& object = map.objects.emplace_back(patterns[below(400)]);
    object.anchor = {below(side), below(side), below(2)};
    if (auto* creatures = object.body.get<Monster>()) *creatures = {number, static_cast<std::uint16_t>(below(50))};
  }
  return map;
}

/// 300 edits, and all that a save can add: the templates and the identifiers renumbered, some objects reordered.
Map revision_of(Map map, unsigned seed) {
  std::mt19937 random(seed);
  for (int edit = 0; edit < 100; ++edit) {
    map.objects[random() % map.objects.size()].anchor.x ^= 1;
    std::swap(map.objects[random() % map.objects.size()], map.objects.back());
    map.objects.pop_back();
    map.tiles[random() % map.tiles.size()].terrain = Terrain::snow;
  }
  std::reverse(map.templates.begin(), map.templates.end());
  for (Object& object : map.objects) {
    object.template_index = static_cast<std::uint32_t>(map.templates.size() - 1 - object.template_index);
    if (Identifier* identifier = identifier_field(object)) *identifier += 7;
  }
  return map;
}

void time_comparison(benchmark::State& state, const Map& before, const Map& after) {
  const std::array files{write_map(before), write_map(after)};
  time_against_zlib(state, files, [&] {
    const std::vector<diff::Change> changes = diff::compare(read_map(files[0]), read_map(files[1]));
    benchmark::DoNotOptimize(diff::to_text(changes).size());
    state.counters["changes"] = static_cast<double>(changes.size());
  });
  state.SetComplexityN(state.range());
}

void two_revisions(benchmark::State& state) {
  const Map map = giant_map(state.range(), 1);
  time_comparison(state, map, revision_of(map, 2));
}
BENCHMARK(two_revisions)->Arg(65'000)->Unit(benchmark::kMillisecond);

void shifted_revision(benchmark::State& state) {
  const Map map = giant_map(state.range(), 1);
  time_comparison(state, map, with_levels_swapped(on_canvas(revision_of(map, 2), side, {7, -4})));
}
BENCHMARK(shifted_revision)->Arg(65'000)->Unit(benchmark::kMillisecond);

void unrelated_maps(benchmark::State& state) {
  time_comparison(state, giant_map(state.range(), 1), giant_map(state.range(), 2));
}
// "BigO" is the time for each N log N, and "RMS" how far the sizes stray from that.
BENCHMARK(unrelated_maps)
    ->RangeMultiplier(2)
    ->Range(1 << 13, 1 << 17)
    ->Complexity(benchmark::oNLogN)
    ->Unit(benchmark::kMillisecond);

/// The worst case for matching by distance: all objects are equal mines, and they crowd a few tiles.
void unrelated_heaps(benchmark::State& state) {
  const auto heap = [&](unsigned seed) {
    Map map = MapBuilder(editions::hota(9), 36).with(mine(Resource::ore), {});
    std::mt19937 random(seed);
    map.objects.resize(static_cast<std::size_t>(state.range()), Object(map.objects.front()));
    for (Object& object : map.objects)
      object.anchor = {static_cast<int>(2 * (random() % 8) + seed), static_cast<int>(random() % 16)};
    return map;
  };
  time_comparison(state, heap(1), heap(2));
}
BENCHMARK(unrelated_heaps)
    ->RangeMultiplier(2)
    ->Range(1 << 13, 1 << 17)
    ->Complexity(benchmark::oNLogN)
    ->Unit(benchmark::kMillisecond);

void three_way_merge(benchmark::State& state) {
  const Map base = giant_map(state.range(), 1);
  const Map ours = revision_of(base, 2);
  const Map theirs = revision_of(base, 3);
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(diff::merge(base, ours, theirs).conflicts.size());
}
BENCHMARK(three_way_merge)->Arg(65'000)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace h3m::test

BENCHMARK_MAIN();

// What the starts add to `h3mindex update`, on the corpus. The index has the reachability of each map anyway, so that
// is not timed.

#include <benchmark/benchmark.h>

#include <ctime>
#include <filesystem>
#include <string>

#include "benchmarks/against_zlib.hpp"
#include "h3m/analysis/balance/detail/balance.hpp"
#include "h3m/format/map_file.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

void balance_of_the_corpus(benchmark::State& state) {
  if (corpus_folder().empty()) return state.SkipWithError("no corpus of real maps; set H3M_CORPUS");
  Bytes room = room_to_inflate();
  std::clock_t ours = 0;
  std::clock_t zlib = 0;
  for ([[maybe_unused]] const auto round : state) {
    for (const auto& row : corpus_table("maps.tsv")) {
      const std::string content = file_content(corpus_folder() / row.at("file"));
      const Bytes file(content.begin(), content.end());
      const std::clock_t start = std::clock();
      if (!inflate_with_zlib(file, room)) continue;
      zlib += std::clock() - start;

      const Map map = read_map(file);
      const MapView view(map);
      const auto& reach = view.derived<Reachability>();
      benchmark::DoNotOptimize(reach.visitors(Position{}, Means::travel));
      const std::clock_t before = std::clock();
      benchmark::DoNotOptimize(detail::Balance(reach).starts().size());
      ours += std::clock() - before;
    }
  }
  state.counters["x_zlib"] = static_cast<double>(ours) / static_cast<double>(zlib);
}

BENCHMARK(balance_of_the_corpus)->Iterations(2)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace h3m::test

BENCHMARK_MAIN();

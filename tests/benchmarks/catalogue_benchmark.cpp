// h3mindex site on 10,000 generated maps, or on H3M_CATALOGUE_MAPS of them. Each time is the CPU time of the command,
// and `x_update` compares it with the update that made the index. `browser` has clock times from catalogue_times.py.

#include <benchmark/benchmark.h>

#include <cstdlib>
#include <sstream>
#include <string>
#include <vector>

#include "benchmarks/command_time.hpp"
#include "h3m/format/map_file.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"
#include "support/varied_map.hpp"

namespace h3m::test {
namespace {

/// Every fifth map is a relative of the one before. The texts are as long as those of real maps, and half are Cyrillic.
Map archive_map(int number) {
  Map map = varied_map(number - (number % 5 == 4 ? 1 : 0));
  std::string& text = map.header.description;
  text += ". " + text.substr(4, 80);
  for (char& letter : text) {
    if (number % 2 == 0 && letter >= 'a' && letter <= 'z') letter = static_cast<char>(letter - 'a' + 0xE0);
  }
  map.header.name = text.substr(4, 14) + ' ' + std::to_string(number);
  return map;
}

class IndexedArchive : public Scratch {
 public:
  IndexedArchive() {
    const char* chosen = std::getenv("H3M_CATALOGUE_MAPS");
    for (int number = chosen != nullptr ? std::stoi(chosen) : 10'000; number > 0; --number) add(number);
    const double before = cpu_seconds_of_commands();
    update();
    update_seconds = cpu_seconds_of_commands() - before;
  }

  void add(int number) const { write("maps/" + std::to_string(number) + ".h3m", write_map(archive_map(number))); }
  void update() const { run({"h3mindex", "update", "--encoding", "windows-1251", "maps"}); }
  Outcome site() const { return run({"h3mindex", "site", "-o", "site"}); }

  double update_seconds = 0;
};

const IndexedArchive& archive(bool with_site) {
  static const IndexedArchive made;
  if (with_site && !exists(made / "site")) made.site();
  return made;
}

void time_site(benchmark::State& state, const IndexedArchive& maps) {
  for ([[maybe_unused]] const auto iteration : state) {
    const double before = cpu_seconds_of_commands();
    const Outcome outcome = maps.site();
    const double seconds = cpu_seconds_of_commands() - before;
    if (outcome.status != 0) state.SkipWithError(outcome.err.c_str());
    state.SetIterationTime(seconds);
    state.counters["x_update"] = seconds / maps.update_seconds;
    state.SetLabel(lines_of(outcome.err).back());
  }
}

void first_run(benchmark::State& state) { time_site(state, archive(false)); }

void second_run(benchmark::State& state) { time_site(state, archive(true)); }

void one_new_map(benchmark::State& state) {
  archive(true).add(0);
  archive(true).update();
  time_site(state, archive(true));
}

void browser(benchmark::State& state) {
  for ([[maybe_unused]] const auto iteration : state) {
    const Outcome outcome =
        archive(true).run({"env", "PYTHONPATH=" + (source_folder() / "tests/viewer").string(), "/usr/bin/python3", "-B",
                           (source_folder() / "tests/benchmarks/catalogue_times.py").string(), "site"});
    if (outcome.status != 0) state.SkipWithError(outcome.err.c_str());
    std::istringstream lines(outcome.out);
    double milliseconds = 0;
    for (std::string name; lines >> name >> milliseconds;) state.counters[name] = milliseconds;
    state.SetIterationTime(state.counters["open_ms"] / 1000);
  }
}

BENCHMARK(first_run)->Iterations(1)->UseManualTime()->Unit(benchmark::kMillisecond);
BENCHMARK(second_run)->Iterations(1)->UseManualTime()->Unit(benchmark::kMillisecond);
BENCHMARK(one_new_map)->Iterations(1)->UseManualTime()->Unit(benchmark::kMillisecond);
BENCHMARK(browser)->Iterations(1)->UseManualTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace h3m::test

BENCHMARK_MAIN();

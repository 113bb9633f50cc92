// h3mindex on 100,000 distinct generated maps, or on H3M_INDEX_MAPS of them. Each time is the CPU time of the command,
// and `peak_MB` is the most memory that any command has had so far.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdlib>
#include <string>
#include <vector>

#include "benchmarks/command_time.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/index/detail/query/query.hpp"
#include "support/process.hpp"
#include "support/varied_map.hpp"

namespace h3m::test {
namespace {

constexpr int folders = 10;

int maps_in_a_folder() {
  const char* chosen = std::getenv("H3M_INDEX_MAPS");
  return (chosen != nullptr ? std::stoi(chosen) : 100'000) / folders;
}

const Scratch& collection() {
  static const Scratch scratch;
  static int written = 0;
  for (; written < folders * maps_in_a_folder(); ++written) {
    scratch.write("maps/" + std::to_string(written % folders) + '/' + std::to_string(written) + ".h3m",
                  write_map(varied_map(written)));
  }
  return scratch;
}

/// Returns the seconds of one run.
double measure(benchmark::State& state, const std::vector<std::string>& command) {
  const Scratch& scratch = collection();
  double seconds = 0;
  for ([[maybe_unused]] const auto iteration : state) {
    const double before = cpu_seconds_of_commands();
    const Outcome outcome = scratch.run(command);
    seconds = cpu_seconds_of_commands() - before;
    state.SetIterationTime(seconds);
    if (outcome.status != 0) state.SkipWithError(outcome.err.c_str());
    state.counters["lines"] = static_cast<double>(std::count(outcome.out.begin(), outcome.out.end(), '\n'));
  }
  state.counters["peak_MB"] = static_cast<double>(usage_of_commands().ru_maxrss) / 1024;
  return seconds;
}

void first_update(benchmark::State& state, int folders_used) {
  const std::string database = folders_used == folders ? "maps.db" : std::to_string(folders_used) + ".db";
  std::vector<std::string> command{"h3mindex", "update", "--db", database};
  for (int folder = 0; folder < folders_used; ++folder) command.push_back("maps/" + std::to_string(folder));
  const double seconds = measure(state, command);
  const double maps = folders_used * maps_in_a_folder();
  state.counters["ms_per_map"] = 1000 * seconds / maps;
  state.counters["bytes_per_map"] = static_cast<double>(file_size(collection() / database)) / maps;
}

void on_full_index(benchmark::State& state, const std::vector<std::string>& command) {
  if (!exists(collection() / "maps.db")) collection().run({"h3mindex", "update", "maps"});
  measure(state, command);
}

/// The new map is compared with all others, to find its family.
void update_with_one_more(benchmark::State& state, const std::vector<std::string>& command) {
  if (!exists(collection() / "maps.db")) collection().run({"h3mindex", "update", "maps"});
  collection().write("new.h3m", write_map(varied_map(folders * maps_in_a_folder())));
  measure(state, command);
}

template <class Function, class Argument>
void add(const std::string& name, Function function, const Argument& argument) {
  benchmark::RegisterBenchmark(name.c_str(), function, argument)
      ->Iterations(1)
      ->UseManualTime()
      ->Unit(benchmark::kMillisecond);
}

void add_all() {
  using Words = std::vector<std::string>;
  for (const int used : {1, 3, folders}) add("update/" + std::to_string(used * maps_in_a_folder()), first_update, used);
  add("update_again", on_full_index, Words{"h3mindex", "update", "maps"});
  add("update_one_more", update_with_one_more, Words{"h3mindex", "update", "new.h3m"});
  for (const index::SavedQuery& query : index::saved_queries()) {
    const std::string name(query.name);
    add("query/" + name, on_full_index, Words{"h3mindex", "query", name});
  }
  add("search", on_full_index, Words{"h3mindex", "search", "--limit", "50", "the", "kamo"});
  add("search_by_map", on_full_index, Words{"h3mindex", "search", "--by-map", "--limit", "50", "the", "kamo"});
  add("search_exact", on_full_index, Words{"h3mindex", "search", "--exact", "--limit", "50", "the", "kamo"});
  add("similar", on_full_index, Words{"h3mindex", "similar", "maps/0/0.h3m"});
  add("dupes", on_full_index, Words{"h3mindex", "dupes"});
}

}  // namespace
}  // namespace h3m::test

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  h3m::test::add_all();
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}

// Times each job on one thread over a folder of maps, as a multiple of zlib's time to inflate them ("x_zlib").
//
//     collection_benchmark FOLDER

#include <cstdio>

#include "benchmarks/against_zlib.hpp"
#include "h3m/diff/compare.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/index/update.hpp"
#include "h3m/lint/linter.hpp"
#include "h3m/rules/builtin.hpp"
#include "h3m/source/load.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

/// The maps of the folder that are plain gzip, copied so that the index sees the same files as the other jobs.
struct Collection {
  Scratch scratch;
  std::vector<Bytes> files;
  std::vector<LoadedMap> maps;

  explicit Collection(const std::string& folder) {
    Bytes room = room_to_inflate();
    for_each_file(
        {&folder, 1}, {}, [](const InputFile& file) { return file; },
        [&](const InputFile& file) {
          LoadedFile loaded = load_file(file);
          const Bytes bytes(file.content.bytes().begin(), file.content.bytes().end());
          if (loaded.campaign || loaded.maps.empty() || !inflate_with_zlib(bytes, room)) return;
          scratch.write("maps/" + std::to_string(files.size()) + ".h3m", bytes);
          files.push_back(bytes);
          maps.push_back(std::move(loaded.maps.front()));
        });
  }
};

void register_jobs(const Collection& all, const lint::Linter& linter) {
  const auto add = [&](const char* name, auto job) {
    benchmark::RegisterBenchmark(name,
                                 [&all, job](benchmark::State& state) { time_against_zlib(state, all.files, job); })
        ->Unit(benchmark::kMillisecond)
        ->Iterations(3);
  };
  const auto each = [&](auto job) {
    return [&all, job] {
      for (std::size_t index = 0; index < all.files.size(); ++index)
        benchmark::DoNotOptimize(job(all.files[index], all.maps[index]));
    };
  };
  add("read", each([](const Bytes& file, const LoadedMap&) { return read_map(file).objects.size(); }));
  add("write_uncompressed",
      each([](const Bytes&, const LoadedMap& loaded) { return write_map_data(loaded.map).size(); }));
  add("lint_after_reading",
      each([&linter](const Bytes&, const LoadedMap& loaded) { return linter.check(loaded).findings.size(); }));
  add("diff_after_reading", each([](const Bytes&, const LoadedMap& loaded) {
        Map revised = loaded.map;
        if (!revised.objects.empty()) revised.objects.front().anchor.x ^= 1;
        return diff::compare(loaded.map, loaded.text, revised, loaded.text).size();
      }));
  add("index_from_files", [&all, &linter] {
    const Scratch database;
    const std::string folder = all.scratch / "maps";
    index::update(database / "maps.db", {&folder, 1}, linter.rules(), {.walk = {.jobs = 1}});
  });
}

}  // namespace
}  // namespace h3m::test

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  if (argc != 2) throw h3m::Error("usage: collection_benchmark FOLDER");
  const h3m::test::Collection collection(argv[1]);
  if (collection.files.empty()) throw h3m::Error("the folder holds no compressed maps");
  const h3m::lint::Linter linter(h3m::lint::builtin_rules());
  h3m::test::register_jobs(collection, linter);
  benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}

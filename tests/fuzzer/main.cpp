// The libFuzzer entry points. H3MKIT_FUZZ_TARGET names the reader; the last argument is the folder of inputs, into
// which the seeds are written first.

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>

#include "fuzz/targets.hpp"

namespace {

const h3m::test::FuzzTarget* chosen = nullptr;

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* argc, char*** argv) {
  const char* name = std::getenv("H3MKIT_FUZZ_TARGET");
  for (const h3m::test::FuzzTarget& target : h3m::test::fuzz_targets()) {
    if (name != nullptr && target.name == name) chosen = &target;
  }
  if (chosen == nullptr) {
    std::fputs("set H3MKIT_FUZZ_TARGET to map, campaign, json, lod, po, vcmi, pcx or def\n", stderr);
    std::exit(2);
  }
  const std::filesystem::path folder = (*argv)[*argc - 1];
  if (!std::filesystem::is_directory(folder)) return 0;
  for (int number = 0; const h3m::Bytes& seed : chosen->seeds())
    std::ofstream(folder / ("seed-" + std::to_string(++number)), std::ios::binary) << h3m::as_chars(seed);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen->run({data, size});
  return 0;
}

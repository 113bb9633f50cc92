#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "h3m/source/load.hpp"
#include "support/packs.hpp"
#include "support/process.hpp"

namespace h3m::test {

/// A test that lays out files in a scratch folder, which is the current one while it runs.
class Collection : public testing::Test {
 protected:
  Collection() { std::filesystem::current_path(scratch.path()); }
  ~Collection() override { std::filesystem::current_path(before_); }

  /// A line for each map, "PATH = NAME", and for each failure, "PATH: MESSAGE".
  std::vector<std::string> walk(const std::vector<std::string>& paths, const WalkOptions& options = {.jobs = 2}) {
    std::vector<std::string> lines;
    summary = for_each_map(
        paths, options,
        [](const LoadedMap& loaded) { return loaded.path + " = " + loaded.text(loaded.map.header.name); },
        [&](std::string line) { lines.push_back(std::move(line)); },
        [&](const LoadFailure& failure) { lines.push_back(failure.path + ": " + failure.error.what()); });
    return lines;
  }

  Scratch scratch;
  WalkSummary summary;  ///< Of the last walk.

 private:
  std::filesystem::path before_ = std::filesystem::current_path();
};

/// A line of `walk` for a failure at that path.
inline testing::Matcher<std::string> Fails(const std::string& path, const std::string& cause) {
  return testing::AllOf(testing::StartsWith(path + ": "), testing::HasSubstr(cause));
}

}  // namespace h3m::test

// Runs the `console` blocks of the README and the manual. A line that begins with "$ " is a command, the lines after it
// are its standard output and then its standard error, and "..." stands for any number of lines.

#include <gtest/gtest.h>

#include <algorithm>
#include <span>

#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

struct Example {
  std::string command;
  std::vector<std::string> output;
};

std::vector<Example> examples_in(const std::string& page) {
  std::vector<Example> examples;
  bool in_block = false;
  for (const std::string& line : lines_of(page)) {
    if (line.starts_with("```")) {
      in_block = line == "```console";
    } else if (in_block && line.starts_with("$ ")) {
      examples.push_back({line.substr(2)});
    } else if (in_block && !examples.empty() && examples.back().command.ends_with('\\')) {
      examples.back().command += "\n" + line;
    } else if (in_block && !examples.empty()) {
      examples.back().output.push_back(line);
    }
  }
  return examples;
}

bool lines_match(std::span<const std::string> shown, std::span<const std::string> printed) {
  if (shown.empty()) return printed.empty();
  if (shown.front() != "...")
    return !printed.empty() && shown.front() == printed.front() && lines_match(shown.subspan(1), printed.subspan(1));
  for (std::size_t skipped = 0; skipped <= printed.size(); ++skipped) {
    if (lines_match(shown.subspan(1), printed.subspan(skipped))) return true;
  }
  return false;
}

std::vector<std::string> pages() {
  std::vector<std::string> names{"README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(source_folder() / "docs")) {
    if (entry.path().extension() == ".md") names.push_back("docs/" + entry.path().filename().string());
  }
  std::sort(names.begin(), names.end());
  return names;
}

TEST(Manual, EveryExamplePrintsWhatItShows) {
  std::size_t count = 0;
  for (const std::string& page : pages()) {
    const Scratch scratch;
    std::filesystem::copy(source_folder() / "samples", scratch / "samples");
    std::filesystem::create_directory_symlink(source_folder() / "rules", scratch / "rules");
    for (Example& example : examples_in(file_content(source_folder() / page))) {
      if (example.command.starts_with("./run ")) example.command.erase(0, 6);
      const Outcome outcome = scratch.run({"sh", "-c", example.command});
      const std::string printed = outcome.out + outcome.err;
      EXPECT_TRUE(lines_match(example.output, lines_of(printed))) << page << "\n$ " << example.command << "\n"
                                                                  << printed.substr(0, 4000);
      ++count;
    }
  }
  EXPECT_GT(count, 0U);
}

TEST(Manual, EveryLinkLeadsToAFile) {
  for (const std::string& page : pages()) {
    const std::filesystem::path path = source_folder() / page;
    const std::string text = file_content(path);
    for (std::size_t at = text.find("]("); at != std::string::npos; at = text.find("](", at + 2)) {
      const std::string target = text.substr(at + 2, text.find_first_of(")#", at) - at - 2);
      EXPECT_TRUE(target.starts_with("http") || std::filesystem::exists(path.parent_path() / target))
          << page << ": " << target;
    }
  }
}

}  // namespace
}  // namespace h3m::test

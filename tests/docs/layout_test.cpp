// Holds the sources to what docs/architecture.md and docs/library.md say of them.

#include <gmock/gmock.h>

#include <algorithm>
#include <map>

#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

namespace fs = std::filesystem;

/// Each piece of the text that follows `open`, up to the next `close`.
std::vector<std::string> pieces_between(const std::string& text, const std::string& open, char close) {
  std::vector<std::string> pieces;
  for (std::size_t at = 0; (at = text.find(open, at)) != std::string::npos;) {
    at += open.size();
    pieces.push_back(text.substr(at, text.find(close, at) - at));
    at += pieces.back().size() + 1;
  }
  return pieces;
}

/// The C++ files in a folder of the checkout, by their path from it, with what each includes from `h3m/`.
/// Headers that only forward an old path are left out.
std::map<std::string, std::vector<std::string>> includes_in(const std::string& folder) {
  std::map<std::string, std::vector<std::string>> includes;
  for (const fs::path& file : fs::recursive_directory_iterator(source_folder() / folder)) {
    if (file.extension() != ".hpp" && file.extension() != ".cpp") continue;
    if (file_content(file).find("// This header has moved.") != std::string::npos) continue;
    includes[file.lexically_relative(source_folder() / folder).generic_string()] =
        pieces_between(file_content(file), "#include \"h3m/", '"');
  }
  return includes;
}

bool is_detail(const std::string& path) { return ("/" + path).find("/detail/") != std::string::npos; }

std::map<std::string, std::vector<std::string>> installed_headers() {
  auto headers = includes_in("lib/h3m");
  headers.merge(includes_in("rules/include/h3m"));
  std::erase_if(headers, [](const auto& file) { return is_detail(file.first) || !file.first.ends_with(".hpp"); });
  return headers;
}

/// The folders in the first column of the table, from the top down.
std::vector<std::string> documented_layers() {
  std::vector<std::string> layers;
  for (const std::string& cell : pieces_between(file_content(source_folder() / "docs/architecture.md"), "\n| ", '|')) {
    for (const std::string& folder : pieces_between(cell, "`", '`'))
      layers.push_back((fs::path(folder) / "").parent_path().filename().string());
  }
  return layers;
}

TEST(Layout, IncludesRunOneWay) {
  const std::vector<std::string> layers = documented_layers();
  const auto depth_of = [&](const std::string& path) {
    const std::size_t slash = path.find('/');
    const auto layer = std::find(layers.begin(), layers.end(), slash == path.npos ? "detail" : path.substr(0, slash));
    EXPECT_TRUE(layer != layers.end()) << path << " is in no folder of docs/architecture.md";
    return layer - layers.begin();
  };
  const auto library = includes_in("lib/h3m");
  ASSERT_THAT(library.at("model/map.cpp"), testing::Contains("model/map.hpp"));
  for (const auto& [file, includes] : library) {
    for (const std::string& header : includes) EXPECT_LE(depth_of(file), depth_of(header)) << file << ": " << header;
  }
}

TEST(Layout, NoInstalledHeaderIncludesADetail) {
  for (const auto& [file, includes] : installed_headers()) {
    for (const std::string& header : includes) EXPECT_FALSE(is_detail(header)) << file << ": " << header;
  }
}

TEST(Layout, TheManualListsTheInstalledHeaders) {
  const auto is_listed_singly = [](const std::string& name) {
    return name.ends_with(".hpp") && !name.starts_with("model/");
  };
  std::vector<std::string> installed;
  for (const auto& [file, includes] : installed_headers()) {
    if (is_listed_singly(file)) installed.push_back(file);
  }
  std::vector<std::string> listed;
  for (const std::string& row : pieces_between(file_content(source_folder() / "docs/library.md"), " | ", '\n')) {
    for (const std::string& name : pieces_between(row, "`", '`')) {
      if (is_listed_singly(name)) listed.push_back(name);
    }
  }
  std::sort(listed.begin(), listed.end());
  EXPECT_EQ(listed, installed);
}

}  // namespace
}  // namespace h3m::test

#include <gmock/gmock.h>

#include <map>
#include <set>

#include "h3m/source/detail/location.hpp"
#include "h3m/source/load.hpp"
#include "h3m/source/paths.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

std::string in_corpus(const std::string& path) { return to_utf8(corpus_folder()) + "/" + path; }

std::string corpus_relative(const std::string& path) { return path.substr(in_corpus("").size()); }

TEST(CorpusInputs, EveryPathInThePacksAppearsExactlySoAndOpensItsFile) {
  SKIP_WITHOUT_CORPUS();
  std::vector<std::string> expected;
  for (const auto& row : corpus_table("packs.tsv")) {
    expected.push_back(in_corpus(row.at("path")));
    EXPECT_TRUE(as_chars(open_input(expected.back()).content.bytes()) == file_content(in_corpus(row.at("same_as"))))
        << row.at("path");
  }
  std::vector<std::string> shown;
  for_each_file(
      {{in_corpus("packs")}}, {}, [](const InputFile& file) { return file.path; },
      [&](std::string path) { shown.push_back(std::move(path)); });
  EXPECT_THAT(shown, testing::UnorderedElementsAreArray(expected));
}

TEST(CorpusInputs, TheLodOfCampaignsYieldsAllSixWithTheirMaps) {
  SKIP_WITHOUT_CORPUS();
  const WalkSummary summary = for_each_file(
      {{in_corpus("archives/308c18cde896.lod")}}, {}, [](const InputFile& file) { return load_file(file); },
      [](const LoadedFile& file) {
        ASSERT_NE(file.campaign, nullptr);
        const auto& scenarios = file.campaign->header.scenarios;
        EXPECT_EQ(file.maps.size(), std::count_if(scenarios.begin(), scenarios.end(), std::mem_fn(&Scenario::has_map)));
        EXPECT_FALSE(file.maps.empty());
      });
  EXPECT_EQ(summary.files, 6);
}

struct DecodedMap {
  std::string path;
  std::string name;
  std::string encoding;
};

double share_as_labelled(const std::map<std::string, DecodedMap>& maps, const std::string& column,
                         std::string DecodedMap::* value) {
  double labelled = 0;
  double right = 0;
  for (const auto& row : corpus_table("maps.tsv")) {
    if (row.at(column).empty()) continue;
    ++labelled;
    if (maps.at(row.at("file")).*value == row.at(column)) ++right;
  }
  return right / labelled;
}

TEST(CorpusInputs, EveryFileIsAccountedForAndItsTextIsReadRight) {
  SKIP_WITHOUT_CORPUS();
  std::map<std::string, DecodedMap> maps;
  std::set<std::string> accounted_for;
  const auto account = [&](const std::string& path) { accounted_for.insert(path.substr(0, path.find(inside))); };
  for_each_map(
      {{to_utf8(corpus_folder())}}, {.on_archive_without_maps = [&](const DiskFile& file) { account(file.path); }},
      [](const LoadedMap& loaded) {
        return DecodedMap{loaded.path, loaded.text(loaded.map.header.name), std::string(label(loaded.text.encoding()))};
      },
      [&](const DecodedMap& map) {
        account(map.path);
        maps[corpus_relative(map.path)] = map;
      },
      [&](const LoadFailure& failure) { account(failure.path); });

  for (const auto& entry : std::filesystem::recursive_directory_iterator(corpus_folder())) {
    const bool is_key = entry.path().extension() == ".tsv" || entry.path().extension() == ".md";
    EXPECT_TRUE(entry.is_directory() || is_key || accounted_for.contains(to_utf8(entry.path()))) << entry.path();
  }
  EXPECT_GE(share_as_labelled(maps, "name", &DecodedMap::name), 0.995);
  EXPECT_GE(share_as_labelled(maps, "encoding", &DecodedMap::encoding), 0.995);
}

}  // namespace
}  // namespace h3m::test

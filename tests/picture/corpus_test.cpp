#include <gmock/gmock.h>

#include <map>

#include "h3m/game/def.hpp"
#include "h3m/game/pcx.hpp"
#include "h3m/source/detail/extract/extraction.hpp"
#include "h3m/text/detail/utf8.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

std::vector<std::filesystem::path> real_archives() {
  return {std::filesystem::directory_iterator(corpus_folder() / "archives"), {}};
}

TEST(PictureCorpus, EveryArchiveListsOrIsNamedForWhatItIs) {
  SKIP_WITHOUT_CORPUS();
  const Scratch scratch;
  for (const std::filesystem::path& archive : real_archives()) {
    const Outcome outcome = scratch.run({"h3m", "list", archive});
    if (archive.extension() == ".vmap") {
      EXPECT_THAT(outcome.err, HasSubstr("VCMI map"));
      continue;
    }
    EXPECT_NE(outcome.out, "") << archive;
    const bool has_damaged_entry = archive.stem() == "11151bd037e6";
    EXPECT_EQ(outcome.status, has_damaged_entry ? 1 : 0) << outcome.err;
  }
}

/// Decodes the pictures of an archive, and counts them: "pcx", "coding 1", "damaged".
void count_pictures(ArchiveReader& archive, std::map<std::string, int>& counts) {
  while (const std::optional<ArchiveMember> member = archive.next()) {
    const std::string name = ascii_lower(member->name);
    try {
      const Bytes content = archive.read();
      if (name.ends_with(".pcx") && decode_pcx(content).width() > 0) ++counts["pcx"];
      if (!name.ends_with(".def")) continue;
      for (const DefFrame& frame : read_def_frames(content)) {
        if (decode_def_frame(content, frame).width() > 0)
          ++counts["coding " + std::to_string(content.at(frame.offset + 4))];
      }
    } catch (const Error&) {
      ++counts["damaged"];
    }
  }
}

TEST(PictureCorpus, EveryPictureAndFrameDecodes) {
  SKIP_WITHOUT_CORPUS();
  std::map<std::string, int> counts;
  for (const std::filesystem::path& path : real_archives()) {
    if (path.extension() != ".vmap") count_pictures(*open_as_archive(open_input(path.string())), counts);
  }
  EXPECT_EQ(counts, (std::map<std::string, int>{
                        {"coding 1", 300}, {"coding 2", 34}, {"coding 3", 151}, {"damaged", 1}, {"pcx", 123}}));
}

TEST(PictureCorpus, ExtractThenPackChangesNoByte) {
  SKIP_WITHOUT_CORPUS();
  for (const auto& row : corpus_table("campaigns.tsv")) {
    const Scratch scratch;
    const std::filesystem::path campaign = corpus_folder() / row.at("file");
    EXPECT_THAT(scratch.run({"h3m", "extract", campaign, "-o", "maps"}).err,
                testing::StartsWith(row.at("maps") + " file"));
    ASSERT_EQ(scratch.run({"h3m", "pack", campaign, "maps", "-o", "new.h3c"}).status, 0) << campaign;
    EXPECT_TRUE(scratch.read("new.h3c") == file_content(campaign)) << campaign;
  }
}

TEST(PictureCorpus, EveryLevelOfEveryMapGetsAMinimap) {
  SKIP_WITHOUT_CORPUS();
  int levels = 0;
  for (const auto& row : corpus_table("maps.tsv")) levels += std::stoi(row.at("levels"));
  const Scratch scratch;
  const Outcome outcome = scratch.run(
      {"h3m", "minimap", corpus_folder() / "official", corpus_folder() / "maps", "--scale", "1", "-o", "out"});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(std::ssize(lines_of(scratch.run({"find", "out", "-name", "*.png"}).out)), levels);
}

}  // namespace
}  // namespace h3m::test

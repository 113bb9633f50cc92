#include <sys/stat.h>
#include <unistd.h>

#include "source/collection.hpp"

namespace h3m::test {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::IsEmpty;
using Folders = Collection;

TEST_F(Folders, MapsAreFoundByExtensionInAnyCaseAndInOrder) {
  scratch.write("maps/z.H3M", map_file_named("Z"));
  scratch.write("maps/deep/er/b.tut", map_file_named("B"));
  scratch.write("maps/a.H3c", campaign_file_of({"One", "Two"}));
  EXPECT_THAT(walk({"maps/"}),
              ElementsAre("maps/a.H3c!/1 = One", "maps/a.H3c!/2 = Two", "maps/deep/er/b.tut = B", "maps/z.H3M = Z"));
  EXPECT_EQ(summary.files, 3);
  EXPECT_EQ(summary.unreadable, 0);
}

TEST_F(Folders, ClutterIsPassedOver) {
  for (const char* name : {"readme.txt", "map.png", "._a.h3m", "__MACOSX/a.h3m", ".git/lfs/a.h3m", "a.h3m.bak"}) {
    scratch.write(std::string("maps/") + name, "clutter");
  }
  scratch.write("maps/folder.h3m/a.h3m", map_file_named("A"));
  EXPECT_THAT(walk({"maps"}), ElementsAre("maps/folder.h3m/a.h3m = A"));
}

TEST_F(Folders, AFileNamedDirectlyIsJudgedByItsContent) {
  scratch.write("download", map_file_named("A"));
  scratch.write("b.zip", campaign_file_of({"B"}));
  scratch.write("c.h3m", zip_of({{"c.h3m", map_file_named("C")}}));
  scratch.write("d.bin", tar_gz_of({{"d.h3m", map_file_named("D")}}));
  EXPECT_THAT(walk({"download", "b.zip", "c.h3m", "d.bin"}),
              ElementsAre("download = A", "b.zip!/1 = B", "c.h3m!/c.h3m = C", "d.bin!/d.h3m = D"));
}

TEST_F(Folders, EachFailedDownloadIsNamedAndTheRunGoesOn) {
  const std::string map = map_file_named("Sound");
  scratch.write("1.h3m", "");
  scratch.write("2.h3m", map.substr(0, map.size() / 2));
  scratch.write("3.zip", "<!DOCTYPE html><html>404</html>");
  scratch.write("4.h3m", "version https://git-lfs.github.com/spec/v1\n");
  scratch.write("5.h3m", map);
  EXPECT_THAT(walk({"."}), ElementsAre(Fails("./1.h3m", "empty"), Fails("./2.h3m", "cut off"), Fails("./3.zip", "HTML"),
                                       Fails("./4.h3m", "Git LFS"), "./5.h3m = Sound"));
  EXPECT_EQ(summary.unreadable, 4);
}

TEST_F(Folders, LinksAreFollowedButNoFolderIsListedTwice) {
  scratch.write("maps/real/a.h3m", map_file_named("A"));
  scratch.write("elsewhere/b.h3m", map_file_named("B"));
  fs::create_directory_symlink("real", "maps/alias");
  fs::create_directory_symlink("../..", "maps/real/up");
  fs::create_directory_symlink("../elsewhere", "maps/out");
  fs::create_directory_symlink("../elsewhere", "maps/out2");
  fs::create_directory_symlink(".", "elsewhere/self");
  EXPECT_THAT(walk({"maps"}), ElementsAre("maps/out/b.h3m = B", "maps/real/a.h3m = A"));
}

TEST_F(Folders, BrokenLinksAndPipesAreReportedWithoutWaiting) {
  fs::create_symlink("gone", "a.h3m");
  fs::create_symlink("b.h3m", "b.h3m");
  ASSERT_EQ(mkfifo("c.h3m", 0600), 0);
  EXPECT_THAT(walk({"."}), ElementsAre(Fails("./a.h3m", "link points to a file that is not there"),
                                       Fails("./b.h3m", "symbolic links"), Fails("./c.h3m", "pipe")));
}

TEST_F(Folders, WhatMayNotBeReadIsReported) {
  fs::permissions(scratch.write("maps/a.h3m", map_file_named("A")), fs::perms::none);
  fs::permissions(scratch.write("maps/b/b.h3m", map_file_named("B")).parent_path(), fs::perms::none);
  for (const char* folder : {".", "maps"}) fs::permissions(folder, fs::perms::all);
  // Root may read anything, so it becomes nobody for this walk.
  const uid_t user = geteuid();
  if (user == 0 && seteuid(65534) != 0) GTEST_SKIP() << "cannot give up root";
  const std::vector<std::string> lines = walk({"maps"});
  ASSERT_EQ(seteuid(user), 0);
  fs::permissions("maps/b", fs::perms::owner_all);
  EXPECT_THAT(lines, ElementsAre(Fails("maps/a.h3m", "permission denied"), Fails("maps/b", "folder cannot be read")));
}

TEST_F(Folders, MissingPathsAndPathsWithoutMapsAreAccountedFor) {
  scratch.write("empty/readme.txt", "");
  scratch.write("a.h3m", map_file_named("A"));
  EXPECT_THAT(walk({"gone", "empty", "a.h3m"}), ElementsAre("a.h3m = A"));
  ASSERT_EQ(summary.missing.size(), 1);
  EXPECT_STREQ(summary.missing[0].what(), "gone: no such file or folder");
  EXPECT_THAT(summary.without_maps, ElementsAre("empty"));
}

TEST_F(Folders, ANameThatIsNotUtf8IsShownInAFormThatOpensIt) {
  scratch.write("\xCA\xE0/100%41 \xFF.h3m", map_file_named("A"));
  const std::string shown = "./%CA%E0/100%41 %FF.h3m";
  EXPECT_THAT(walk({"."}), ElementsAre(shown + " = A"));
  EXPECT_THAT(walk({shown}), ElementsAre(shown + " = A"));
  EXPECT_THAT(walk({"./\xCA\xE0"}), ElementsAre(shown + " = A"));
}

TEST_F(Folders, AFolderMayEndInAnExclamationMark) {
  scratch.write("Wow!/saga.h3c", campaign_file_of({"One", "Two"}));
  EXPECT_THAT(walk({"Wow!/saga.h3c!/2"}), ElementsAre("Wow!/saga.h3c!/2 = Two"));
}

TEST_F(Folders, ASkippedFileIsNotOpenedAndItsFolderIsNotEmpty) {
  scratch.write("maps/a.h3m", "not a map");
  DiskFile asked;
  const auto skip = [&](const DiskFile& file) {
    asked = file;
    return true;
  };
  EXPECT_THAT(walk({"maps"}, {.skip = skip}), IsEmpty());
  EXPECT_EQ(asked.path, "maps/a.h3m");
  EXPECT_EQ(asked.size, 9);
  EXPECT_NEAR(static_cast<double>(asked.modified) / 1e9, static_cast<double>(time(nullptr)), 3600);
  EXPECT_EQ(summary.skipped, 1);
  EXPECT_THAT(summary.without_maps, IsEmpty());
}

TEST_F(Folders, AnErrorOfTheSkipHookIsNotBlamedOnAFolder) {
  for (const char* name : {"maps/a.h3m", "maps/old/b.h3m"}) scratch.write(name, map_file_named("A"));
  const auto skip = [](const DiskFile& file) {
    if (file.path.ends_with("b.h3m")) throw Error("the hook failed");
    return false;
  };
  EXPECT_THAT(walk({"maps"}, {.skip = skip}), testing::ElementsAre("maps/a.h3m = A"));
  ASSERT_EQ(summary.missing.size(), 1);
  EXPECT_STREQ(summary.missing[0].what(), "the hook failed");
}

}  // namespace
}  // namespace h3m::test

#include "h3m/source/detail/files/file_names.hpp"

#include <gtest/gtest.h>

#include "h3m/text/detail/utf8.hpp"

namespace h3m::test {
namespace {

TEST(SafeRelativePath, OrdinaryNamesStay) {
  for (const char* name : {"AVWangl.def", "Maps/Две реки (v2).h3m", ".hidden", "console.txt", "com10", "a..b"}) {
    EXPECT_EQ(safe_relative_path(name), name);
  }
}

TEST(SafeRelativePath, NoNameLeavesItsFolder) {
  EXPECT_EQ(safe_relative_path("../../a.txt"), "a.txt");
  EXPECT_EQ(safe_relative_path("/etc//./a"), "etc/a");
  EXPECT_EQ(safe_relative_path("..\\..\\a.txt"), "a.txt");
  EXPECT_EQ(safe_relative_path("C:\\Games\\a.txt"), "C_/Games/a.txt");
  EXPECT_EQ(safe_relative_path("\\\\server\\share\\a"), "server/share/a");
  EXPECT_EQ(safe_relative_path(".. /.../a"), ".._/.._/a");
  EXPECT_EQ(safe_relative_path(".."), "_");
  EXPECT_EQ(safe_relative_path(""), "_");
}

TEST(SafeRelativePath, NoNameIsSpecialOnWindows) {
  EXPECT_EQ(safe_relative_path("NUL"), "_NUL");
  EXPECT_EQ(safe_relative_path("a/con .tar.gz"), "a/_con .tar.gz");
  EXPECT_EQ(safe_relative_path("Com1.def"), "_Com1.def");
  EXPECT_EQ(safe_relative_path("lpt²"), "_lpt²");
  EXPECT_EQ(safe_relative_path("a.txt:stream"), "a.txt_stream");
  EXPECT_EQ(safe_relative_path("why?*<>|\"."), "why_______");
}

TEST(SafeRelativePath, ControlsAndInvalidBytesAreReplaced) {
  EXPECT_EQ(safe_relative_path(std::string("a\0b\n\x1B\xFF.txt", 10)), "a_b___.txt");
}

TEST(SafeRelativePath, NothingLandsInARepositorysOwnFolder) {
  EXPECT_EQ(safe_relative_path(".GIT/hooks/pre-commit"), "_.GIT/hooks/pre-commit");
}

TEST(SafeRelativePath, ALongNameIsCutBetweenCharactersAndKeepsItsExtension) {
  std::string name;
  for (int i = 0; i < 200; ++i) name += "河";
  const std::string safe = safe_relative_path(name + ".h3m");
  EXPECT_LT(safe.size(), 220U);
  EXPECT_TRUE(is_valid_utf8(safe));
  EXPECT_TRUE(safe.ends_with("河.h3m"));
}

TEST(OutputNames, NamesThatWouldCollideAreNumbered) {
  OutputNames names;
  EXPECT_EQ(names.claim("a.def"), "a.def");
  EXPECT_EQ(names.claim("a~2.def"), "a~2.def");
  EXPECT_EQ(names.claim("A.DEF"), "A~3.DEF");
  EXPECT_EQ(names.claim("../a.def"), "a~4.def");
  EXPECT_EQ(names.claim("v1.2/a"), "v1.2/a");
  EXPECT_EQ(names.claim("v1.2/a"), "v1.2/a~2");
}

}  // namespace
}  // namespace h3m::test

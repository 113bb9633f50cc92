// A system that is too old gets a message that says so. Small scripts stand in for the programs of such a system.

#include <gmock/gmock.h>

#include <filesystem>
#include <string>

#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// A copy of `./run` whose PATH has only a few shell tools and the programs that the test adds.
class RunScript : public testing::Test {
 protected:
  RunScript() {
    scratch.write("run", file_content(source_folder() / "run"));
    scratch.run({"sh", "-c", "mkdir bin; for p in bash dirname env grep mkdir; do ln -s $(command -v $p) bin; done"});
  }

  void add_program(const std::string& name, const std::string& script) const {
    permissions(scratch.write("bin/" + name, "#!/bin/sh\n" + script + "\n"), std::filesystem::perms::owner_all);
  }

  /// A package manager that has installed nothing, and offers this version of CMake.
  void add_apt(const std::string& version) const {
    add_program("dpkg-query", "exit 1");
    add_program("apt-cache", "echo cmake:; echo '  Installed: (none)'; echo '  Candidate: " + version + "'");
    add_program("apt-get", "echo apt-get was called; exit 1");
    add_program("sudo", "exec \"$@\"");
  }

  [[nodiscard]] Outcome run() const {
    return scratch.run({"env", "PATH=" + (scratch / "bin").string(), "bash", "run", "h3mlint", "samples"});
  }

  Scratch scratch;
};

TEST_F(RunScript, InstallsNothingOnUbuntu2204) {
  add_apt("3.22.1-1ubuntu1.22.04.2");
  const Outcome outcome = run();
  EXPECT_EQ(outcome.status, 2);
  EXPECT_EQ(outcome.err,
            "run: h3mkit needs CMake 3.25 or newer, and this system has CMake 3.22.1. Debian 12 and Ubuntu 24.04 are "
            "new enough; Ubuntu 22.04 is not. See docs/install.md.\n");
}

TEST_F(RunScript, RefusesAnOldCMakeOnASystemWithoutApt) {
  add_program("cmake", "echo cmake version 3.24.4");
  const Outcome outcome = run();
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("this system has CMake 3.24.4."));
}

TEST_F(RunScript, GoesOnWhereThePackagesAreNewEnoughOrNotKnownYet) {
  for (const char* version : {"3.25.1-1", "4.0.3-2", "(none)"}) {
    add_apt(version);
    EXPECT_THAT(run().err, AllOf(HasSubstr("apt-get was called"), Not(HasSubstr("needs CMake")))) << version;
  }
}

TEST_F(RunScript, TakesANewerCMakeThatTheUserHasInstalled) {
  add_apt("3.22.1-1ubuntu1.22.04.2");
  add_program("cmake", "echo cmake version 3.31.6");
  EXPECT_THAT(run().err, HasSubstr("apt-get was called"));
}

TEST(CMakeFiles, NameACMakeThatIsTooOld) {
  const Scratch scratch;
  scratch.write("old.cmake", "set(CMAKE_VERSION 3.22.1)\ninclude(\"${checkout}/CMakeLists.txt\")\n");
  const Outcome outcome = scratch.run({"cmake", "-Dcheckout=" + source_folder().string(), "-P", "old.cmake"});
  EXPECT_NE(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("h3mkit needs CMake 3.25 or newer, and this is CMake 3.22.1."));
}

TEST(CMakeFiles, HavePresetsThatAnOldCMakeCanRead) {
  // CMake 3.22 stops at a higher version with "Unrecognized version field", before it can show the message above.
  EXPECT_THAT(file_content(source_folder() / "CMakePresets.json"), HasSubstr("\"version\": 3,"));
}

TEST(CMakeFiles, NameAnSqliteThatIsTooOld) {
  const Scratch scratch;
  scratch.write("old/sqlite3.h", "#define SQLITE_VERSION \"3.37.2\"\n");
  const Outcome outcome = scratch.run({"cmake", "-G", "Ninja", "-S", source_folder().string(), "-B", "build",
                                       "-DSQLite3_INCLUDE_DIR=" + (scratch / "old").string()});
  EXPECT_NE(outcome.status, 0);
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("h3mkit needs SQLite 3.38 or newer"), HasSubstr("3.37.2")));
}

}  // namespace
}  // namespace h3m::test

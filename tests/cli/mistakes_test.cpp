// Ordinary mistakes and tight limits, seen through the commands.
#include <gmock/gmock.h>

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "support/packs.hpp"
#include "support/privileges.hpp"
#include "support/process.hpp"
#include "support/sanitizers.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

class Mistakes : public testing::Test {
 protected:
  Mistakes() { scratch.write("a.h3m", map_file_named("A")); }

  Outcome shell(const std::string& script) { return scratch.run({"bash", "-c", script}); }

  Scratch scratch;
};

TEST_F(Mistakes, AnUnsetVariableNeverMakesAFileNameOfTheNextWord) {
  const std::vector<std::pair<std::string, std::string>> commands{
      {"h3mlint --fix --output", "--dry-run a.h3m"}, {"h3mdiff --output", "--exact a.h3m a.h3m"},
      {"h3mroundtrip --output", "--quiet a.h3m"},    {"h3mindex update --db", "--force a.h3m"},
      {"h3m minimap --output", "--force a.h3m"},     {"h3m strings export --output", "--force a.h3m"}};
  for (const auto& [start, rest] : commands) {
    for (const char* value : {"=$UNSET ", " $UNSET ", " \"$UNSET\" "}) {
      const std::string line = std::string(start).append(value).append(rest);
      const Outcome outcome = shell(line);
      EXPECT_EQ(outcome.status, 2) << line;
      EXPECT_THAT(outcome.err, HasSubstr("error: " + start.substr(start.rfind(' ') + 1))) << line;
    }
  }
  EXPECT_EQ(shell("ls -A").out, "a.h3m\n");
  EXPECT_EQ(scratch.read("a.h3m"), map_file_named("A"));
}

TEST_F(Mistakes, TheDashesMayStandBeforeTheVerb) {
  scratch.write("-b.h3m", map_file_named("B"));
  EXPECT_THAT(shell("h3m -- info -b.h3m").out, HasSubstr("-b.h3m"));
  EXPECT_THAT(shell("h3m -- strings export -b.h3m").out, HasSubstr("msgid \"B\""));
}

TEST_F(Mistakes, AReadOnlyFolderIsNamedAsTheCause) {
  namespace fs = std::filesystem;
  scratch.write("locked/old.json", "old");
  scratch.write("a.zip", zip_of({{"a.txt", "text"}}));
  fs::permissions(scratch.write("locked.json", "old"), fs::perms::owner_read);
  fs::permissions(scratch / "locked", fs::perms::owner_write, fs::perm_options::remove);
  without_privileges([&] {
    EXPECT_THAT(shell("h3m dump a.h3m -o locked/new.json").err, HasSubstr("/locked is read-only\n"));
    EXPECT_THAT(shell("h3m dump a.h3m -o locked/old.json").err, HasSubstr("/locked is read-only, and a file is"));
    EXPECT_THAT(shell("h3m dump a.h3m -o locked.json").err, HasSubstr("the file is read-only"));
    EXPECT_THAT(shell("h3m extract a.zip -o locked/a").err, HasSubstr("the folder above it is read-only"));
    EXPECT_THAT(shell("h3m minimap a.h3m -o locked").err,
                testing::EndsWith("read-only\n0 pictures written to locked\n"));
  });
  fs::permissions(scratch / "locked", fs::perms::owner_all);
  EXPECT_EQ(scratch.read("locked/old.json"), "old");
}

TEST_F(Mistakes, MoreThreadsThanTheLimitsAllowBecomeFewer) {
  SKIP_UNDER_SANITIZERS();
  for (int i = 0; i < 2000; ++i) scratch.write("maps/" + std::to_string(i) + ".h3m", scratch.read("a.h3m"));
  const std::string expected = shell("h3m info -j 1 maps").out;
  for (const char* limit : {"-v 1000000", "-d 500000", "-n 12"}) {
    const Outcome outcome = shell(std::string("ulimit ") + limit + "; h3m info -j 64 maps");
    EXPECT_EQ(outcome.status, 0) << limit << ": " << outcome.err.substr(0, 200);
    EXPECT_TRUE(outcome.out == expected) << limit;
  }
}

TEST_F(Mistakes, ASmallMapNeedsLittleMemory) {
  SKIP_UNDER_SANITIZERS();
  const Outcome outcome = shell("ulimit -d 40000; h3m info a.h3m");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

TEST_F(Mistakes, AnArchiveThatIsEmptiedDuringTheRunIsReported) {
  // The listing is longer than a pipe holds, so the command still reads when the first byte arrives.
  scratch.write("big.tar", tar_of(std::vector<PackFile>(3000, {std::string(90, 'n'), std::string(3000, 'x')})));
  const Outcome outcome = shell("set -o pipefail; h3m list big.tar | { head -c 1; : >big.tar; cat; }");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("big.tar: error: the file was changed"));
}

}  // namespace
}  // namespace h3m::test

// What all commands share, seen through `h3m info`.
#include <gmock/gmock.h>

#include "h3m/text/detail/utf8.hpp"
#include "support/packs.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Batch : public testing::Test {
 protected:
  Batch() { scratch.write("maps/a.h3m", map_file_named("A")); }

  Outcome shell(const std::string& script) { return scratch.run({"bash", "-c", script}); }

  /// More output than a pipe holds.
  void write_many_maps() {
    scratch.write("maps/many.zip", zip_of(std::vector<PackFile>(600, {"m.h3m", map_file_named("M")})));
  }

  Scratch scratch;
};

TEST_F(Batch, TheExitCodeTellsCleanFromUnreadableFromImpossible) {
  scratch.write("bad.h3m", "");
  scratch.write("none/readme.txt", "");
  EXPECT_EQ(shell("h3m info maps").status, 0);
  EXPECT_EQ(shell("h3m info maps bad.h3m").status, 1);
  EXPECT_EQ(shell("h3m info maps none").status, 1);
  EXPECT_EQ(shell("h3m info maps --no-such-option").status, 2);

  const Outcome empty = shell("h3m info none");
  EXPECT_EQ(empty.status, 2);
  EXPECT_THAT(empty.err, HasSubstr("no maps found in none"));

  const Outcome missing = shell("h3m info gone maps");
  EXPECT_EQ(missing.status, 2);
  EXPECT_THAT(missing.out, HasSubstr("maps/a.h3m"));
  EXPECT_THAT(missing.err, HasSubstr("gone: no such file or folder"));
}

TEST_F(Batch, HelpAndVersionWorkWhateverElseIsWrong) {
  const Outcome help = shell("h3m info --color purple --help");
  EXPECT_EQ(help.status, 0);
  EXPECT_THAT(help.out, HasSubstr("Examples:"));
  EXPECT_THAT(shell("h3m info --version").out, StartsWith("h3m "));
}

TEST_F(Batch, HelpIsAlsoAWordBeforeAVerb) {
  EXPECT_THAT(shell("h3m help").out, HasSubstr("Usage: h3m COMMAND"));
  EXPECT_THAT(shell("h3m help strings export").out, HasSubstr("Usage: h3m strings export"));
}

TEST_F(Batch, TheOutputIsTheSameForAnyNumberOfThreads) {
  write_many_maps();
  scratch.write("maps/z.h3c", campaign_file_of({"One", "Two"}));
  const std::string alone = shell("h3m -j 1 info --format jsonl maps").out;
  EXPECT_EQ(lines_of(alone).size(), 603);
  EXPECT_EQ(shell("h3m info --format jsonl -j7 maps").out, alone);
}

TEST_F(Batch, StandardInputAndPipesAreRead) {
  scratch.write("p.zip", zip_of({{"b.h3m", map_file_named("B")}}));
  EXPECT_THAT(shell("h3m info --format jsonl - < maps/a.h3m").out, HasSubstr(R"("path":"-")"));
  EXPECT_THAT(shell("cat p.zip | h3m info --format jsonl -").out, HasSubstr(R"("path":"-!/b.h3m")"));
  EXPECT_THAT(shell("h3m info --format jsonl <(cat maps/a.h3m)").out, HasSubstr(R"("name":"A")"));
}

TEST_F(Batch, AClosedPipeEndsTheRunWithoutAWord) {
  write_many_maps();
  for (const std::string signals : {"", "trap '' PIPE;"}) {
    const Outcome outcome = shell(signals + "h3m info --format jsonl maps maps | head -n 1");
    EXPECT_EQ(lines_of(outcome.out).size(), 1);
    EXPECT_EQ(outcome.err, "");
  }
}

TEST_F(Batch, AFullDiskIsNoSuccess) {
  const Outcome outcome = shell("h3m info maps > /dev/full");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("cannot write to standard output: no space left"));
}

TEST_F(Batch, NoNameOfAFileOrAMapSteersTheTerminalOrBreaksTheJson) {
  scratch.write("maps/\x1B[2J\xFF.h3m", map_file_named("\x1B]0;title\a"));
  scratch.write("maps/\x1B[2J.zip", zip_of({{"\x1B[2J.h3m", "bad"}}));
  for (const std::string format : {"text", "jsonl"}) {
    const Outcome outcome = shell("h3m info maps $'\\e[2J' --format " + format);
    EXPECT_THAT(outcome.out + outcome.err, Not(HasSubstr("\x1B")));
    EXPECT_TRUE(is_valid_utf8(outcome.out + outcome.err));
  }
}

TEST_F(Batch, ColourIsOnlyForATerminalUnlessAskedFor) {
  EXPECT_THAT(shell("h3m info gone").err, Not(HasSubstr("\x1B")));
  EXPECT_THAT(shell("NO_COLOR=1 h3m info gone --color always").err, HasSubstr("\x1B[31m"));
  const std::string on_a_terminal = "TERM=xterm script -qec 'h3m info gone' /dev/null";
  EXPECT_THAT(shell("NO_COLOR= " + on_a_terminal).out, HasSubstr("\x1B[31m"));
  EXPECT_THAT(shell("NO_COLOR=1 " + on_a_terminal).out, Not(HasSubstr("\x1B")));
}

TEST_F(Batch, ASlowRunShowsProgressOnATerminalAndWipesIt) {
  // The pipe has a writer only once the command has opened it, so the wait lies within the run.
  const std::string slow = "mkfifo slow; { sleep 0.5; cat maps/a.h3m; } > slow & ";
  EXPECT_THAT(shell(slow + "TERM=xterm script -qec 'h3m info slow > /dev/null' /dev/null").out,
              HasSubstr("] 1 file\x1B[K\r\x1B[K"));
  EXPECT_THAT(shell("rm slow; " + slow + "h3m info slow").err, Not(HasSubstr("\r")));
}

}  // namespace
}  // namespace h3m::test

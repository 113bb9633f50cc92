#include <gmock/gmock.h>

#include "cli/help.hpp"
#include "cli/parser.hpp"
#include "support/process.hpp"

namespace h3m::cli {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// A made-up command, `tool copy`, with an argument of each kind.
class Arguments : public testing::Test {
 protected:
  enum class Speed { slow, fast };

  Arguments() {
    copy.positional("FROM", from, "What to copy");
    copy.positional("TO", to, "Where to put it");
    copy.flag("-v,--verbose", verbose, "Say more");
    copy.option("--skip", "KIND", skipped, "What to leave").comma_separated().one_of({"text", "art"});
    copy.number("--tries", tries, 1, 9, "How often to try");
    copy.choice<Speed>("--speed", speed, {{"slow", Speed::slow}, {"fast", Speed::fast}}, "How fast");
    copy.example("tool copy a b", "Copy a to b");
    copy.action([](Context&) { return ExitCode::clean; });
  }

  /// The message of the usage error, or nothing.
  std::string read(const std::vector<std::string>& words) {
    try {
      store_values(parse(root, words));
      return "";
    } catch (const UsageError& error) {
      return error.what();
    }
  }

  Command root{"tool", "Do things"};
  Command& copy = root.verb("copy", "Copy things");
  std::vector<std::string> from;
  std::filesystem::path to;
  bool verbose = false;
  std::vector<std::string> skipped{"art"};
  int tries = 3;
  Speed speed = Speed::slow;
};

TEST_F(Arguments, OptionsStandAnywhereAndAListLeavesTheLastPositionalAlone) {
  ASSERT_EQ(read({"copy", "a", "--skip", "text", "-", "--speed=FAST", "-v", "copy", "--tries", "5", "--skip=art,text"}),
            "");
  EXPECT_THAT(from, ElementsAre("a", "-"));
  EXPECT_EQ(to, "copy");
  EXPECT_THAT(skipped, ElementsAre("text", "art", "text"));
  EXPECT_TRUE(verbose);
  EXPECT_EQ(tries, 5);
  EXPECT_EQ(speed, Speed::fast);
}

TEST_F(Arguments, OddFileNamesArriveAsTheyAre) {
  ASSERT_EQ(read({"copy", "[HotA,SoD]", "a,b", "++", "\xFF", "--", "-v", "--", "to"}), "");
  EXPECT_THAT(from, ElementsAre("[HotA,SoD]", "a,b", "++", "\xFF", "-v", "--"));
  EXPECT_FALSE(verbose);
}

TEST_F(Arguments, EachMistakeIsNamed) {
  EXPECT_EQ(read({}), "say what to do: copy");
  EXPECT_EQ(read({"cpoy", "-v"}), "there is no command \"cpoy\"; did you mean \"copy\"?");
  EXPECT_EQ(read({"copy", "a"}), "TO is missing");
  EXPECT_EQ(read({"copy", "a", "b", "--sped=1"}), "there is no option --sped; did you mean \"--speed\"?");
  EXPECT_EQ(read({"copy", "a", "b", "--speed"}), "--speed needs a value");
  EXPECT_EQ(read({"copy", "a", "b", "--verbose=no"}), "--verbose takes no value");
  EXPECT_EQ(read({"copy", "a", "b", "--speed", "fats"}),
            "--speed: \"fats\" is not slow or fast; did you mean \"fast\"?");
  EXPECT_EQ(read({"copy", "a", "b", "--tries", "10"}), "--tries: \"10\" is not a whole number from 1 to 9");
}

TEST_F(Arguments, AWordBeforeTheVerbIsNotTakenForItsArgument) {
  EXPECT_EQ(read({"a", "copy", "b"}), "there is no command \"a\"");
}

TEST_F(Arguments, ARequiredOptionMustBeThereAndNoSurplusArgument) {
  Command& save = root.verb("save", "Save");
  save.option("-o,--output", "FILE", to, "Where").required();
  save.action(copy.action());
  EXPECT_EQ(read({"save"}), "--output FILE is missing");
  EXPECT_EQ(read({"save", "-o", "a", "b"}), "\"b\" is one argument too many");
}

TEST_F(Arguments, HelpShowsChoicesDefaultsAndExamples) {
  EXPECT_EQ(help_text(copy), R"(Copy things

Usage: tool copy [OPTIONS] FROM... TO

Arguments:
  FROM...                 What to copy
  TO                      Where to put it

Options:
  -v, --verbose           Say more
  --skip KIND,...         What to leave: text or art
  --tries N               How often to try (default: 3)
  --speed WORD            How fast: slow or fast (default: slow)

Examples:
  tool copy a b
      Copy a to b
)");
  EXPECT_THAT(help_text(root), HasSubstr("  copy  Copy things\n"));
  EXPECT_THAT(help_text(root), HasSubstr("tool copy a b"));
}

TEST_F(Arguments, TheManualCoversTheVerbs) {
  EXPECT_THAT(manual_page(root), HasSubstr(".SS \"\\&tool copy [OPTIONS] FROM... TO\"\n"));
  EXPECT_THAT(manual_page(root), HasSubstr("\\fB\\&\\-\\-tries N\\fR\n"));
}

TEST_F(Arguments, BashCompletesVerbsOptionsAndTheirWords) {
  const test::Scratch scratch;
  scratch.write("completion", bash_completion(root));
  const auto offered = [&](const std::string& line) {
    const std::string script = ". ./completion; COMP_WORDS=(" + line + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));" +
                               R"(_tool tool "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; printf %s "${COMPREPLY[*]}")";
    return scratch.run({"bash", "-c", script}).out;
  };
  EXPECT_EQ(offered("tool c"), "copy");
  EXPECT_EQ(offered("tool copy --s"), "--skip --speed");
  EXPECT_EQ(offered("tool copy --speed ''"), "slow fast");
  EXPECT_EQ(offered("tool copy s"), "");
}

TEST_F(Arguments, TheOptionsOfAVerbMayStandBeforeIt) {
  ASSERT_EQ(read({"--tries", "5", "-v", "--speed=fast", "copy", "help", "b"}), "");
  EXPECT_THAT(from, ElementsAre("help"));
  EXPECT_EQ(tries, 5);
  EXPECT_TRUE(verbose);
  EXPECT_EQ(speed, Speed::fast);
}

TEST_F(Arguments, AnEmptyValueDoesNotTakeTheNextWord) {
  ASSERT_EQ(read({"--skip=", "copy", "--skip=", "-v", "--skip", "", "a", "b"}), "");
  EXPECT_TRUE(verbose);
  EXPECT_THAT(from, ElementsAre("a"));
  EXPECT_EQ(read({"copy", "--tries=", "5", "a", "b"}), "--tries: \"\" is not a whole number from 1 to 9");
  EXPECT_EQ(read({"copy", "--verbose=", "a", "b"}), "--verbose takes no value");
}

TEST_F(Arguments, AnOptionIsNotTakenForTheValueOfAnother) {
  std::filesystem::path log;
  copy.option("-l,--log", "FILE", log, "Where to log");
  EXPECT_EQ(read({"copy", "--log", "--verbose", "a", "b"}), "--log needs a value");
  EXPECT_EQ(read({"copy", "-vl", "--speed=fast", "a", "b"}), "--log needs a value");
  EXPECT_EQ(read({"copy", "-l", "-v", "a", "b"}), "--log needs a value");
  EXPECT_EQ(read({"copy", "-l=", "a", "b"}), "--log needs a value");
  EXPECT_EQ(read({"copy", "--log", "-", "a", "b"}), "");
  EXPECT_EQ(read({"copy", "--log=--odd", "a", "b"}), "");
  EXPECT_EQ(log, "--odd");
}

TEST_F(Arguments, TheVerbMayStandAfterTheDashes) {
  ASSERT_EQ(read({"--tries", "5", "--", "copy", "-v", "b"}), "");
  EXPECT_THAT(from, ElementsAre("-v"));
  EXPECT_EQ(tries, 5);
  EXPECT_EQ(read({"--", "cpoy"}), "there is no command \"cpoy\"; did you mean \"copy\"?");
}

TEST_F(Arguments, AnEmptyPathAsFromAnUnsetVariableIsRefused) {
  EXPECT_EQ(read({"copy", "a", ""}), "TO: the path is empty");
}

}  // namespace
}  // namespace h3m::cli

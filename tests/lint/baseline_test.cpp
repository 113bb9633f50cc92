#include "h3m/lint/baseline.hpp"

#include "lint/sign_command.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// What is new in `now`, given a baseline of `known` that has been through its file.
Findings news(const Findings& known, Findings now) {
  const Scratch scratch;
  lint::Baseline written(scratch / "known.json");
  written.record({.path = "a.h3m", .findings = known});
  lint::Baseline::read(scratch.write("known.json", written.to_json())).remove_known("./a.h3m", now);
  return now;
}

lint::Finding saying(const char* message, const char* key = "") {
  return {.rule = "some-rule", .message = message, .key = key};
}

TEST(Baseline, KnowsAnObjectByItsPlaceAndKindWhateverTheWording) {
  const lint::Finding gate{.rule = "shut", .message = "Old words", .position = Position{1, 2}, .subject = "Gate"};
  const auto changed = [&](const std::function<void(lint::Finding&)>& change) {
    lint::Finding finding = gate;
    change(finding);
    return news({gate}, {finding}).size();
  };
  EXPECT_EQ(changed([](auto& finding) { finding.message = "New words"; }), 0);
  EXPECT_EQ(changed([](auto& finding) { finding.severity = Severity::note; }), 0);
  EXPECT_EQ(changed([](auto& finding) { finding.severity = Severity::error; }), 1);
  EXPECT_EQ(changed([](auto& finding) { finding.position->x = 9; }), 1);
  EXPECT_EQ(changed([](auto& finding) { finding.subject = "Guard"; }), 1);
  EXPECT_EQ(changed([](auto& finding) { finding.rule = "other"; }), 1);
  EXPECT_EQ(news({gate}, {gate, gate}).size(), 1);
}

TEST(Baseline, KnowsOtherFindingsByTheirKeyAlone) {
  const Findings known{saying("Red has no town", "Red")};
  EXPECT_THAT(news(known, {saying("All new words", "Red")}), IsEmpty());
  EXPECT_THAT(news(known, {saying("Red has no town", "Blue")}), testing::SizeIs(1));
}

TEST(Baseline, KnowsAFindingWithoutAKeyByItsWordsWithoutNumbers) {
  const Findings known{saying("Rumor 3 has 900 bytes")};
  EXPECT_THAT(news(known, {saying("The name has 40 bytes"), saying("Rumor 4 has 1,200 bytes")}),
              ElementsAre(Says("The name")));
  EXPECT_THAT(news(known, {saying("The name has 40 bytes")}), testing::SizeIs(1));
}

TEST(Baseline, AnEntryFromBeforeKeysTakesTheRewordedFindingThatIsMostLikeIt) {
  EXPECT_THAT(news({saying("The description has 900 bytes")},
                   {saying("The name is too long", "name"), saying("The description is too long", "description")}),
              ElementsAre(Says("The name")));
  EXPECT_THAT(news({saying("Red starts with nothing")}, {saying("Blue owns no town", "Blue")}), testing::SizeIs(1));
  EXPECT_THAT(news({saying("The event \"Tax\" never happens")},
                   {saying("The event \"War\" never happens", "War"), saying("Nobody gets \"Tax\"", "Tax")}),
              ElementsAre(Says("War")));
}

TEST(Baseline, RefusesOtherFilesAndVersions) {
  const Scratch scratch;
  const auto reading = [&](std::string_view text) {
    return error_of([&] { lint::Baseline::read(scratch.write("b.json", text)); });
  };
  EXPECT_THAT(reading("{}"), HasSubstr("b.json: it is not a baseline"));
  EXPECT_THAT(reading(R"({"h3mlint_baseline": 2})"), HasSubstr("only baselines of version 1"));
  EXPECT_THAT(reading(R"({"h3mlint_baseline": 1, "findings": [{}]})"), HasSubstr("finding 1: \"severity\" is missing"));
}

TEST(Baseline, ThatOfRelease1StillKnowsEveryFindingUnderItsConfiguration) {
  const std::filesystem::path folder = source_folder() / "tests/lint/release-1.0";
  const Outcome outcome =
      Scratch().run({"h3mlint", "--config", (folder / "h3mlint.toml").string(), (folder / "maps").string()});
  EXPECT_EQ(outcome.out, "");
  EXPECT_EQ(outcome.err, "14 maps: no findings; 1 suppressed; 19 in the baseline\n");
  EXPECT_EQ(outcome.status, 0);
}

class WritingABaseline : public SignCommand {
 protected:
  /// The content of the file afterwards.
  std::string write_with(const std::string& arguments) {
    const Outcome outcome = h3mlint("--baseline known.json --write-baseline " + arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return scratch.read("known.json");
  }
};

TEST_F(WritingABaseline, KeepsTheEntriesThatTheRunCouldNotSee) {
  add_rule("vcmi-sign", "warning", "-- targets: vcmi\nSELECT 1 AS one");
  put("a.h3m", {"Bad", "Odd"});
  const std::string full = write_with("--target vcmi --min-severity note .");
  ASSERT_THAT(full, testing::AllOf(HasSubstr("bad-sign"), HasSubstr("odd-sign"), HasSubstr("vcmi-sign")));
  for (const char* arguments : {"--select odd-sign .", "--ignore signs .", "--target sod .", "--min-severity error .",
                                "--no-config --select portals .", "a.h3m ./a.h3m"}) {
    EXPECT_EQ(write_with(arguments), full) << arguments;
  }
  for (const char* text :
       {"bad-sign = 'off'", "bad-sign = 'note'", "[[suppress]]\nrule = 'signs'\nmap = 'a.h3m'\nreason = 'Meant.'"}) {
    configure(text);
    EXPECT_EQ(write_with("."), full) << text;
  }
  configure("");
  scratch.write("a.h3m", "<html>");
  EXPECT_EQ(write_with("."), full);
}

TEST_F(WritingABaseline, DropsWhatIsRepairedAndAddsOnlyWhatIsShown) {
  put("a.h3m", {"Bad", "Odd"});
  write_with("--min-severity note .");
  put("a.h3m", {"Good", "Good", "Odd", "Bad"});
  configure("[[suppress]]\nrule = 'bad-sign'\nmap = 'a.h3m'\nreason = 'Meant.'");
  EXPECT_THAT(write_with("."), Not(HasSubstr("sign")));
}

TEST_F(WritingABaseline, ForSomeMapsKeepsTheOthersThatStillExist) {
  for (const char* name : {"a.h3m", "b.h3m", "c.h3m"}) put(name, {"Bad"});
  write_with(".");
  std::filesystem::remove(scratch / "c.h3m");
  put("a.h3m", {});
  EXPECT_THAT(write_with("a.h3m"),
              testing::AllOf(Not(HasSubstr("a.h3m")), HasSubstr("b.h3m"), Not(HasSubstr("c.h3m"))));
}

TEST_F(WritingABaseline, ForOneFileKeepsWhatComparesItWithOthers) {
  configure("file-name-unportable = 'warning'");
  for (const char* name : {"a.b.h3m", "ab.h3m"}) put(name, {});
  const std::string full = write_with(".");
  ASSERT_THAT(full, HasSubstr("file-name-unportable"));
  EXPECT_EQ(write_with("ab.h3m"), full);
  std::filesystem::remove(scratch / "a.b.h3m");
  EXPECT_THAT(write_with("."), Not(HasSubstr("file-name-unportable")));
}

TEST_F(WritingABaseline, UsesTheKeyOfAnSqlRule) {
  add_rule("keyed", "warning", "SELECT 'Old words' AS message, player AS finding_key FROM players");
  put("a.h3m", {});
  write_with(".");
  add_rule("keyed", "warning", "SELECT 'New words' AS message, player AS finding_key FROM players");
  EXPECT_EQ(h3mlint("--baseline known.json .").err, "1 map: no findings; 2 in the baseline\n");
}

TEST(Baseline, DoesNotStoreAFaultOfTheSystem) {
  lint::RuleSet rules;
  rules.add({.id = "unreadable", .faults = {Fault::other}});
  const auto entries_for = [&](const Error& error) {
    lint::Baseline baseline("known.json");
    baseline.record(lint::Linter(rules).check(InputFile{.path = "a.h3m", .error = error}).at(0));
    return baseline.size();
  };
  EXPECT_EQ(entries_for(Error("it is too large")), 1);
  EXPECT_EQ(entries_for(Error::of_system("no permission")), 0);
}

TEST(Baseline, KeepsTheEntriesOfARuleThatCouldNotCheck) {
  bool can_check = true;
  lint::RuleSet rules;
  rules.add({.id = "needy", .check = [&](const MapView&, lint::Report& report) {
               report.add("Always");
               if (can_check) report.add("With the game");
               if (!can_check) report.not_checked();
             }});
  const lint::Linter linter(rules, {}, {.min_severity = Severity::note});
  const Scratch scratch;
  lint::Baseline first(scratch / "known.json");
  first.record(linter.check(file_of(two_player_map())).at(0));
  lint::Baseline second = lint::Baseline::read(scratch.write("known.json", first.to_json()));
  can_check = false;
  second.record(linter.check(file_of(two_player_map())).at(0));
  EXPECT_EQ(second.size(), 2);
  EXPECT_EQ(second.to_json(), first.to_json());
}

}  // namespace
}  // namespace h3m::test

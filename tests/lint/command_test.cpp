#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "lint/sign_command.hpp"
#include "support/lint.hpp"
#include "support/locations.hpp"
#include "support/packs.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;
using testing::Not;

MapBuilder map_with_error() {
  return two_player_map().edit([](Map& draft) { draft.header.loss = {LossType::lose_town, {9, 9}}; });
}
Map map_with_warning() {
  return two_player_map().edit([](Map& draft) { draft.header.playable = false; });
}
Map map_to_fix() {
  return two_player_map().with(monster(hydra).identified(7), {9, 9}).with(monster(hydra).identified(7), {15, 9});
}

std::string as_windows_saves(std::string_view ascii) {
  std::string wide = "\xFF\xFE";
  for (const char character : ascii) {
    if (character == '\n') wide += {'\r', '\0'};
    wide += {character, '\0'};
  }
  return wide;
}

class H3mlint : public testing::Test {
 protected:
  void put(const std::string& name, const Map& map) { scratch.write(name, write_map(map)); }
  Outcome shell(const std::string& line) { return scratch.run({"sh", "-c", line}); }

  Scratch scratch;
};

TEST_F(H3mlint, ExitCodes) {
  put("sound.h3m", two_player_map());
  put("warning.h3m", map_with_warning());
  put("error.h3m", map_with_error());
  const std::pair<const char*, int> cases[] = {{"sound.h3m", 0},
                                               {"warning.h3m", 0},
                                               {"--fail-on warning warning.h3m", 1},
                                               {"--fail-on warning --min-severity error warning.h3m", 1},
                                               {"error.h3m", 1},
                                               {"- < error.h3m", 1},
                                               {"--ignore victory,quests error.h3m", 0},
                                               {"missing.h3m sound.h3m", 2},
                                               {"", 2},
                                               {"--select nothing sound.h3m", 2},
                                               {"--dry-run sound.h3m", 2},
                                               {"--fix-gameplay sound.h3m", 2},
                                               {"--write-baseline sound.h3m", 2},
                                               {"--baseline missing.json sound.h3m", 2},
                                               {"--config missing.toml sound.h3m", 2},
                                               {"-o sound.h3m sound.h3m", 2}};
  for (const auto& [arguments, status] : cases)
    EXPECT_EQ(shell(std::string("h3mlint ") + arguments).status, status) << arguments;
}

TEST_F(H3mlint, AnUnreadableFileFailsTheRunEvenIfItsRuleIsOff) {
  scratch.write("a.h3m", "<html>");
  put("b.h3m", map_with_warning());
  const Outcome outcome = shell("h3mlint --select players .");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("a.h3m: error: not a map"));
  EXPECT_THAT(outcome.out, HasSubstr("[playable-flag-clear]"));
}

TEST_F(H3mlint, FindsTheConfigurationAboveAndReadsFilesAsWindowsSavesThem) {
  put("maps/a.h3m", map_with_error());
  put("maps/drafts/b.h3m", map_with_warning());
  scratch.write(
      ".h3mlint.toml",
      as_windows_saves("rule-folders = ['checks']\nexclude = ['maps/drafts']\n[rules]\nall = 'off'\ncustom = 'on'\n"));
  scratch.write("checks/small.sql",
                as_windows_saves("-- id: small\n-- severity: warning\n-- summary: Small.\nSELECT size FROM maps\n"));
  EXPECT_EQ(shell("cd maps && h3mlint a.h3m drafts").out, "a.h3m: warning: Small [small]\n    size: 36\n");
}

TEST_F(H3mlint, ARuleThatFailsIsReportedOnce) {
  for (const char* name : {"a.h3m", "b.h3m"}) put(name, map_with_warning());
  scratch.write("bad.sql", "-- id: bad\n-- severity: error\n-- summary: Bad.\nSELECT json(name || '{') FROM maps");
  const Outcome outcome = shell(
      "h3mlint --rules bad.sql . 2>&1 | grep -c -e bad.sql:4 -e playable-flag-clear; h3mlint --rules bad.sql . >&2");
  EXPECT_EQ(outcome.out, "3\n");
  EXPECT_EQ(outcome.status, 2);
}

TEST_F(SignCommand, AFailingRuleStopsAtTheSameMapWithAnyNumberOfThreads) {
  // The first map takes long, so that other threads fail on later maps before the second one is reported.
  add_rule("fragile", "warning",
           "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 300000 AND "
           "EXISTS (SELECT 1 FROM texts WHERE text = 'Slow'))\n"
           "SELECT (SELECT count(*) FROM n) AS steps, iif(text = 'Fail', json(text), text) AS message FROM texts "
           "WHERE object_id IS NOT NULL");
  MapBuilder slow = two_player_map().with(sign("Slow"), {9, 9});
  scratch.write("00.h3c", write_campaign(campaign_of({slow, slow})));
  for (int number = 10; number < 30; ++number) put(fmt::format("{}.h3m", number), {number % 2 == 0 ? "Fail" : "Fine"});
  const Outcome alone = h3mlint("-j 1 .");
  EXPECT_THAT(alone.out, testing::AllOf(HasSubstr("00.h3c!/2"), HasSubstr("13.h3m"), Not(HasSubstr("15.h3m"))));
  EXPECT_THAT(alone.err,
              HasSubstr("the rule fragile has failed on 3 maps; it does not run on the files after ./14.h3m"));
  const Outcome together = h3mlint("-j 8 .");
  EXPECT_EQ(together.out, alone.out);
  EXPECT_EQ(together.err, alone.err);
}

TEST_F(SignCommand, TheSummaryOfOneMapSaysHowToSeeItsNotes) {
  put("a.h3m", {"Bad", "Odd", "Odd"});
  EXPECT_EQ(h3mlint("a.h3m").err, "1 map: 1 warning; --min-severity note shows 2 notes\n");
  EXPECT_EQ(h3mlint("--min-severity note a.h3m").err, "1 map: 1 warning and 2 notes\n");
  EXPECT_EQ(h3mlint("--min-severity warning a.h3m").err, "1 map: 1 warning\n");
  configure("[[suppress]]\nrule = 'odd-sign'\nmap = 'a.h3m'\nposition = [12, 5, 0]\nreason = 'Meant.'");
  EXPECT_EQ(h3mlint("a.h3m").err, "1 map: 1 warning; --min-severity note shows 1 note\n");
  EXPECT_THAT(h3mlint("--help").out, HasSubstr("--min-severity note draft.h3m"));
}

TEST_F(H3mlint, ABaselineSurvivesEditsAndFailsOnlyOnNewFindings) {
  put("maps/a.h3m", map_with_error());
  scratch.write("maps/broken.h3m", "<html>");
  ASSERT_EQ(shell("h3mlint --baseline known.json --write-baseline maps").status, 0);

  MapBuilder edited = map_with_error().with(boulder(), {20, 20}).edit([](Map& draft) {
    std::reverse(draft.objects.begin(), draft.objects.end());
    draft.header.name = "Renamed";
  });
  put("maps/a.h3m", edited);
  const Outcome unchanged = shell("cd maps && h3mlint --baseline ../known.json \"$PWD\"");
  EXPECT_EQ(unchanged.status, 0);
  EXPECT_EQ(unchanged.out, "");

  put("maps/a.h3m", edited.with(seers_hut(quest_to_defeat_monster(7), reward_of(spyglass)), {15, 9}));
  const Outcome worse = shell("h3mlint --fail-on warning --baseline known.json maps");
  EXPECT_EQ(worse.status, 1);
  EXPECT_THAT(worse.out, testing::AllOf(HasSubstr("(15, 9, 0)"), Not(HasSubstr("(9, 9, 0)"))));
}

TEST_F(H3mlint, FixChangesOnlyWhatItMustAndOnlyOnce) {
  put("a.h3m", map_to_fix());
  const std::string original = scratch.read("a.h3m");
  const Outcome preview = shell("h3mlint --fix --dry-run a.h3m");
  EXPECT_EQ(preview.status, 1);
  EXPECT_THAT(preview.out, testing::AllOf(HasSubstr("would fix identifier-duplicate"), HasSubstr("Identifiers")));
  EXPECT_EQ(scratch.read("a.h3m"), original);

  EXPECT_THAT(shell("h3mlint --fix a.h3m").err, HasSubstr("a.h3m: fixed identifier-duplicate"));
  Map expected = map_to_fix();
  *identifier_field(expected.objects.back()) = 1;
  EXPECT_EQ(scratch.read("a.h3m"), as_chars(write_map(expected)));
  EXPECT_EQ(shell("h3mlint --fix .").err, "1 map: no findings\n");
}

TEST_F(H3mlint, FixErasesALossConditionOnlyWhenAsked) {
  put("a.h3m", two_player_map().edit([](Map& draft) { draft.header.loss = {LossType::lose_hero, {9, 9}}; }));
  const std::string original = scratch.read("a.h3m");
  EXPECT_THAT(shell("h3mlint --fix a.h3m").err, HasSubstr("1 fixable with --fix --fix-gameplay"));
  EXPECT_THAT(shell("h3mlint --fix --fix-gameplay --dry-run a.h3m").out, HasSubstr("would fix loss-hero-missing"));
  EXPECT_EQ(scratch.read("a.h3m"), original);
  shell("h3mlint --fix --fix-gameplay a.h3m");
  EXPECT_EQ(scratch.read("a.h3m"), as_chars(write_map(two_player_map())));
}

TEST_F(H3mlint, FixReachesOneMapOfACampaign) {
  scratch.write("saga.h3c", write_campaign(campaign_of({map_to_fix(), map_to_fix()})));
  shell("h3mlint --fix 'saga.h3c!/2'");
  const Campaign campaign = read_campaign(as_bytes(scratch.read("saga.h3c")));
  EXPECT_EQ(write_map(campaign.maps.at(0)), write_map(map_to_fix()));
  EXPECT_THAT(lint(campaign.maps.at(1), "identifier-duplicate"), IsEmpty());
}

TEST_F(H3mlint, FixLeavesArchivesAndSuppressedFindingsAlone) {
  const std::string file(as_chars(write_map(map_to_fix())));
  const std::string zip = zip_of({{"a.h3m", file}});
  scratch.write("pack.zip", zip);
  scratch.write("b.h3m", file);
  scratch.write(".h3mlint.toml", "[[suppress]]\nrule = 'identifier-duplicate'\nmap = 'b.h3m'\nreason = 'Meant.'");
  const Outcome outcome = shell("h3mlint --fix pack.zip b.h3m");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("pack.zip!/a.h3m: error: not fixed: it lies inside an archive"));
  EXPECT_EQ(scratch.read("pack.zip"), zip);
  EXPECT_EQ(scratch.read("b.h3m"), file);
}

TEST_F(H3mlint, ExplainsRules) {
  EXPECT_THAT(shell("h3mlint --list-rules").out, testing::ContainsRegex("text-missing +note +The map has no name"));
  EXPECT_THAT(shell("h3mlint --explain text-missing").out,
              testing::AllOf(HasSubstr("\n    map.h3m: note: "), HasSubstr("What to do: ")));
  EXPECT_THAT(shell("h3mlint --explain text-mising").err, HasSubstr("did you mean \"text-missing\"?"));
  EXPECT_THAT(shell("h3mlint --explain text").err, testing::ContainsRegex("is a family; name .*text-missing"));
}

TEST_F(H3mlint, TheRuleReferenceIsCurrent) {
  EXPECT_TRUE(shell("h3mlint --no-config --rule-reference").out == file_content(source_folder() / "docs/rules.md"))
      << "build the target `snapshots`";
}

TEST_F(H3mlint, TheHookJudgesWhatIsStaged) {
  const std::string hook = (source_folder() / "examples/ci/pre-commit").string();
  ASSERT_EQ(shell("git init -q && git config user.name Test && git config user.email test@example.org && "
                  "git config core.hooksPath .git/hooks && cp '" +
                  hook + "' .git/hooks/")
                .status,
            0);
  scratch.write("notes.txt", "No maps yet.");
  EXPECT_EQ(shell("git add . && git commit -qm Notes").status, 0);

  put("maps/My Остров.H3M", map_with_error());
  shell("git add .");
  put("maps/My Остров.H3M", two_player_map());
  const Outcome refused = shell("git commit -qm Broken");
  EXPECT_NE(refused.status, 0);
  EXPECT_THAT(refused.err, HasSubstr("maps/My Остров.H3M (9, 9, 0): error:"));
  EXPECT_EQ(shell("git add . && git commit -qm Sound").status, 0);

  put("maps/old.h3m", map_with_error());
  scratch.write(".h3mlint.toml", "baseline = 'known.json'");
  EXPECT_EQ(shell("h3mlint --write-baseline maps && git add . && git commit -qm Known").status, 0);
}

}  // namespace
}  // namespace h3m::test

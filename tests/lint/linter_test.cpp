#include "h3m/format/campaign_file.hpp"
#include "h3m/lint/detail/path_pattern.hpp"
#include "h3m/lint/fix.hpp"
#include "lint/sign_rules.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

lint::Result result_under(std::string_view toml, const std::string& path = "a.h3m", lint::Options options = {}) {
  const lint::Linter linter(sign_rules(), lint::parse_configuration(toml, "lint.toml"), std::move(options));
  return linter.check(file_of(map_with_signs({"Hello"}), path)).at(0);
}

/// "sign-warning:error sign-note:note ".
std::string findings_under(std::string_view toml, const std::string& path = "a.h3m", lint::Options options = {}) {
  std::string words;
  for (const lint::Finding& finding : result_under(toml, path, std::move(options)).findings) {
    words += fmt::format("{}:{} ", finding.rule, to_string(finding.severity));
  }
  return words;
}

TEST(RuleSet, RefusesNamesThatWouldBeAmbiguous) {
  const auto adding = [](const lint::Rule& rule) { return error_of([&] { sign_rules().add(rule); }); };
  EXPECT_EQ(adding({.id = "sign-note"}), "there already is a rule \"sign-note\"");
  EXPECT_EQ(adding({.id = "signs"}), "there already is a family \"signs\"");
  EXPECT_THAT(adding({.id = "No Spaces"}), HasSubstr("lower-case"));
  EXPECT_THAT(adding({.id = "all"}), HasSubstr("every rule"));
}

TEST(Linter, DoesNotRunARuleWhoseFindingsNobodyWouldSee) {
  lint::RuleSet rules;
  rules.add({.id = "costly", .severity = Severity::note, .check = [](const MapView&, lint::Report&) {
               throw Error("it ran");
             }});
  const InputFile file = file_of(two_player_map());
  EXPECT_TRUE(lint::Linter(rules).check(file).at(0).rule_failures.empty());
  EXPECT_EQ(lint::Linter(rules, {}, {.min_severity = Severity::note}).check(file).at(0).rule_failures.at(0).message,
            "it ran");
}

TEST(CheckMap, PassesOnWhatARuleThrows) {
  const lint::Rule rule{.id = "broken", .check = [](const MapView&, lint::Report&) { throw Error("it broke"); }};
  const Map map = two_player_map();
  const lint::Context context;
  EXPECT_EQ(error_of([&] { check_map(rule, MapView(map, context.text), context); }), "it broke");
}

TEST(Linter, ACheckOfTheCollectionRunsOnlyWhereItIsOnAndMayFail) {
  lint::RuleSet rules;
  rules.add({.id = "names", .targets = {Engine::hota}, .check_collection = [](auto, lint::Report&) {
               throw Error("it ran");
             }});
  const std::vector<std::string> paths{"a.h3m"};
  EXPECT_THAT(lint::Linter(rules, {}, {.ignore = {"names"}}).check_collection(paths), testing::SizeIs(0));
  EXPECT_THAT(lint::Linter(rules, {}, {.target = Engine::sod}).check_collection(paths), testing::SizeIs(0));
  EXPECT_EQ(lint::Linter(rules).check_collection(paths).at(0).rule_failures.at(0).message, "it ran");
}

TEST(Linter, KnowsThatAMapLiesInACampaign) {
  const InputFile file{.path = "saga.h3c", .content = Content(write_campaign(campaign_of({two_player_map()})))};
  const std::vector<lint::Result> results =
      lint::Linter(sign_rules(), {}, {.min_severity = Severity::note}).check(file);
  ASSERT_EQ(results.size(), 2);
  EXPECT_EQ(results[1].path, "saga.h3c!/1");
  EXPECT_THAT(results[1].findings, ElementsAre(Says("sod windows-1252 campaign")));
}

TEST(Configuration, TheMoreExactNameWins) {
  EXPECT_EQ(findings_under(""), "sign-warning:warning ");
  EXPECT_EQ(findings_under("[rules]\nsign-note = 'error'\nsigns = 'off'"), "sign-note:error ");
  EXPECT_EQ(findings_under("[rules]\nall = 'off'\nsigns = 'warning'"), "sign-note:warning sign-warning:warning ");
  EXPECT_EQ(findings_under("[rules]\nsign-extra = 'on'\nsign-warning = 'note'"), "sign-extra:warning ");
}

TEST(Configuration, ARaisedRuleGivesEveryFindingAsIfNoneWereANote) {
  lint::RuleSet rules;
  rules.add({.id = "shy", .check = [](const MapView&, lint::Report& report) {
               report.add("Meant").note_because("it looks so");
               for (int copy = 0; copy < 2; ++copy) report.add("Twice").cause();
               for (int copy = 0; copy < 3; ++copy) report.add("Often").oddity();
               if (report.wants(Severity::note)) report.add("Costly").severity(Severity::note);
             }});
  const auto findings_with = [&](std::string_view toml) {
    return lint::Linter(rules, lint::parse_configuration(toml, "")).check(file_of(two_player_map())).at(0).findings;
  };
  EXPECT_THAT(findings_with(""), ElementsAre(Finding("shy", Says("Twice"), Says("2 findings with the same cause"))));
  for (const char* toml : {"[rules]\nshy = 'error'", "[rules]\ncustom = 'warning'",
                           "[[override]]\npaths = 'a.h3m'\nrules = {all = 'error'}"}) {
    const Findings findings = findings_with(toml);
    EXPECT_EQ(findings.size(), 7) << toml;
    EXPECT_THAT(findings, testing::Each(testing::Field(&lint::Finding::details, IsEmpty()))) << toml;
  }
}

TEST(Configuration, OverridesApplyByPathAndOptionsWinOverAll) {
  constexpr std::string_view toml = R"(target = "vcmi"
      [rules]
      signs = "off"
      setup = "warning"
      [[override]]
      paths = ["ru/**"]
      target = "hota"
      encoding = "cp1251"
      campaign = true)";
  EXPECT_THAT(result_under(toml, "en/a.h3m").findings, ElementsAre(Says("vcmi windows-1252")));
  EXPECT_THAT(result_under(toml, "./ru/x/a.h3m").findings, ElementsAre(Says("hota windows-1251 campaign")));
  EXPECT_THAT(result_under(toml, "ru/a.h3m", {.target = Engine::wog, .encoding = Encoding::gbk}).findings,
              ElementsAre(Says("wog gbk")));
}

TEST(Configuration, SelectAndIgnore) {
  const auto with = [](std::vector<std::string> select, std::vector<std::string> ignore) {
    return findings_under("", "a.h3m",
                          {.select = std::move(select), .ignore = std::move(ignore), .min_severity = Severity::note});
  };
  EXPECT_EQ(with({"signs"}, {}), "sign-warning:warning sign-note:note ");
  EXPECT_EQ(with({"sign-extra"}, {"signs"}), "sign-extra:warning ");
  EXPECT_EQ(with({"all"}, {"setup", "sign-note"}), "sign-extra:warning sign-warning:warning ");
  EXPECT_EQ(error_of([&] { with({"sings"}, {}); }),
            "--select: there is no rule or family \"sings\"; did you mean \"signs\"?");
}

TEST(Configuration, ASuppressionNeedsRuleMapAndPositionToMatch) {
  const auto suppressed = [](std::string_view rule, std::string_view map, std::string_view position) {
    return result_under(
               fmt::format("[[suppress]]\nrule = '{}'\nmap = '{}'\nreason = 'Meant.'\n{}", rule, map, position))
        .suppressed;
  };
  EXPECT_EQ(suppressed("sign-warning", "a.h3m", "position = [10, 5, 0]"), 1);
  EXPECT_EQ(suppressed("sign-warning", "a.h3m", "position = {x = 10, y = 5, z = 0}"), 1);
  EXPECT_EQ(suppressed("signs", "*.h3m", ""), 1);
  EXPECT_EQ(suppressed("sign-warning", "a.h3m", "position = [10, 5, 1]"), 0);
  EXPECT_EQ(suppressed("sign-warning", "b.h3m", ""), 0);
  EXPECT_EQ(suppressed("sign-note", "a.h3m", ""), 0);
}

TEST(Configuration, TakesCapitalsAndTheSpacesOfAWebPage) {
  EXPECT_THAT(result_under("target\u00A0= 'HotA'\n[rules]\nsigns = 'OFF'\nsetup = 'Warning'").findings,
              ElementsAre(Says("hota")));
}

TEST(Configuration, MistakesGiveTheLineAndAHint) {
  const std::pair<const char*, const char*> cases[] = {
      {"\ntraget = 'sod'", "lint.toml:2: unknown key \"traget\"; did you mean \"target\"?"},
      {"target = 'hotta'", "did you mean \"hota\"?"},
      {"encoding = 'windows-125'", "lint.toml:1: encoding must be"},
      {"[rules]\nsign-warnign = 'off'",
       "lint.toml:2: there is no rule or family \"sign-warnign\"; did you mean \"sign-warning\"?"},
      {"[rules]\nsigns = false", "lint.toml:2: signs must be \"error\", \"warning\", \"note\", \"on\" or \"off\""},
      {"[[suppress]]\nrule = 'signs'\nmap = 'a.h3m'", "lint.toml:1: [[suppress]] needs a reason"},
      {"[[suppress]]\nrule = 'signs'\nmap = 'a'\nreason = 'b'\nposition = [1, 2]",
       "lint.toml:5: position must be three"},
      {"[suppress]", "double brackets"},
      {"[[override]]\ntarget = 'sod'", "needs paths"},
      {R"(exclude = ["maps\old"])", "lint.toml:1: a backslash has a special meaning"},
      {R"(exclude = ["maps\new"])", "lint.toml:1: a backslash has a special meaning"},
      {R"(baseline = "C:\Users\known.json")", "lint.toml:1: a backslash has a special meaning"},
      {"version = '1'", "without quotes"},
      {"version = 2", "reads only `version = 1`"},
      {"\n\ntarget = ", "lint.toml:3: "}};
  for (const auto& mistake : cases)
    EXPECT_THAT(error_of([&] { result_under(mistake.first); }), HasSubstr(mistake.second));
}

TEST(PathPatterns, WorkAsInGitignore) {
  using lint::detail::path_matches;
  for (const char* pattern :
       {"a.h3m", "*.h3m", "maps", "maps/", "/maps/**", "./maps/old", "**/old/?.h3m", "m*s/*/a.h3m", "maps\\old"}) {
    EXPECT_TRUE(path_matches(pattern, "maps/old/a.h3m")) << pattern;
  }
  for (const char* pattern : {"", "map", "/a.h3m", "maps/*.h3m", "old/a.h3m", "??.h3m", "A.h3m"}) {
    EXPECT_FALSE(path_matches(pattern, "maps/old/a.h3m")) << pattern;
  }
  EXPECT_TRUE(path_matches("saga.h3c", "maps/saga.h3c!/2"));
  EXPECT_TRUE(path_matches("saga.h3c!/2", "maps/saga.h3c!/2"));
  EXPECT_FALSE(path_matches("saga.h3c!/1", "maps/saga.h3c!/2"));
  EXPECT_TRUE(path_matches("?.h3m", "я.h3m"));
}

std::string error_of_fixing(const std::function<void(Map&)>& change) {
  lint::RuleSet rules = sign_rules();
  rules.add({.id = "easy", .check = [&](const MapView& map, lint::Report& report) {
               if (map.header().difficulty != Difficulty::hard) report.add("Too easy").fix(change);
             }});
  return error_of([&] { fix_file(lint::Linter(rules), file_of(two_player_map())); });
}

TEST(Fixing, RefusesAFixThatDoesNotHoldOrDoesHarm) {
  EXPECT_EQ(error_of_fixing([](Map& map) { map.header.difficulty = Difficulty::hard; }), "");
  EXPECT_EQ(error_of_fixing([](Map&) {}), "the fix of easy does not hold");
  EXPECT_EQ(error_of_fixing([](Map& map) {
              map = map_with_signs({"New"});
              map.header.difficulty = Difficulty::hard;
            }),
            "the fixes would cause a finding of sign-warning");
}

TEST(Fixing, ChangesPlayOnlyWhenAsked) {
  lint::RuleSet rules;
  rules.add({.id = "easy", .check = [](const MapView& map, lint::Report& report) {
               if (map.header().difficulty == Difficulty::hard) return;
               report.add("Too easy").gameplay_fix([](Map& draft) { draft.header.difficulty = Difficulty::hard; });
             }});
  const InputFile file = file_of(two_player_map());
  EXPECT_THAT(fix_file(lint::Linter(rules), file).repaired, IsEmpty());
  EXPECT_THAT(fix_file(lint::Linter(rules, {}, {.gameplay_fixes = true}), file).repaired, ElementsAre(Finding("easy")));
  lint::Totals totals;
  totals.add(lint::Linter(rules).check(file).at(0));
  EXPECT_EQ(totals.in_words(), "1 map: 1 warning; 1 fixable with --fix --fix-gameplay");
}

TEST(Fixing, RemovesObjectsLastSoThatIndicesHold) {
  Map map = map_with_signs({"One", "Two"});
  const Findings findings{{.fix = {.object_to_remove = 2}},
                          {.fix = {[](Map& draft) { draft.objects[3].body.get<Sign>()->message = "Last"; }}}};
  apply_fixes(map, findings);
  ASSERT_EQ(map.objects.size(), 3);
  EXPECT_EQ(map.objects[2].body.get<Sign>()->message, "Last");
}

}  // namespace
}  // namespace h3m::test

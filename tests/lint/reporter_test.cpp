#include "h3m/lint/reporter.hpp"

#include <set>

#include "lint/sign_rules.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using lint::ReportFormat;
using testing::HasSubstr;
using testing::Not;

std::string report_on(const InputFile& file, const lint::ReportOptions& options) {
  const lint::Linter linter(sign_rules(), {}, {.encoding = Encoding::utf_8});
  std::string text;
  const auto reporter = make_reporter(linter.rules(), options, [&](std::string_view piece) { text += piece; });
  lint::Totals totals;
  for (const lint::Result& result :
       linter.check(file, [&](const LoadedMap& map, lint::Result& draft) { reporter->prepare(map, draft); })) {
    totals.add(result);
    reporter->add(result);
  }
  reporter->finish(totals);
  return text;
}

std::string report_on_signs(const std::vector<std::string>& messages, const lint::ReportOptions& options) {
  return report_on(file_of(map_with_signs(messages)), options);
}

/// Markup, commands and control characters, in a text, in the map's name and in the file's name.
std::string report_on_markup(ReportFormat format) {
  const std::string markup =
      "::error::a\n::warning::b ##[error]c <script>\"&]]> \x1B[2J\x01 \xEF\xBF\xBF {0} [d](e) 5%0A";
  Map map = map_with_signs({markup});
  map.header.name = markup;
  return report_on(file_of(map, "::x,y\n<b> #1.h3m"), {format});
}

Outcome run_python(const std::string& program, const std::string& input) {
  return Scratch().run({"/usr/bin/python3", "-c", program}, input);
}

TEST(TextReport, FoldsFromFourFindingsOfARule) {
  EXPECT_EQ(lines_of(report_on_signs({"A", "B", "C"}, {})).size(), 3);
  EXPECT_EQ(lines_of(report_on_signs({"A", "B", "C", "D"}, {.fold = false})).size(), 4);
  EXPECT_EQ(report_on_signs({"A", "B", "C", "D"}, {}),
            "a.h3m (10, 5, 0): warning: A [sign-warning]\n"
            "    and 3 more of this rule, at (12, 5, 0), (14, 5, 0), (16, 5, 0); --verbose lists them\n");
}

TEST(JsonlReport, HasTheFieldsOfTheContract) {
  EXPECT_EQ(
      report_on_signs({"Привет"}, {ReportFormat::jsonl}),
      R"({"path":"a.h3m","rule":"sign-warning","severity":"warning","message":"Привет","position":{"x":10,"y":5,"z":0},)"
      R"("subject":"Sign","family":"signs","details":[],"fixable":false})"
      "\n");
}

TEST(Statistics, CountFindingsAndMaps) {
  EXPECT_EQ(report_on_signs({"A", "B"}, {.statistics = true}),
            "findings    maps  severity  rule\n       2       1  warning   sign-warning\n");
  EXPECT_THAT(report_on_signs({"A", "B"}, {ReportFormat::jsonl, true}), HasSubstr(R"("findings":2,"maps":1)"));
}

TEST(EveryReport, KeepsTextFromBecomingACommand) {
  for (const ReportFormat format :
       {ReportFormat::text, ReportFormat::jsonl, ReportFormat::sarif, ReportFormat::junit, ReportFormat::html}) {
    for (const std::string& line : lines_of(report_on_markup(format))) {
      EXPECT_THAT(line, Not(testing::ContainsRegex("^ *::|##\\[|\x1B|\x01")));
    }
  }
}

TEST(GithubReport, IsOneCommandForEachFinding) {
  EXPECT_EQ(report_on_signs({"A"}, {ReportFormat::github}),
            "::warning file=a.h3m,title=sign-warning::a.h3m (10, 5, 0): A\n");
  const std::string report = report_on_markup(ReportFormat::github);
  EXPECT_EQ(lines_of(report).size(), 1);
  EXPECT_THAT(report, testing::StartsWith("::warning file=%3A%3Ax%2Cy\\n<b> #1.h3m,title=sign-warning::"));
  EXPECT_THAT(report, HasSubstr("5%250A"));
}

TEST(JunitReport, IsWellFormedWhateverTheMapSays) {
  const std::string program =
      "import sys, xml.etree.ElementTree as X\nroot = X.parse(sys.stdin.buffer).getroot()\n"
      "print(root.get('tests'), root.get('failures'), len(list(root.iter('failure'))), len(list(root.iter())))";
  EXPECT_EQ(run_python(program, report_on_markup(ReportFormat::junit)).out, "1 1 1 4\n");
  EXPECT_EQ(run_python(program, report_on_signs({}, {ReportFormat::junit})).out, "1 0 0 3\n");
}

TEST(SarifReport, EscapesPathsPlaceholdersAndLinks) {
  const std::string report = report_on_markup(ReportFormat::sarif);
  EXPECT_THAT(report, HasSubstr("\"%3A%3Ax%2Cy%0A%3Cb%3E%20%231.h3m\""));
  EXPECT_THAT(report, HasSubstr(R"({{0}} \\[d\\](e))"));
}

/// The fingerprints of the findings, as if they were on one map.
std::vector<std::string> fingerprints_of(const std::string& path, Findings findings) {
  const lint::RuleSet rules = sign_rules();
  std::string text;
  for (lint::Finding& finding : findings) finding.path = path;
  make_reporter(rules, {ReportFormat::sarif}, [&](std::string_view piece) {
    text += piece;
  })->add({.path = path, .file = path, .findings = findings});
  std::vector<std::string> lines = lines_of(text);
  std::erase_if(lines, [](const std::string& line) { return line.find("primaryLocationLineHash") == line.npos; });
  return lines;
}

TEST(SarifReport, GivesEachFindingItsOwnFingerprint) {
  const lint::Finding sign{.rule = "sign-warning", .position = Position{1, 2}, .subject = "Sign"};
  const lint::Finding other_rule{.rule = "sign-note", .position = sign.position, .subject = "Sign"};
  const std::vector<std::string> prints = fingerprints_of("a.h3m", {sign, sign, other_rule});
  EXPECT_EQ(std::set(prints.begin(), prints.end()).size(), 3);
  EXPECT_THAT(fingerprints_of("a.h3m", {other_rule}), ElementsAre(prints.at(2)));
}

TEST(SarifReport, AFingerprintDependsOnTheKeyAndNotOnTheWordingOrTheSpellingOfThePath) {
  const auto print = [](const char* path, const char* message, const char* key) {
    return fingerprints_of(path, {{.rule = "sign-note", .message = message, .key = key}}).at(0);
  };
  EXPECT_EQ(print("maps/a.h3m", "Old words", "Red"), print("./maps/a.h3m", "New words", "Red"));
  EXPECT_NE(print("maps/a.h3m", "Old words", "Red"), print("maps/a.h3m", "Old words", "Blue"));
  EXPECT_NE(print("maps/a.h3m", "Old words", "Red"), print("maps/b.h3m", "Old words", "Red"));
}

TEST(SarifReport, HasNoDotFoldersInItsUris) {
  const auto report_for = [](const char* path) {
    return report_on(file_of(map_with_signs({"A"}), path), {ReportFormat::sarif});
  };
  EXPECT_THAT(report_for("././maps/.//a.h3m"), HasSubstr(R"("uri": "maps/a.h3m")"));
  EXPECT_THAT(report_for("/maps/./a.h3m"), HasSubstr(R"("uri": "file:///maps/a.h3m")"));
  EXPECT_THAT(report_for("../.maps/a.h3m"), HasSubstr(R"("uri": "../.maps/a.h3m")"));
}

TEST(SarifReport, SatisfiesTheSchema) {
  SKIP_WITHOUT_CORPUS();
  const std::filesystem::path schema = corpus_folder() / "../format/sarif-schema-2.1.0.json";
  if (!std::filesystem::exists(schema)) GTEST_SKIP() << "no SARIF schema beside the corpus";
  const std::string program =
      fmt::format("import json, sys, jsonschema\njsonschema.validate(json.load(sys.stdin), json.load(open('{}')))",
                  schema.string());
  const std::string of_real_files =
      Scratch().run({"h3mlint", "--format", "sarif", (corpus_folder() / "damaged").string()}).out;
  for (const std::string& report :
       {report_on_markup(ReportFormat::sarif), report_on_signs({}, {ReportFormat::sarif}), of_real_files}) {
    const Outcome outcome = run_python(program, report);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
  }
}

TEST(HtmlReport, HoldsTextAsDataAndNeedsNothingElse) {
  const std::string page = report_on_markup(ReportFormat::html);
  EXPECT_THAT(page, HasSubstr(R"(\u0023\u0023[error]c \u003Cscript>)"));
  EXPECT_THAT(page, Not(testing::ContainsRegex("<script>\"|<b>|(src|href)=\"[^#]")));
}

}  // namespace
}  // namespace h3m::test

#include <algorithm>
#include <set>

#include "h3m/diff/compare.hpp"
#include "h3m/lint/fix.hpp"
#include "h3m/lint/linter.hpp"
#include "h3m/rules/builtin.hpp"
#include "support/lint.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

/// The findings on everything in a folder of the corpus, with paths from the corpus.
Findings lint_corpus(const std::string& folder, lint::Options options = {}) {
  const lint::Linter linter(lint::builtin_rules(), {}, std::move(options));
  const std::string root = corpus_folder().string() + '/';
  Findings findings;
  for_each_file(
      std::vector{root + folder}, {}, [&](const InputFile& file) { return linter.check(file); },
      [&](const std::vector<lint::Result>& results) {
        for (const lint::Result& result : results) {
          for (const lint::RuleFailure& failure : result.rule_failures)
            ADD_FAILURE() << result.path << ": " << failure.rule << ": " << failure.message;
          for (const lint::Finding& finding : result.findings) {
            EXPECT_TRUE(finding.severity <= linter.rules().find(finding.rule)->gravest()) << finding.rule;
            findings.emplace_back(finding).path.erase(0, root.size());
          }
        }
      });
  return findings;
}

TEST(LintCorpus, OfficialMapsHaveNoErrorsAndFewWarnings) {
  SKIP_WITHOUT_CORPUS();
  const Findings findings = lint_corpus("official");
  for (const lint::Finding& finding : findings) {
    EXPECT_EQ(finding.severity, Severity::warning) << finding.path << testing::PrintToString(finding);
  }
  EXPECT_LE(std::ssize(findings), 6);
}

TEST(LintCorpus, AtMostAFifthOfOtherMapsHaveAWarningOrAnError) {
  SKIP_WITHOUT_CORPUS();
  std::set<std::string> flagged;
  for (const lint::Finding& finding : lint_corpus("maps")) flagged.insert(finding.path);
  const auto maps = std::ranges::count_if(corpus_table("maps.tsv"),
                                          [](const auto& row) { return row.at("file").starts_with("maps/"); });
  EXPECT_LE(5 * std::ssize(flagged), maps);
}

TEST(LintCorpus, EveryListedDefectIsFound) {
  SKIP_WITHOUT_CORPUS();
  std::size_t checked = 0;
  for (const auto& row : corpus_table("maps.tsv")) {
    if (!row.contains("defects") || row.at("defects").empty()) continue;
    const Findings findings = lint_corpus(row.at("file"), {.min_severity = Severity::note});
    std::istringstream defects(row.at("defects"));
    for (std::string rule; std::getline(defects, rule, ','); ++checked)
      EXPECT_THAT(findings, Contains(Finding(rule))) << row.at("file");
  }
  EXPECT_GT(checked, 0);
}

TEST(LintCorpus, EachDamagedFileIsOneError) {
  SKIP_WITHOUT_CORPUS();
  const Findings findings = lint_corpus("damaged");
  EXPECT_EQ(std::ssize(findings), std::distance(std::filesystem::directory_iterator(corpus_folder() / "damaged"), {}));
  EXPECT_THAT(findings, testing::Each(Is(Severity::error)));
}

TEST(LintCorpus, EveryRuleCopesWithRealMapsAndNoFixChangesGameplay) {
  SKIP_WITHOUT_CORPUS();
  std::set<std::string> fixable;
  for (const char* folder : {"maps", "campaigns"}) {
    for (const lint::Finding& finding :
         lint_corpus(folder, {.target = Engine::vcmi, .select = {"all"}, .min_severity = Severity::note})) {
      if (finding.fix) fixable.insert(finding.path);
    }
  }
  ASSERT_FALSE(fixable.empty());
  const lint::Linter linter(lint::builtin_rules(), {}, {.target = Engine::vcmi, .min_severity = Severity::note});
  for (const std::string& path : fixable) {
    const lint::FixedFile fixed = fix_file(linter, open_input((corpus_folder() / path).string()));
    InputFile again = open_input((corpus_folder() / path).string());
    (again.scenario ? again.scenario->campaign : again.content) = fixed.after.content;
    EXPECT_THAT(fixed.repaired, testing::Not(IsEmpty())) << path;
    EXPECT_THAT(fix_file(linter, again).repaired, IsEmpty()) << path;
    const auto gameplay_changes = diff::compare(load_document(open_input((corpus_folder() / path).string())),
                                                load_document(again), {.kinds = {diff::Kind::gameplay}});
    EXPECT_THAT(gameplay_changes, IsEmpty()) << path;
  }
}

TEST(LintCorpus, TheReportIsTheSameOnAnyNumberOfThreads) {
  SKIP_WITHOUT_CORPUS();
  const auto with_jobs = [](const char* jobs) {
    return Scratch()
        .run({"h3mlint", "-j", jobs, "--verbose", "--rules", (source_folder() / "rules/sql").string(),
              (corpus_folder() / "maps/roe").string()})
        .out;
  };
  const std::string alone = with_jobs("1");
  EXPECT_THAT(alone, testing::HasSubstr("[equal-mines]"));
  EXPECT_TRUE(alone == with_jobs("4"));
}

}  // namespace
}  // namespace h3m::test

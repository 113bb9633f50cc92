// Holds the rules to the model-labelled findings that lie beside the corpus.

#include <algorithm>
#include <filesystem>
#include <string>
#include <vector>

#include "h3m/lint/linter.hpp"
#include "h3m/rules/builtin.hpp"
#include "h3m/source/paths.hpp"
#include "support/lint.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

const std::string labels_file = "../false-alarms/labels.tsv";

TEST(Labels, WhatIsRealIsAtLeastAWarningAndWhatIsFalseIsNot) {
  SKIP_WITHOUT_CORPUS();
  if (!std::filesystem::exists(corpus_folder() / labels_file)) GTEST_SKIP() << "no labels beside the corpus";
  const lint::Linter linter(lint::builtin_rules(), {}, {});
  int real = 0;
  for (const auto& row : corpus_table(labels_file)) {
    const std::string& label = row.at("label");
    if (label != "real" && label != "false") continue;
    FindingMatcher place = Anything();
    if (!row.at("x").empty()) place = At(std::stoi(row.at("x")), std::stoi(row.at("y")), std::stoi(row.at("z")));
    const testing::Matcher<const Findings&> has_it = Contains(Finding(row.at("rule"), place));
    const std::vector<lint::Result> results = linter.check(open_input(to_utf8(corpus_folder()) + '/' + row.at("id")));
    const bool is_reported =
        std::ranges::any_of(results, [&](const lint::Result& result) { return has_it.Matches(result.findings); });
    EXPECT_EQ(is_reported, label == "real") << row.at("id") << ": " << row.at("rule") << ", " << row.at("cause");
    real += label == "real" ? 1 : 0;
  }
  EXPECT_GT(real, 0);
}

}  // namespace
}  // namespace h3m::test

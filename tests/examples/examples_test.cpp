// Runs the example of each rule, and compares what the rule says with its snapshot in rules/examples/. With
// H3M_UPDATE_SNAPSHOTS=1, as in the target `snapshots`, the snapshots and docs/rules.md are written instead.

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <set>

#include "examples/example.hpp"
#include "h3m/lint/detail/reference.hpp"
#include "h3m/lint/linter.hpp"
#include "h3m/lint/reporter.hpp"
#include "h3m/rules/builtin.hpp"
#include "h3m/source/game_sprites.hpp"
#include "h3m/source/write_file.hpp"
#include "support/lint.hpp"
#include "support/locations.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

const lint::RuleSet& built_in() {
  static const lint::RuleSet rules = lint::builtin_rules();
  return rules;
}

bool is_updating() { return std::getenv("H3M_UPDATE_SNAPSHOTS") != nullptr; }

/// What h3mlint finds with these rules.
Findings findings_in(const ExampleInput& input, const std::string& selected, Severity least) {
  lint::Options options{.target = input.target, .select = {selected}, .min_severity = least};
  std::optional<GameSprites> sprites;
  if (!input.game_sprites.empty()) {
    const Scratch game;
    for (const std::string& name : input.game_sprites) game.write("Data/" + name, "");
    options.sprites = &sprites.emplace(std::vector{game.path()});
  }
  const lint::Linter linter(built_in(), {}, options);
  Findings findings;
  const auto take = [&](const std::vector<lint::Result>& results) {
    for (const lint::Result& result : results) {
      for (const lint::RuleFailure& failure : result.rule_failures) ADD_FAILURE() << failure.message;
      findings.insert(findings.end(), result.findings.begin(), result.findings.end());
    }
  };
  std::vector<std::string> paths;
  for (const InputFile& file : input.files) {
    take(linter.check(file));
    paths.push_back(file.path);
  }
  take(linter.check_collection(paths));
  return findings;
}

std::string snapshot_of(const Example& example) {
  const ExampleInput input = example.input(false);
  std::string report;
  make_reporter(built_in(), {}, [&](std::string_view text) {
    report += text;
  })->add({.findings = findings_in(input, example.rule, Severity::note)});
  const std::string options = input.target ? fmt::format(" with `--target {}`", to_string(*input.target))
                              : input.game_sprites.empty() ? ""
                                                           : " with `--game`";
  std::string text = fmt::format("Example{}: {}\n\n", options, example.mistake);
  for (const std::string& line : lines_of(report)) text += "    " + line + '\n';
  return text + fmt::format("\nAfter the repair: {}\n", example.repair);
}

void expect_file(const std::string& name, const std::string& content) {
  const std::filesystem::path file = source_folder() / name;
  const std::string stored = std::filesystem::exists(file) ? file_content(file) : "";
  if (!is_updating()) {
    EXPECT_EQ(stored, content) << name << " is out of date: build the target `snapshots`, and read the diff";
  } else if (stored != content) {
    write_file(file, content);
  }
}

/// The parameter is the id of a rule.
class RuleExample : public testing::TestWithParam<std::string> {
 protected:
  void SetUp() override {
    const std::vector<Example>& all = all_examples();
    const auto found = std::find_if(all.begin(), all.end(), [](const Example& one) { return one.rule == GetParam(); });
    ASSERT_TRUE(found != all.end()) << GetParam() << " needs an EXAMPLE in tests/examples/" << rule().family << ".cpp";
    example = *found;
  }

  static const lint::Rule& rule() { return *built_in().find(GetParam()); }

  Example example{};
};

TEST_P(RuleExample, ShowsTheMistakeAndItsRepair) {
  const Findings findings = findings_in(example.input(false), example.rule, Severity::note);
  ASSERT_THAT(findings, testing::Not(IsEmpty())) << "the rule must find the mistake";
  EXPECT_THAT(findings.front(), Is(rule().severity)) << "the example must have the rule's usual severity";
  const ExampleInput repaired = example.input(true);
  EXPECT_THAT(findings_in(repaired, example.rule, Severity::note), IsEmpty()) << "the repair must end it";
  EXPECT_THAT(findings_in(repaired, "all", Severity::warning), IsEmpty()) << "the repaired map must be sound";
  expect_file("rules/examples/" + example.rule + ".txt", snapshot_of(example));
}

std::vector<std::string> rule_ids() {
  std::vector<std::string> ids;
  for (const lint::Rule& rule : built_in().all()) ids.push_back(rule.id);
  return ids;
}

std::string name_of_test(const testing::TestParamInfo<std::string>& info) {
  std::string name = info.param;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(, RuleExample, testing::ValuesIn(rule_ids()), name_of_test);

TEST(RuleExamples, EachExampleAndSnapshotHasARule) {
  for (const Example& example : all_examples()) EXPECT_TRUE(built_in().find(example.rule) != nullptr) << example.rule;
  for (const std::filesystem::path& file : std::filesystem::directory_iterator(source_folder() / "rules/examples"))
    EXPECT_TRUE(built_in().find(file.stem().string()) != nullptr) << "delete " << file;
}

TEST(RuleExamples, TheRuleReferenceIsCurrent) {
  lint::RuleSet rules;
  for (lint::Rule rule : built_in().all()) {
    for (const Example& example : all_examples()) {
      if (example.rule == rule.id) rule.example = snapshot_of(example);
    }
    rules.add(std::move(rule));
  }
  expect_file("docs/rules.md", rule_reference(rules));
}

}  // namespace
}  // namespace h3m::test

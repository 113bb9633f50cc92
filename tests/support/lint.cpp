#include "support/lint.hpp"

#include "h3m/lint/fix.hpp"
#include "h3m/rules/builtin.hpp"
#include "h3m/source/load.hpp"

namespace h3m::test {
namespace {

const lint::RuleSet& rules_under_test() {
  static const lint::RuleSet rules = lint::builtin_rules();
  return rules;
}

const lint::Rule& rule_named(const char* id) {
  const lint::Rule* rule = rules_under_test().find(id);
  if (rule == nullptr) throw Error(fmt::format("there is no rule {}", id));
  return *rule;
}

lint::Context context_for(const Map& map, const LintOptions& options) {
  return {.path = "a.h3m",
          .target = options.target.value_or(usual_engine(map)),
          .text = decoder_for(map, options.encoding),
          .in_campaign = options.campaign,
          .sprites = options.sprites};
}

/// Holds every rule to what it says about itself.
Findings as_declared(Findings findings) {
  for (const lint::Finding& finding : findings) {
    const lint::Rule& rule = rule_named(finding.rule.c_str());
    EXPECT_TRUE(finding.severity <= rule.gravest()) << rule.id << " must declare its `worst`";
    EXPECT_TRUE(!finding.fix || !rule.fix.empty()) << rule.id << " must describe its `fix`";
    EXPECT_TRUE(!finding.gameplay_fix || !rule.gameplay_fix.empty()) << rule.id << " must describe its `gameplay_fix`";
  }
  return findings;
}

class FindingThat {
 public:
  using is_gtest_matcher = void;

  FindingThat(std::string description, std::function<bool(const lint::Finding&)> holds)
      : description_(std::move(description)), holds_(std::move(holds)) {}

  bool MatchAndExplain(const lint::Finding& finding, std::ostream*) const { return holds_(finding); }
  void DescribeTo(std::ostream* out) const { *out << description_; }
  void DescribeNegationTo(std::ostream* out) const { *out << "not " << description_; }

 private:
  std::string description_;
  std::function<bool(const lint::Finding&)> holds_;
};

}  // namespace

Findings lint(const Map& map, const LintOptions& options) {
  const lint::Context context = context_for(map, options);
  return as_declared(check_map(rules_under_test(), MapView(map, context.text), context, Severity::warning));
}

Findings lint(const Map& map, const char* rule, const LintOptions& options) {
  const lint::Context context = context_for(map, options);
  return as_declared(check_map(rule_named(rule), MapView(map, context.text), context));
}

Findings lint(const Campaign& campaign, const char* rule, const LintOptions& options) {
  const lint::Rule& chosen = rule_named(rule);
  const lint::Context whole{.path = "saga.h3c",
                            .target = options.target.value_or(usual_engine(campaign.header)),
                            .text = decoder_for(campaign.header, options.encoding),
                            .in_campaign = true,
                            .campaign = &campaign.header};
  lint::Report report(chosen, whole, nullptr);
  if (chosen.check_campaign) chosen.check_campaign(campaign.header, report);
  Findings findings = report.take();

  std::size_t number = 0;
  for (const Scenario& scenario : campaign.header.scenarios) {
    if (!scenario.has_map()) continue;
    const Map& map = campaign.maps.at(number++);
    lint::Context context = context_for(map, options);
    context.path = fmt::format("saga.h3c!/{}", number);
    context.in_campaign = true;
    context.campaign = &campaign.header;
    context.scenario = &scenario;
    for (lint::Finding& finding : check_map(chosen, MapView(map, context.text), context)) {
      findings.push_back(std::move(finding));
    }
  }
  return as_declared(std::move(findings));
}

Map fixed(const Map& map, const char* rule, const LintOptions& options) {
  Map copy = map;
  Findings findings = lint(map, rule, options);
  for (lint::Finding& finding : findings) {
    if (options.gameplay_fixes && finding.gameplay_fix) finding.fix = finding.gameplay_fix;
  }
  apply_fixes(copy, findings);
  return copy;
}

FindingMatcher Anything() {
  return FindingThat("", [](const lint::Finding&) { return true; });
}

FindingMatcher Finding(const std::string& rule, const FindingMatcher& first, const FindingMatcher& second,
                       const FindingMatcher& third) {
  std::ostringstream description;
  description << "is a finding of " << rule;
  for (const FindingMatcher* part : {&first, &second, &third}) part->DescribeTo(&(description << ' '));
  return FindingThat(description.str(), [=](const lint::Finding& finding) {
    return finding.rule == rule && first.Matches(finding) && second.Matches(finding) && third.Matches(finding);
  });
}

FindingMatcher At(int x, int y, int z) {
  const Position place{x, y, z};
  return FindingThat("at " + to_string(place), [=](const lint::Finding& finding) { return finding.position == place; });
}

FindingMatcher Is(Severity severity) {
  return FindingThat(fmt::format("as {}", to_string(severity)),
                     [=](const lint::Finding& finding) { return finding.severity == severity; });
}

FindingMatcher Says(const std::string& words) {
  return FindingThat(fmt::format("saying \"{}\"", words), [=](const lint::Finding& finding) {
    const auto holds_words = [&](const std::string& line) { return line.find(words) != std::string::npos; };
    return holds_words(finding.message) || std::any_of(finding.details.begin(), finding.details.end(), holds_words);
  });
}

}  // namespace h3m::test

void h3m::lint::PrintTo(const Finding& finding, std::ostream* out) {
  *out << "\n  " << (finding.position ? to_string(*finding.position) + ": " : "") << to_string(finding.severity) << ": "
       << finding.message << " [" << finding.rule << ']';
  for (const std::string& line : finding.details) *out << "\n      " << line;
}

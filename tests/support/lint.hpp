#pragma once

#include <gmock/gmock.h>

#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "h3m/lint/rule.hpp"
#include "support/map_builder.hpp"

/// For the tests of rules, which belong in the namespace h3m::test:
///
///     EXPECT_THAT(lint(map), ElementsAre(Finding("key-tent-missing", At(10, 4, 0))));
///     EXPECT_THAT(lint(map, "text-missing"), ElementsAre(Finding("text-missing", Is(Severity::note), Says("no
///     name"))));
namespace h3m::test {

using lint::Severity;
using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

using Findings = std::vector<lint::Finding>;
using FindingMatcher = testing::Matcher<const lint::Finding&>;

struct LintOptions {
  std::optional<Engine> target;
  bool campaign = false;  ///< As `--campaign`.
  std::optional<Encoding> encoding;
  const GameSprites* sprites = nullptr;
  bool gameplay_fixes = false;  ///< As `--fix-gameplay`.
};

/// The warnings and errors of all rules that are on by default.
Findings lint(const Map& map, const LintOptions& options = {});

/// All findings of one rule, notes too.
Findings lint(const Map& map, const char* rule, const LintOptions& options = {});

/// Those on the header, then those on each map, with the paths "saga.h3c" and "saga.h3c!/1".
Findings lint(const Campaign& campaign, const char* rule, const LintOptions& options = {});

/// The map after the fixes of one rule.
Map fixed(const Map& map, const char* rule, const LintOptions& options = {});

FindingMatcher Anything();
FindingMatcher Finding(const std::string& rule, const FindingMatcher& first = Anything(),
                       const FindingMatcher& second = Anything(), const FindingMatcher& third = Anything());
FindingMatcher At(int x, int y, int z = 0);
FindingMatcher Is(Severity severity);

/// Its message or one of its details holds these words.
FindingMatcher Says(const std::string& words);

}  // namespace h3m::test

namespace h3m::lint {
void PrintTo(const Finding& finding, std::ostream* out);
}

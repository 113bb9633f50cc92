// A linter with the built-in rules and one of its own. Usage: custom_rule PATH...
#include <cstdio>

#include "h3m/lint/linter.hpp"
#include "h3m/lint/reporter.hpp"
#include "h3m/rules/builtin.hpp"

namespace {

using namespace h3m;

lint::Rule town_unnamed() {
  return {.id = "town-unnamed",
          .severity = lint::Severity::warning,
          .summary = "A town has no name of its own.",
          .advice = "Name it, so that the story can mention it.",
          .check = [](const MapView& map, lint::Report& report) {
            for (const Object& town : map.towns()) {
              if (!town.body.get<Town>()->name) report.at(town, "{} will get a random name", map.name(town));
            }
          }};
}

int lint_paths(const std::vector<std::string>& paths) {
  lint::RuleSet rules = lint::builtin_rules();
  rules.add(town_unnamed());
  const lint::Linter linter(std::move(rules));
  const auto reporter = make_reporter(linter.rules(), {}, [](std::string_view text) { fmt::print("{}", text); });

  lint::Totals totals;
  const auto check = [&](const InputFile& file) { return linter.check(file); };
  const WalkSummary summary = for_each_file(paths, {}, check, [&](const std::vector<lint::Result>& results) {
    for (const lint::Result& result : results) {
      totals.add(result);
      reporter->add(result);
    }
  });
  reporter->finish(totals);
  if (!summary.missing.empty()) throw Error(summary.missing.front());
  fmt::print("{}\n", totals.in_words());
  return totals.errors > 0 ? 1 : 0;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return lint_paths({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}

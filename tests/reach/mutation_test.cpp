// Plants defects in the official maps, and counts how many get a new warning or error. Run it to see the rates.

#include <algorithm>
#include <iostream>
#include <string>

#include "h3m/rules/builtin.hpp"
#include "h3m/source/load.hpp"
#include "h3m/source/paths.hpp"
#include "reach/mutations.hpp"
#include "support/lint.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

/// Only these families count, so that a side effect of the edit, such as a stale header, is not taken for a catch.
Findings route_and_target_alarms(const Map& map) {
  static const lint::RuleSet rules = lint::builtin_rules();
  const MapView view(map);
  const lint::Context context{.target = usual_engine(map)};
  Findings findings;
  for (const lint::Rule& rule : rules.all()) {
    if (rule.family != "reachability" && rule.family != "portals" && !rule.id.ends_with("-target-missing")) continue;
    for (lint::Finding& finding : lint::check_map(rule, view, context, Severity::warning))
      findings.push_back(std::move(finding));
  }
  return findings;
}

void expect_caught(void (*mutate)(const MapView&, const mutations::Plant&), int fewest_planted, int most_missed) {
  int planted = 0;
  std::string missed;
  for (const auto& row : corpus_table("maps.tsv")) {
    if (!row.at("file").starts_with("official/")) continue;
    const Map map = load_map(to_utf8(corpus_folder() / row.at("file"))).map;
    const Findings before = route_and_target_alarms(map);
    const auto is_new = [&](const lint::Finding& finding) {
      return std::ranges::none_of(before, [&](const lint::Finding& old) {
        return old.rule == finding.rule && old.position == finding.position;
      });
    };
    mutate(MapView(map), [&](const Map& broken, const std::string& what) {
      ++planted;
      if (std::ranges::none_of(route_and_target_alarms(broken), is_new)) missed += row.at("file") + ' ' + what + '\n';
    });
  }
  const auto misses = std::ranges::count(missed, '\n');
  std::cout << missed << "caught " << planted - misses << " of " << planted << '\n';
  EXPECT_GE(planted, fewest_planted);
  EXPECT_LE(misses, most_missed);
}

// Missed: gates that only the computer comes to, and guards that a hero can walk around.
TEST(MutationCorpus, ADeletedTent) {
  SKIP_WITHOUT_CORPUS();
  expect_caught(mutations::delete_tents, 183, 5);
}

// Missed: short cuts with a text beside the portal that is left.
TEST(MutationCorpus, ADeletedPortal) {
  SKIP_WITHOUT_CORPUS();
  expect_caught(mutations::delete_portals, 902, 4);
}

// An exit without an entrance is only a note, unless something around it can no longer be reached.
TEST(MutationCorpus, ADeletedOneWayEntrance) {
  SKIP_WITHOUT_CORPUS();
  expect_caught(mutations::delete_entrances, 80, 67);
}

TEST(MutationCorpus, ADeletedQuestTarget) {
  SKIP_WITHOUT_CORPUS();
  expect_caught(mutations::delete_quest_targets, 99, 0);
}

TEST(MutationCorpus, ADeletedVictoryTarget) {
  SKIP_WITHOUT_CORPUS();
  expect_caught(mutations::delete_victory_target, 15, 0);
}

TEST(MutationCorpus, ARingOfRockAroundTheOnlyTown) {
  SKIP_WITHOUT_CORPUS();
  expect_caught(mutations::ring_towns, 305, 0);
}

}  // namespace
}  // namespace h3m::test

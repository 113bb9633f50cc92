// The places that the rules give the viewer.

#include <fmt/format.h>

#include "support/lint.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

/// The related places, and then the rows of the sealed area, of the first finding.
std::vector<std::string> story_of(const char* rule, const Drawing& drawing) {
  const Legend legend{{'T', town(Player::none).shaped({"E"})}, {'K', border_guard(Key::red)}, {'k', tent(Key::red)}};
  const Findings findings = lint(puzzle(drawing, legend), rule);
  std::vector<std::string> story;
  for (const lint::RelatedPlace& place : findings.at(0).related)
    story.push_back(fmt::format("{} {}", to_string(place.position), place.label));
  for (const auto& [first, length] : findings.at(0).sealed_area)
    story.push_back(fmt::format("{} from {}", length, to_string(first)));
  return story;
}

TEST(Story, HasTheThinnestWallAndTheAreaBehindIt) {
  EXPECT_THAT(story_of("object-unreachable", {"R.B#..T"}),
              ElementsAre("(3, 0, 0) 1 tile wide", "2 from (4, 0, 0)", "1 from (6, 0, 0)"));
}

TEST(Story, HasTheBarrierAndTheKeyBehindIt) {
  EXPECT_THAT(story_of("lock-cycle", {"R.BK..k"}),
              ElementsAre("(3, 0, 0) Border Guard (red)", "(6, 0, 0) Keymaster's Tent (red)", "2 from (4, 0, 0)",
                          "1 from (6, 0, 0)"));
}

TEST(Story, OfAnEnclosedStartHasTheGroundInside) {
  EXPECT_THAT(story_of("start-enclosed", {"R..#..B"}),
              ElementsAre("(3, 0, 0) 1 tile wide", "1 from (0, 0, 0)", "2 from (1, 0, 0)"));
}

}  // namespace
}  // namespace h3m::test

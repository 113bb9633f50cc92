#include <gmock/gmock.h>

#include "h3m/format/map_file.hpp"
#include "h3m/picture/detail/reach_picture.hpp"
#include "support/process.hpp"
#include "support/puzzle.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

MapBuilder isles() {
  return puzzle({"$X.#fRk.K.b~.BXXgG."}, {{'f', scroll_of(SpellId::fly)},
                                          {'k', tent(Key::red)},
                                          {'K', border_gate(Key::red)},
                                          {'b', boat()},
                                          {'g', tent(Key::green)},
                                          {'G', border_guard(Key::green)}});
}

class ReachCommand : public testing::Test {
 protected:
  ReachCommand() { scratch.write("isles.h3m", write_map(isles().map())); }
  Scratch scratch;
};

TEST_F(ReachCommand, TellsWhatOpensInWhichOrder) {
  const Outcome outcome = scratch.run({"h3m", "reach", "isles.h3m", "--player", "Red"});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, R"(Red can reach everything that is needed to win
  1. From the start: 4 tiles
       Town (Castle) at (5, 0, 0)
       Keymaster's Tent (red) at (6, 0, 0)
  2. Past Border Gate (red) at (8, 0, 0): 2 tiles
  3. In Boat (Necropolis) at (10, 0, 0): 4 tiles
       Town (Castle) at (13, 0, 0)

Never reached by Red
  Keymaster's Tent (green) at (16, 0, 0) and 1 other object: 3 tiles
       obstacles close the way; the wall is thinnest at (15, 0, 0): 2 tiles (solid rock)
  Treasure Chest at (0, 0, 0): 1 tile
       obstacles close the way; the wall is thinnest at (1, 0, 0): 1 tile (solid rock)
)");
}

TEST_F(ReachCommand, PrintsJsonAndDrawsInOneCall) {
  const Outcome outcome = scratch.run({"h3m", "reach", "isles.h3m", "--format", "json", "-o", "isles.png"});
  EXPECT_THAT(outcome.out, HasSubstr(R"("player": "Blue")"));
  EXPECT_THAT(outcome.out, HasSubstr(R"("victory_means": "travel")"));
  EXPECT_THAT(outcome.out, HasSubstr(R"("way": "barrier")"));
  EXPECT_THAT(outcome.out, HasSubstr(R"("blind_spot": null)"));
  EXPECT_THAT(scratch.read("isles.png"), testing::StartsWith("\x89PNG"));
}

TEST_F(ReachCommand, RefusesAColourThatDoesNotPlayOrExist) {
  const Outcome absent = scratch.run({"h3m", "reach", "isles.h3m", "--player", "pink"});
  EXPECT_EQ(absent.status, 2);
  EXPECT_THAT(absent.err, HasSubstr("isles.h3m: Pink does not play"));
  EXPECT_EQ(scratch.run({"h3m", "reach", "isles.h3m", "--player", "mauve"}).status, 2);
}

TEST_F(ReachCommand, DoesNotDrawOverTheMap) {
  const std::string before = scratch.read("isles.h3m");
  EXPECT_EQ(scratch.run({"h3m", "reach", "isles.h3m", "-o", "isles.h3m"}).status, 2);
  EXPECT_EQ(scratch.read("isles.h3m"), before);
}

TEST(ReachPicture, TintsWhatTakesASpellAndWhatIsNeverReachedDifferently) {
  const Map map = puzzle({"fR....#..X.."}, {{'f', scroll_of(SpellId::fly)}});
  const MapView view(map);
  const Image plain = Minimap(map, 1).levels().front();
  const Image tinted = draw_reach(view, view.derived<Reachability>(), every_player, 1).levels().front();
  EXPECT_EQ(tinted.at(4, 0), plain.at(4, 0));
  EXPECT_NE(tinted.at(7, 0), plain.at(7, 0));
  EXPECT_NE(tinted.at(10, 0), plain.at(10, 0));
  EXPECT_NE(tinted.at(10, 0), tinted.at(7, 0));
}

}  // namespace
}  // namespace h3m::test

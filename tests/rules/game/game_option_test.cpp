#include <gmock/gmock.h>

#include "h3m/format/map_file.hpp"
#include "support/game_files.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

TEST(GameOption, AMapWithAModsObjectPassesOnlyWithThatMod) {
  const Scratch scratch;
  scratch.write("game/Data/H3sprite.lod", lod_archive({{"AVLrock.def", ""}}));
  scratch.write("mod/trees.pac", lod_archive({{"elm.def", ""}}));
  scratch.write("a.h3m", write_map(MapBuilder().with(boulder().drawn_as("Elm.def"), {5, 6})));
  std::vector<std::string> command{"h3mlint", "a.h3m", "--select", "sprite-missing", "--game", "game"};
  const Outcome without_mod = scratch.run(command);
  EXPECT_EQ(without_mod.status, 1);
  EXPECT_THAT(without_mod.out, testing::HasSubstr("needs the sprite \"Elm.def\""));

  command.insert(command.end(), {"--game", "mod"});
  EXPECT_EQ(scratch.run(command).status, 0);

  command.insert(command.end(), {"--game", "nowhere"});
  EXPECT_EQ(scratch.run(command).status, 2);
}

}  // namespace
}  // namespace h3m::test

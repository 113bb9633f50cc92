#include "h3m/source/game_sprites.hpp"

#include <gmock/gmock.h>

#include "support/game_files.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

GameSprites sprites_in(const std::filesystem::path& path) { return GameSprites(std::vector{path}); }

TEST(GameSprites, ArchivesAndLooseFilesCountAtAnyDepthAndInAnyCase) {
  const Scratch scratch;
  scratch.write("Data/H3SPRITE.LOD", lod_archive({{"AVWangl.def", ""}}));
  scratch.write("Mods/Trees/Data/trees.pac", lod_archive({{"oak.DEF", ""}}));
  scratch.write("Mods/Trees/Data/Elm.def", "");
  scratch.write("Data/._H3SPRITE.LOD", "what macOS leaves");
  const GameSprites sprites = sprites_in(scratch.path());
  for (const char* name : {"avwANGL.def", "Oak.def", "elm.DEF"}) EXPECT_TRUE(sprites.contains(name)) << name;
  EXPECT_FALSE(sprites.contains("ash.def"));
  EXPECT_TRUE(sprites.has_base_game());
  EXPECT_TRUE(sprites.unreadable().empty());
  EXPECT_FALSE(sprites_in(scratch / "Mods/Trees/Data/trees.pac").has_base_game());
}

TEST(GameSprites, LinkedFoldersAreFollowedButNotInCircles) {
  const Scratch scratch;
  scratch.write("elsewhere/oak.def", "");
  create_directory(scratch / "game");
  create_symlink(scratch / "elsewhere", scratch / "game/mod");
  create_symlink(scratch / "game", scratch / "game/again");
  EXPECT_TRUE(sprites_in(scratch / "game").contains("oak.def"));
}

TEST(GameSprites, AnUnreadableArchiveIsNamedAndTheRestAreRead) {
  const Scratch scratch;
  scratch.write("HotA.lod", lod_archive({{"\x91\x03", ""}}));
  scratch.write("oak.def", "");
  const GameSprites sprites = sprites_in(scratch.path());
  ASSERT_EQ(sprites.unreadable().size(), 1U);
  EXPECT_THAT(sprites.unreadable()[0].what(), HasSubstr("HotA.lod: the directory of this LOD archive makes no sense"));
  EXPECT_TRUE(sprites.contains("oak.def"));
}

TEST(GameSprites, AWrongFolderIsAnErrorRatherThanAnEmptyGame) {
  const Scratch scratch;
  EXPECT_THAT([&] { sprites_in(scratch.path()); }, ThrowsMessage<Error>(HasSubstr("no sprites found")));
  EXPECT_THAT([&] { sprites_in(scratch / "nowhere"); }, ThrowsMessage<Error>(HasSubstr("nowhere: no such file")));
}

}  // namespace
}  // namespace h3m::test

// Archives of the game that differ from the usual, seen through the commands.
#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "h3m/format/map_file.hpp"
#include "support/game_files.hpp"
#include "support/packs.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::HasSubstr;

class UnusualLods : public testing::Test {
 protected:
  UnusualLods() { scratch.write("a.h3m", map_file_named("A")); }

  /// An entry for each sprite of a.h3m.
  static std::vector<GameFile> sprites() {
    std::vector<GameFile> files;
    for (const ObjectTemplate& each : read_map(as_bytes(map_file_named("A"))).templates)
      files.push_back({each.sprite, "x"});
    return files;
  }

  /// `make` gives the archive of a game.
  template <class Make>
  void expect_the_game_to_be_read(const Make& make) {
    std::vector<GameFile> files = sprites();
    scratch.write("game/Data/H3sprite.lod", make(files));
    const Outcome complete = scratch.run({"h3mlint", "--game", "game", "--select", "sprite-missing", "a.h3m"});
    EXPECT_EQ(complete.status, 0) << complete.out << complete.err;

    const std::string name = files.back().name;
    std::erase_if(files, [&](const GameFile& file) { return file.name == name; });
    files.push_back({"other.def", "x"});
    scratch.write("game/Data/H3sprite.lod", make(files));
    EXPECT_THAT(scratch.run({"h3mlint", "--game", "game", "--select", "sprite-missing", "a.h3m"}).out, HasSubstr(name));
  }

  static std::string without_signature(const std::vector<GameFile>& files) {
    return lod_archive(files).replace(0, 8, 8, '\0');
  }

  Scratch scratch;
};

TEST_F(UnusualLods, OneWithoutASignatureIsListedAndNotOverwritten) {
  scratch.write("mod.pac", without_signature({{"readme.txt", "Hello", true}}));
  EXPECT_EQ(scratch.run({"h3m", "list", "mod.pac"}).out, "          5  readme.txt\n");
  EXPECT_THAT(scratch.run({"h3m", "info", "a.h3m", "-o", "mod.pac"}).err, HasSubstr("is an archive of the game"));
}

TEST_F(UnusualLods, OneWithoutASignatureServesAsTheGame) { expect_the_game_to_be_read(without_signature); }

TEST_F(UnusualLods, AScrambledOneServesAsTheGame) {
  expect_the_game_to_be_read([](const std::vector<GameFile>& files) { return scrambled_lod_archive(files); });
}

TEST_F(UnusualLods, AScrambledOneIsListedByHashAndOpenedByName) {
  scratch.write("HotA.lod",
                scrambled_lod_archive({{"objects.txt", "Hello", true}, {"saga.h3c", campaign_file_of({"One"})}}));
  const Outcome listing = scratch.run({"h3m", "list", "HotA.lod"});
  EXPECT_EQ(listing.status, 0);
  EXPECT_THAT(listing.out, HasSubstr("5  8270f10d\n"));
  EXPECT_THAT(listing.err, HasSubstr("unconfirmed"));

  EXPECT_EQ(scratch.run({"h3m", "extract", "HotA.lod", "Objects.txt", "-o", "out"}).status, 0);
  EXPECT_EQ(scratch.read("out/Objects.txt"), "Hello");
  for (const char* path : {"HotA.lod", "HotA.lod!/saga.h3c!/1"}) {
    const Outcome info = scratch.run({"h3m", "info", path});
    EXPECT_EQ(info.status, 0) << info.err;
    EXPECT_THAT(info.out, HasSubstr("One"));
  }
}

TEST_F(UnusualLods, OneOfMightAndMagicIsNamedSo) {
  for (const char* version : {"MMVI", "GameMMVI", "MMVII", "MMVIII"}) {
    scratch.write("icons.lod", std::string("LOD\0", 4).append(version).append(300, '\0'));
    const Outcome outcome = scratch.run({"h3m", "list", "icons.lod"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("an archive of Might and Magic VI to VIII, not of Heroes III"));
  }
}

}  // namespace
}  // namespace h3m::test

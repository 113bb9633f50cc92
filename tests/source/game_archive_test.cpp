#include "h3m/game/game_archive.hpp"

#include <gmock/gmock.h>

#include "h3m/error.hpp"
#include "support/game_files.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;
using testing::ThrowsMessage;

/// Each entry's name, with its content or the reason why it cannot be read.
std::vector<std::pair<std::string, std::string>> game_entries(const std::string& archive) {
  const ByteView data = as_bytes(archive);
  std::vector<std::pair<std::string, std::string>> found;
  for (const GameArchiveEntry& entry : read_game_directory(data, game_archive_kind(data).value())) {
    try {
      found.emplace_back(entry.name, as_chars(read_game_entry(data, entry)));
    } catch (const Error& error) {
      found.emplace_back(entry.name, error.what());
    }
  }
  return found;
}

/// Offsets of the first record of a LOD.
constexpr std::size_t lod_count_at = 8;
constexpr std::size_t lod_name_at = 92;
constexpr std::size_t lod_offset_at = 108;
constexpr std::size_t lod_size_at = 112;

std::string lod_with(std::size_t place, std::size_t number) {
  return lod_archive({{"a.txt", "first", true}, {"b.txt", "second"}}).replace(place, 4, u32s({number}));
}

TEST(GameArchive, ALodHoldsStoredCompressedAndEmptyEntries) {
  EXPECT_THAT(game_entries(lod_archive({{"a.txt", "first"}, {"B.TXT", "second", true}, {"c", ""}, {"d", "", true}})),
              ElementsAre(Pair("a.txt", "first"), Pair("B.TXT", "second"), Pair("c", ""), Pair("d", "")));
}

TEST(GameArchive, ANameEndsAtItsNulOrFillsItsField) {
  EXPECT_THAT(game_entries(lod_archive({{std::string("a.def\0junk", 10), "1"}, {"sixteen-long.def", "2"}})),
              ElementsAre(Pair("a.def", "1"), Pair("sixteen-long.def", "2")));
}

TEST(GameArchive, SoundsGetTheirExtensionBack) {
  EXPECT_THAT(game_entries(snd_archive({{"horse", "1"}, {std::string("boat\0wav", 8), "22"}, {"bell.WAV", "333"}})),
              ElementsAre(Pair("horse.wav", "1"), Pair("boat.wav", "22"), Pair("bell.WAV", "333")));
}

TEST(GameArchive, AVideoRunsToTheNextOffsetAndMayBeEmpty) {
  EXPECT_THAT(game_entries(vid_archive({{"a.bik", "first"}, {"b.smk", ""}, {"c.bik", "last"}})),
              ElementsAre(Pair("a.bik", "first"), Pair("b.smk", ""), Pair("c.bik", "last")));
}

TEST(GameArchive, VideosNeedNotLieInTheOrderOfTheirNames) {
  std::string archive = vid_archive({{"b.bik", "bbb"}, {"a.bik", "a"}});
  archive = archive.substr(0, 4) + archive.substr(48, 44) + archive.substr(4, 44) + archive.substr(92);
  EXPECT_THAT(game_entries(archive), ElementsAre(Pair("a.bik", "a"), Pair("b.bik", "bbb")));
}

TEST(GameArchive, TheKindIsKnownByContentWhateverTheName) {
  EXPECT_EQ(game_archive_kind(as_bytes(lod_archive({})), "a.snd"), GameArchiveKind::lod);
  EXPECT_EQ(game_archive_kind(as_bytes(snd_archive({{"a", "sound"}})), "a.vid"), GameArchiveKind::snd);
  EXPECT_EQ(game_archive_kind(as_bytes(vid_archive({{"a.bik", "a video"}})), "a.snd"), GameArchiveKind::vid);
  EXPECT_EQ(game_archive_kind(as_bytes(snd_archive({})), "EMPTY.SND"), GameArchiveKind::snd);
  EXPECT_EQ(game_archive_kind(as_bytes("<html>" + std::string(500, ' ')), "a.lod"), std::nullopt);
}

TEST(GameArchive, AnUncompressedMapIsNotTakenForASoundArchive) {
  const std::string map = u32s({0x1C}) + u8s({1}) + u32s({36}) + std::string(10'000, 'x');
  EXPECT_EQ(game_archive_kind(as_bytes(map)), std::nullopt);
}

TEST(GameArchive, ABadEntryLeavesTheOthersReadable) {
  const auto first_fails_with = [](const std::string& cause) {
    return ElementsAre(Pair("a.txt", HasSubstr(cause)), Pair("b.txt", "second"));
  };
  EXPECT_THAT(game_entries(lod_with(lod_offset_at, 0xFFFFFFFF)), first_fails_with("past the end"));
  EXPECT_THAT(game_entries(lod_with(lod_offset_at, 0)), first_fails_with("does not inflate"));
  EXPECT_THAT(game_entries(lod_with(lod_size_at, 4)), first_fails_with("the 4 bytes that it claims"));
  EXPECT_THAT(game_entries(lod_with(lod_size_at, 6)), first_fails_with("the 6 bytes that it claims"));
  EXPECT_THAT(game_entries(lod_with(lod_size_at, 200'000'000)), first_fails_with("claims to inflate from"));
  EXPECT_THAT(game_entries(lod_with(lod_size_at, 0xFFFFFFFF)), first_fails_with("larger than 256 MiB"));
}

TEST(GameArchive, ADirectoryThatMakesNoSenseIsCalledSo) {
  EXPECT_THAT([] { game_entries(lod_with(lod_count_at, 0xFFFFFFFF)); },
              ThrowsMessage<Error>(HasSubstr("4294967295 entries in")));
  EXPECT_THAT([] { game_entries(lod_archive({}).substr(0, 50)); },
              ThrowsMessage<Error>(HasSubstr("inside its header")));
  EXPECT_THAT([] { game_entries(lod_archive({{"\x91\x03\xF0", "x"}, {"\x07q", "y"}})); },
              ThrowsMessage<Error>(HasSubstr("scrambled")));
  EXPECT_EQ(game_entries(lod_with(lod_name_at, 1)).size(), 2U) << "one odd name does not condemn the rest";
}

TEST(GameArchive, EntriesThatAllShareTheirDataAreRefused) {
  std::vector<GameFile> files(100, {"copy", ""});
  files.back().content.assign(10'000, 'x');
  std::string archive = lod_archive(files);
  for (std::size_t i = 0; i < files.size(); ++i) archive.replace(lod_size_at + 32 * i, 4, u32s({10'000}));
  EXPECT_THAT([&] { game_entries(archive); }, ThrowsMessage<Error>(HasSubstr("overlap")));
}

}  // namespace
}  // namespace h3m::test

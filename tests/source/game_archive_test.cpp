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

TEST(GameArchive, ALodNeedsNoSignature) {
  const std::string lod = lod_archive({{"a.txt", "first", true}, {"b.txt", "second"}});
  for (const std::string& start : {std::string(8, '\0'), std::string("PAC!junk")}) {
    EXPECT_THAT(game_entries(start + lod.substr(8)), ElementsAre(Pair("a.txt", "first"), Pair("b.txt", "second")));
  }
  const std::string cut_off = "????" + lod.substr(4, 153);
  EXPECT_EQ(game_archive_kind(as_bytes(cut_off), "MOD.PAC"), GameArchiveKind::lod);
  const std::string scrambled = "????" + scrambled_lod_archive({{"a.txt", "first"}}).substr(4);
  EXPECT_EQ(game_archive_kind(as_bytes(scrambled), "HotA.lod"), GameArchiveKind::lod);
  EXPECT_EQ(game_archive_kind(as_bytes(std::string(500, '\0')), "a.lod"), std::nullopt);
}

TEST(GameArchive, TheSoundsOfMightAndMagicAreNamedSo) {
  std::string archive = u32s({3});
  for (std::size_t i = 0; i < 3; ++i) archive += "sound" + std::string(35, '\0') + u32s({160 + i, 1, 1});
  archive += "123";
  EXPECT_THAT(
      [&] { read_game_directory(as_bytes(archive), game_archive_kind(as_bytes(archive), "Audio.snd").value()); },
      ThrowsMessage<Error>(HasSubstr("Might and Magic VI to VIII")));
}

TEST(GameArchive, AScrambledLodGivesItsEntriesUnderTheirHashes) {
  EXPECT_EQ(game_name_hash("Objects.TXT"), 0x8270F10DU);
  const std::string large = std::string(3'000'000, 'x') + "end";
  for (const int method : {2, 3}) {
    const auto entries = game_entries(
        scrambled_lod_archive({{"objects.txt", "first", true}, {"a", "plain"}, {"b", large, true}}, method));
    ASSERT_EQ(entries.size(), 3U);
    EXPECT_THAT(entries[0], Pair("8270f10d", "first"));
    EXPECT_THAT(entries[1], Pair("e40c292c", "plain"));
    EXPECT_TRUE(entries[2].second == large);
  }
}

TEST(GameArchive, ABadEntryOfAScrambledLodLeavesTheOthersReadable) {
  const std::vector<GameFile> files{{"a", "first", true}, {"b", "second"}};
  const auto gives = [](const std::string& first, const std::string& second) {
    return ElementsAre(Pair(testing::_, HasSubstr(first)), Pair(testing::_, HasSubstr(second)));
  };
  const std::string lzma = scrambled_lod_archive(files, 2);
  EXPECT_THAT(game_entries(scrambled_lod_archive(files, 1)), gives("method 1", "second"));
  EXPECT_THAT(game_entries(std::string(lzma).replace(92 + 64 + 1, 5, 5, '\xFF')), gives("damaged", "second"));
  EXPECT_THAT(game_entries(lzma.substr(0, lzma.size() - 1)), gives("first", "past the end"));
}

TEST(GameArchive, JunkInThePlaceOfTheKeyDoesNotMakeALodScrambled) {
  for (const std::size_t junk : {0x7E0213U, 0xB5A4D744U, 92U + 64U}) {
    EXPECT_THAT(game_entries(lod_with(12, junk)), ElementsAre(Pair("a.txt", "first"), Pair("b.txt", "second")));
  }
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

#include <gmock/gmock.h>

#include "format/expect_error.hpp"
#include "h3m/format/detail/json_notation.hpp"
#include "h3m/format/detail/zlib_stream.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/format/round_trip.hpp"
#include "support/map_builder.hpp"

namespace h3m::test {
namespace {

Bytes plain_map() { return write_map_data(two_player_map()); }

Bytes gzipped(ByteView data, const GzipMember& member = {}) { return pack(data, {{.members = {member}}}); }

Bytes joined(Bytes one, ByteView other) {
  one.insert(one.end(), other.begin(), other.end());
  return one;
}

void expect_kept(const Bytes& file) {
  EXPECT_EQ(unpack(file).data, plain_map());
  EXPECT_EQ(write_map(read_map(file)), file);
  EXPECT_FALSE(round_trip(file, {.via_json = true, .exact = true}).mismatch);
}

TEST(Container, None) { expect_kept(plain_map()); }

TEST(Container, GzipInsideGzipWithBytesAfterTheInnerOne) {
  expect_kept(gzipped(joined(gzipped(plain_map()), as_bytes("a web site"))));
}

TEST(Container, StrayBytes) {
  expect_kept(joined(gzipped(plain_map()), as_bytes("<script></script>")));
  expect_kept(joined(gzipped(plain_map()), as_bytes("\x1F\x8B only looks like a member")));
}

TEST(Container, SeveralMembers) {
  const Bytes data = plain_map();
  expect_kept(joined(gzipped(ByteView(data).first(100)), gzipped(ByteView(data).subspan(100))));
}

TEST(Container, AHeaderWithEveryOptionalField) {
  expect_kept(
      gzipped(plain_map(),
              {.header = {0x1F, 0x8B, 8, 30, 1, 2, 3, 4, 2, 255, 2, 0, 'x', 0, 'a', 0, 'b', 0, 7, 7}, .level = 9}));
}

TEST(Container, AShortOrWrongTrailerLastsOnlyWhileTheMapIsUnchanged) {
  const Bytes sound = gzipped(plain_map());
  Bytes wrong = sound;
  wrong[wrong.size() - 6] ^= 1;
  for (const Bytes& file : {wrong, Bytes(sound.begin(), sound.end() - 1), Bytes(sound.begin(), sound.end() - 8)}) {
    expect_kept(file);
    Map map = read_map(file);
    EXPECT_TRUE(map.container[0].members[0].odd_trailer);
    map.header.name = "Changed";
    EXPECT_FALSE(read_map(write_map(map)).container[0].members[0].odd_trailer);
  }
}

TEST(Container, TheUsualSettingsAreReproducedAndOthersKeepTheirStream) {
  EXPECT_FALSE(round_trip(gzipped(plain_map(), {.memory_level = 9}), {.exact = true}).stream_kept);
  const Bytes foreign = gzipped(plain_map(), {.level = 0});
  EXPECT_TRUE(round_trip(foreign, {.exact = true}).stream_kept);
  expect_kept(foreign);
}

TEST(Container, ARoundTripThroughJsonKeepsTheSameStreams) {
  for (const bool foreign : {false, true}) {
    const Bytes file = foreign ? gzipped(plain_map(), {.level = 0}) : gzipped(plain_map(), {.level = 6});
    const RoundTrip trip = round_trip(file, {.via_json = true, .exact = true});
    EXPECT_EQ(trip.stream_kept, foreign);
    EXPECT_FALSE(trip.mismatch);
  }
}

TEST(Container, AKeptStreamIsNotUsedForOtherDataWithTheSameChecksum) {
  Map map = read_map(gzipped(plain_map()));
  map.header.name = "Best Map";
  map.container[0].members[0].data_crc = detail::checksum(write_map_data(map));
  EXPECT_EQ(read_map(write_map(map)).header.name, "Best Map");
}

// Found by fuzzing: it uses a length code that libdeflate takes and zlib refuses.
TEST(Container, AStreamThatOnlyLibdeflateReadsIsKept) {
  const Bytes file =
      detail::from_hex("1f8b000000000082000be363606060640212636060606402120c1c401c920100000be3630024c189a946010000")
          .value();
  EXPECT_EQ(write_map(read_map(file)), file);
}

TEST(Container, ACutDownloadSaysSo) {
  const Bytes file = gzipped(plain_map());
  for (const std::size_t size : {std::size_t{5}, file.size() / 2, file.size() - 9}) {
    const Error error = error_from([&] { read_map(ByteView(file).first(size)); });
    EXPECT_EQ(error.fault(), Fault::container);
    EXPECT_THAT(error.what(), testing::HasSubstr("cut off"));
  }
}

TEST(Container, EndlessLayersAreRefused) {
  Bytes file = plain_map();
  for (std::size_t layer = 0; layer <= limits::gzip_depth; ++layer) file = gzipped(file);
  EXPECT_EQ(error_from([&] { read_map(file); }).fault(), Fault::limit);
}

TEST(Identify, OtherFilesAreNamedForWhatTheyAre) {
  const auto refusal = [](ByteView file) { return std::string(error_from([&] { read_map(file); }).what()); };
  using testing::HasSubstr;
  EXPECT_THAT(refusal({}), HasSubstr("an empty file"));
  EXPECT_THAT(refusal(gzipped(as_bytes("H3SVG and more"))), HasSubstr("a saved game"));
  EXPECT_THAT(refusal(as_bytes("\n<!DOCTYPE html><title>404")), HasSubstr("HTML"));
  EXPECT_THAT(refusal(as_bytes("version https://git-lfs.github.com/spec/v1\n")), HasSubstr("Git LFS pointer"));
  EXPECT_THAT(refusal(Bytes(5000)), HasSubstr("filled with zeros"));
  EXPECT_THAT(refusal(Bytes{6, 0, 0, 0, 1}), HasSubstr("a campaign"));
  EXPECT_THAT(refusal(Bytes{0x21, 0, 0, 0, 1}), HasSubstr("an unknown format (0x21)"));
  EXPECT_EQ(identify(gzipped(gzipped(plain_map()))).kind, FileKind::map);
}

}  // namespace
}  // namespace h3m::test

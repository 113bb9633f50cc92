#include <zlib.h>

#include <string>
#include <utility>
#include <vector>

#include "h3m/format/identify.hpp"
#include "h3m/source/detail/archives/deflate64.hpp"
#include "source/collection.hpp"
#include "support/game_files.hpp"

namespace h3m::test {
namespace {

using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using UnusualArchives = Collection;

constexpr std::size_t utf8_flag = 0x800;

/// A program that holds the signatures it looks for, as real unpackers do.
std::string unpacker() {
  const std::string gap(40, '\0');
  return "MZ" + gap + "PK\3\4" + gap + "7z\xBC\xAF\x27\x1C" + gap + "Rar!\x1A\7" + gap + "Rar!\x1A\7\1" + gap;
}

/// Without matches, Deflate64 is the same as deflate.
std::string deflated(const std::string& text, int level, int strategy) {
  z_stream zlib{};
  deflateInit2(&zlib, level, Z_DEFLATED, -MAX_WBITS, 8, strategy);
  std::string stream(deflateBound(&zlib, text.size()), '\0');
  zlib.next_in = const_cast<Bytef*>(as_bytes(text).data());
  zlib.avail_in = static_cast<uInt>(text.size());
  zlib.next_out = reinterpret_cast<Bytef*>(stream.data());
  zlib.avail_out = static_cast<uInt>(stream.size());
  deflate(&zlib, Z_FINISH);
  stream.resize(zlib.total_out);
  deflateEnd(&zlib);
  return stream;
}

/// The bytes for bits in the order of the stream. Spaces only help the reader.
std::string from_bits(std::string bits) {
  std::erase(bits, ' ');
  std::string bytes((bits.size() + 7) / 8, '\0');
  for (std::size_t i = 0; i < bits.size(); ++i)
    bytes[i / 8] = static_cast<char>(bytes[i / 8] | (bits[i] - '0') << i % 8);
  return bytes;
}

std::string inflated64(const std::string& stream, std::size_t most = 1'000'000) {
  const detail::Inflated result = detail::inflate64_up_to(as_bytes(stream), most);
  return result.ended ? std::string(as_chars(result.data)) : "stopped";
}

TEST_F(UnusualArchives, ANameThatIsWronglyMarkedAsUtf8IsReadInItsCodePage) {
  const std::string zip = raw_zip_of(
      {{.file = {"\x8A\xA0\xE0\xE2\xEB/", ""}, .flags = utf8_flag},
       {.file = {"\x8A\xA0\xE0\xE2\xEB/\x8E\xE1\xE2\xE0\xAE\xA2.h3m", map_file_named("A")}, .flags = utf8_flag},
       {.file = {"Łódź.h3m", map_file_named("B")}, .flags = utf8_flag}});
  for (const std::string& content : {zip, zip.substr(0, zip.find("PK\5\6"))}) {
    scratch.write("p.zip", content);
    EXPECT_THAT(walk({"p.zip"}), ElementsAre("p.zip!/Карты/Остров.h3m = A", "p.zip!/Łódź.h3m = B"));
  }
}

TEST_F(UnusualArchives, AMemberWithoutANameIsJudgedByItsContent) {
  scratch.write("p.zip", raw_zip_of({{.file = {"", map_file_named("A")}}, {.file = {"", "Hello"}}}));
  EXPECT_THAT(walk({"p.zip"}), ElementsAre("p.zip!/unnamed = A"));
}

TEST_F(UnusualArchives, ASelfExtractingOneIsRead) {
  const std::vector<PackFile> files{{"inner.7z", seven_zip_of({})}, {"a.h3m", map_file_named("A")}};
  const std::string zip = raw_zip_of({{files[0]}, {files[1]}});
  const std::string code_signature(30'000, 's');
  const std::vector<std::string> programs{unpacker() + zip,
                                          raw_zip_of({{files[0]}, {files[1]}}, unpacker()),
                                          unpacker() + zip + code_signature,
                                          unpacker() + zip.substr(0, zip.find("PK\5\6")),
                                          unpacker() + seven_zip_of(files) + code_signature,
                                          unpacker() + rar_of(files),
                                          unpacker() + rar5_of(files),
                                          "\177ELF" + unpacker() + seven_zip_of(files)};
  for (std::size_t i = 0; i < programs.size(); ++i) {
    scratch.write("p.exe", programs[i]);
    EXPECT_THAT(walk({"p.exe"}), ElementsAre("p.exe!/a.h3m = A")) << i;
    EXPECT_THAT(identify(as_bytes(programs[i])).description, HasSubstr("self-extracting")) << i;
  }
}

TEST_F(UnusualArchives, OtherProgramsArePassedOverUnlessTheyAreNamed) {
  const std::string self_extracting = unpacker() + zip_of({{"a.h3m", map_file_named("A")}});
  scratch.write("game.exe", unpacker());
  scratch.write("MAPS.EXE", self_extracting);
  scratch.write("p.zip", zip_of({{"game.exe", unpacker()}, {"maps.exe", self_extracting}}));
  EXPECT_THAT(walk({"."}), ElementsAre("./MAPS.EXE!/a.h3m = A", "./p.zip!/maps.exe!/a.h3m = A"));
  EXPECT_EQ(summary.archives_without_maps, 0);
  EXPECT_THAT(walk({"game.exe"}), ElementsAre(Fails("game.exe", "a Windows program")));
}

TEST_F(UnusualArchives, APartOfSeveralVolumesIsCalledSo) {
  const std::vector<PackFile> files{{"a.h3m", map_file_named("A")}};
  const std::string zip = zip_of(files);
  const std::string seven = seven_zip_of(files);
  const std::string rar = rar_of(files, true);
  std::string last_of_zip = zip.substr(100);
  last_of_zip.replace(last_of_zip.find("PK\5\6") + 4, 4, u8s({1, 0, 1, 0}));
  const std::vector<PackFile> parts{{"p.7z.001", seven.substr(0, 100)},
                                    {"p.7z.002", seven.substr(100)},
                                    {"p.zip.001", zip.substr(0, 100)},
                                    {"p.z01", "PK\7\10" + zip.substr(0, 100)},
                                    {"renamed.zip", "PK\7\10" + zip.substr(0, 100)},
                                    {"p.z02", zip.substr(100, 100)},
                                    {"p.zip", last_of_zip},
                                    {"p.part1.rar", rar.substr(0, 100)},
                                    {"p.part2.rar", rar5_of(files, false, true).substr(0, 100)}};
  for (const auto& [name, content] : parts) {
    scratch.write(name, content);
    const std::vector<std::string> lines = walk({name});
    EXPECT_THAT(lines, testing::Contains(HasSubstr("one part of an archive in several files"))) << name;
    EXPECT_THAT(lines, Each(testing::Not(HasSubstr("damaged")))) << name;
  }
}

TEST_F(UnusualArchives, WhatOneVolumeHoldsWholeIsRead) {
  const std::vector<PackFile> files{{"a.h3m", map_file_named("A")}};
  scratch.write("only.7z.001", seven_zip_of(files));
  scratch.write("p.part1.rar", rar_of(files, true));
  EXPECT_THAT(walk({"."}),
              ElementsAre("./only.7z.001!/a.h3m = A", "./p.part1.rar!/a.h3m = A", Fails("./p.part1.rar", "volumes")));
}

TEST_F(UnusualArchives, ThePartNumberOfAZipCountsOnlyIfMembersAreMissing) {
  std::string zip = raw_zip_of({{{"a.h3m", map_file_named("A")}}, {{"b.h3m", map_file_named("B")}}});
  zip.replace(zip.find("PK\5\6") + 4, 4, u8s({1, 0, 1, 0}));
  scratch.write("whole.zip", zip);
  scratch.write("last.zip", zip.substr(zip.rfind("PK\3\4")));
  EXPECT_THAT(walk({"whole.zip", "last.zip"}), ElementsAre("whole.zip!/a.h3m = A", "whole.zip!/b.h3m = B",
                                                           "last.zip!/b.h3m = B", Fails("last.zip", "volumes")));
}

TEST_F(UnusualArchives, AMethodThatCannotBeReadIsNotCalledDamage) {
  scratch.write("a.rar", rar_of({{"a.h3m", map_file_named("A")}}, false, 0x33));
  scratch.write("b.zip",
                raw_zip_of({{.file = {"a.h3m", "data"}, .method = 6}, {.file = {"b.h3m", map_file_named("B")}}}));
  // One file of four bytes, whose coder is 040109.
  const std::string header = u8s({1, 4, 6, 0, 1,  9,  4, 0,   7, 11,  1, 0,   1, 3,   4, 1,   9, 12, 4, 0, 8,
                                  0, 0, 5, 1, 17, 13, 0, 'a', 0, '.', 0, 'h', 0, '3', 0, 'm', 0, 0,  0, 0, 0});
  const auto crc = [](const std::string& bytes) { return detail::checksum(as_bytes(bytes)); };
  const std::string start = u32s({4, 0, header.size(), 0, crc(header)});
  scratch.write("c.7z", "7z\xBC\xAF\x27\x1C" + u8s({0, 4}) + u32s({crc(start)}) + start + "data" + header);
  const std::vector<std::string> lines = walk({"."});
  EXPECT_THAT(lines, testing::IsSupersetOf({Fails("./a.rar!/a.h3m", "(RAR 2 or older); unpack it first with 7-Zip"),
                                            Fails("./b.zip!/a.h3m", "imploded"),
                                            Fails("./c.7z!/a.h3m", "(Deflate64); unpack")}));
  EXPECT_THAT(lines, testing::Contains("./b.zip!/b.h3m = B"));
  EXPECT_THAT(lines, Each(testing::Not(HasSubstr("damaged"))));
}

TEST_F(UnusualArchives, AZipWithDeflate64IsRead) {
  const PackFile map{"a.h3m", map_file_named("A")};
  const std::string packed = deflated(map.content, 6, Z_HUFFMAN_ONLY);
  scratch.write("p.zip", raw_zip_of({{map, packed, 9},
                                     {{"b.h3m", map.content}, packed, 9, 8},
                                     {{"c.h3m", std::string(map.content.size(), 'c')}, packed, 9},
                                     {{"d.h3m", map.content}}}));
  EXPECT_THAT(walk({"p.zip"}), ElementsAre("p.zip!/a.h3m = A", "p.zip!/b.h3m = A", Fails("p.zip!/c.h3m", "damaged"),
                                           "p.zip!/d.h3m = A"));
}

TEST(Deflate64, ReadsAllThreeKindsOfBlock) {
  std::string text;
  for (int i = 0; i < 20'000; ++i) text += std::to_string(i * i % 9973) + std::string(i % 500 == 0 ? i / 100 : 1, ' ');
  for (const auto& [level, strategy] : {std::pair{0, Z_DEFAULT_STRATEGY}, {6, Z_FIXED}, {6, Z_DEFAULT_STRATEGY}}) {
    const std::string stream = deflated(text, level, strategy);
    EXPECT_TRUE(inflated64(stream) == text) << level << " " << strategy;
    EXPECT_EQ(inflated64(stream.substr(0, stream.size() - 1)), "stopped");
    EXPECT_EQ(inflated64(stream, text.size() - 1), "stopped");
  }
}

TEST(Deflate64, HasLongerMatchesAndDistancesThanDeflate) {
  const std::string last_fixed_block_with_ab = "1 10  10010001 10010010";
  const std::string repeat_65534_times = "11000101 1101111111111111 00000";
  const std::string three_from_65536_back = "0000001 11111 11111111111111";
  const std::string end = "0000000";
  EXPECT_TRUE(inflated64(from_bits(last_fixed_block_with_ab + repeat_65534_times + three_from_65536_back + end)) ==
              "a" + std::string(65535, 'b') + "abb");
  EXPECT_EQ(inflated64(from_bits(last_fixed_block_with_ab + three_from_65536_back + end)), "stopped");
}

}  // namespace
}  // namespace h3m::test

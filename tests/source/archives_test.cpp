#include "h3m/format/identify.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/limits.hpp"
#include "h3m/source/detail/archives/archive.hpp"
#include "source/collection.hpp"
#include "support/game_files.hpp"

namespace h3m::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;
using Archives = Collection;

TEST_F(Archives, EveryKindGivesItsMapsInStoredOrder) {
  const std::vector<PackFile> files{
      {"z.h3m", map_file_named("Z")}, {"readme.txt", "Hello"}, {"Maps/a.h3c", campaign_file_of({"A"})}};
  const std::vector<std::pair<std::string, std::string>> archives{
      {"p.zip", zip_of(files)},
      {"p.7z", seven_zip_of(files)},
      {"p.rar", rar_of(files)},
      {"5.rar", rar5_of(files)},
      {"p.tar", tar_of(files)},
      {"p.tar.gz", tar_gz_of(files)},
      {"p.lod", lod_archive({{files[0].name, files[0].content}, {files[2].name, files[2].content, true}})}};
  for (const auto& [name, content] : archives) {
    const std::filesystem::path file = scratch.write(name, content);
    EXPECT_THAT(walk({"."}), ElementsAre("./" + name + "!/z.h3m = Z", "./" + name + "!/Maps/a.h3c!/1 = A"));
    std::filesystem::remove(file);
  }
}

TEST_F(Archives, EveryPathThatIsShownWorksAsInput) {
  const std::string inner =
      seven_zip_of({{"saga.h3c", campaign_file_of({"One", "Two"})}, {"Łódź.h3m", map_file_named("L")}});
  scratch.write(
      "p.zip",
      zip_of({{"Wow!/a.h3m", map_file_named("A")}, {"Wow!/a.h3m", map_file_named("Twin")}, {"more.7z", inner}}));
  const std::vector<std::string> lines = walk({"p.zip"});
  EXPECT_THAT(lines,
              ElementsAre("p.zip!/Wow!/a.h3m = A", "p.zip!/Wow!/a (2).h3m = Twin", "p.zip!/more.7z!/saga.h3c!/1 = One",
                          "p.zip!/more.7z!/saga.h3c!/2 = Two", "p.zip!/more.7z!/Łódź.h3m = L"));
  for (const std::string& line : lines) EXPECT_THAT(walk({line.substr(0, line.find(" = "))}), ElementsAre(line));
}

TEST_F(Archives, APathMayNameAFolderOrAnyMemberInside) {
  scratch.write("p.zip", zip_of({{"Maps/a.h3m", map_file_named("A")},
                                 {"Maps2/b.h3m", map_file_named("B")},
                                 {"c.bak", map_file_named("C")}}));
  EXPECT_THAT(walk({"p.zip!/Maps", "p.zip!/c.bak"}), ElementsAre("p.zip!/Maps/a.h3m = A", "p.zip!/c.bak = C"));
  EXPECT_THAT(walk({"p.zip!/Map", "p.zip!/Maps/a.h3m!/1"}), IsEmpty());
  EXPECT_EQ(summary.missing.size(), 2);
}

TEST_F(Archives, NamesFromRussianAndChineseWindowsComeOutRight) {
  const std::vector<PackFile> russian{{"\x8A\xA0\xE0\xE2\xEB\\\x8E\xE1\xE2\xE0\xAE\xA2.h3m", map_file_named("A")}};
  scratch.write("a.zip", zip_of(russian));
  scratch.write("b.rar", rar_of(russian));
  // The second byte of the second character is that of a backslash.
  scratch.write("c.zip", zip_of({{encode("成功的英雄.h3m", Encoding::big5), map_file_named("C")}}));
  scratch.write("d.tar", tar_of({{encode("./地图/龙之岛.h3m", Encoding::gbk), map_file_named("D")}}));
  EXPECT_THAT(walk({"."}), ElementsAre("./a.zip!/Карты/Остров.h3m = A", "./b.rar!/Карты/Остров.h3m = A",
                                       "./c.zip!/成功的英雄.h3m = C", "./d.tar!/地图/龙之岛.h3m = D"));
}

TEST_F(Archives, OneWithoutMapsIsAccountedFor) {
  scratch.write("a.zip", zip_of({{"__MACOSX/a.h3m", "clutter"}, {"Maps/", ""}}));
  scratch.write("b.snd", snd_archive({{"horn", "RIFF"}}));
  scratch.write("c.zip", zip_of({}));
  std::vector<std::string> noted;
  EXPECT_THAT(walk({"."}, {.on_archive_without_maps = [&](const DiskFile& file) { noted.push_back(file.path); }}),
              IsEmpty());
  EXPECT_THAT(noted, ElementsAre("./a.zip", "./b.snd", "./c.zip"));
  EXPECT_THAT(summary.without_maps, ElementsAre("."));
}

TEST_F(Archives, APasswordIsNamedAsTheCause) {
  scratch.write("p.zip", zip_of({{"a.h3m", map_file_named("A")}}, "secret"));
  EXPECT_THAT(walk({"p.zip"}), ElementsAre(Fails("p.zip!/a.h3m", "password")));
  scratch.write("p.rar", rar5_of({{"a.h3m", "ciphertext"}}, true));
  EXPECT_THAT(walk({"p.rar"}), ElementsAre(Fails("p.rar", "password")));
}

TEST_F(Archives, AVcmiMapIsNamedAndNotOpened) {
  const std::string vmap = zip_of({{"header.json", "{}"}, {"objects.json", "{}"}});
  scratch.write("a.vmap", vmap);
  scratch.write("b.h3m", vmap);
  scratch.write("c.vcmp", "{}");
  const char* refusal = "this is a VCMI map or campaign";
  EXPECT_THAT(walk({"."}),
              ElementsAre(Fails("./a.vmap", refusal), Fails("./b.h3m", refusal), Fails("./c.vcmp", refusal)));
  EXPECT_THAT([&] { read_map(as_bytes(vmap)); }, testing::ThrowsMessage<Error>(testing::StartsWith(refusal)));
}

TEST_F(Archives, AHeaderFileDoesNotMakeAPackOfMapsAVcmiMap) {
  const std::string pack = zip_of({{"header.json", "{}"}, {"a.h3m", map_file_named("A")}});
  EXPECT_EQ(identify(as_bytes(pack)).kind, FileKind::archive);
}

TEST_F(Archives, ACutOffDownloadGivesWhatItStillHolds) {
  const std::string zip = zip_of({{"a.h3m", map_file_named("A")}, {"b.h3m", map_file_named("B")}});
  scratch.write("p.zip", zip.substr(0, zip.find("b.h3m") + 100));
  EXPECT_THAT(walk({"p.zip"}),
              ElementsAre("p.zip!/a.h3m = A", Fails("p.zip!/b.h3m", "cut off"), Fails("p.zip", "cut off")));
}

TEST_F(Archives, NoCutOffArchivePassesInSilence) {
  const std::vector<PackFile> files{{"a.h3m", map_file_named("A")}, {"b.h3m", map_file_named("B")}};
  for (const std::string& whole : {zip_of(files), seven_zip_of(files), tar_gz_of(files)}) {
    for (std::size_t size = 0; size < whole.size(); size += 7) {
      scratch.write("p.zip", whole.substr(0, size));
      const std::size_t lines = walk({"p.zip"}, {.jobs = 1}).size();
      EXPECT_TRUE(summary.unreadable > 0 || lines == 2) << size << " bytes of " << whole.substr(0, 2);
    }
  }
}

TEST_F(Archives, ADamagedMemberDoesNotHideTheOthers) {
  std::string zip = zip_of({{"a.h3m", map_file_named("A")}, {"b.h3m", map_file_named("B")}});
  zip[zip.find("a.h3m") + 100] ^= 0x55;
  scratch.write("p.zip", zip);
  EXPECT_THAT(walk({"p.zip"}), ElementsAre(Fails("p.zip!/a.h3m", "damaged"), "p.zip!/b.h3m = B"));
}

TEST_F(Archives, NestingIsReadToTheLimitAndRefusedPastIt) {
  std::string zip = zip_of({{"a.h3m", map_file_named("A")}});
  for (std::size_t depth = 1; depth < limits::archive_depth; ++depth) zip = zip_of({{"z.zip", zip}});
  scratch.write("four.zip", zip);
  scratch.write("five.zip", zip_of({{"z.zip", zip}, {"b.h3m", map_file_named("B")}}));
  EXPECT_THAT(
      walk({"four.zip", "five.zip"}),
      ElementsAre("four.zip!/z.zip!/z.zip!/z.zip!/a.h3m = A",
                  Fails("five.zip!/z.zip!/z.zip!/z.zip!/z.zip", "deeper than the limit of 4"), "five.zip!/b.h3m = B"));
}

TEST_F(Archives, OneThatMultipliesIsRefusedAndTheBatchGoesOn) {
  std::string bomb = zip_of({{"readme.txt", ""}});
  for (int depth = 1; depth < 4; ++depth) bomb = zip_of(std::vector<PackFile>(40, {"z.zip", bomb}));
  scratch.write("a.zip", bomb);
  scratch.write("b.h3m", map_file_named("B"));
  EXPECT_THAT(walk({"."}), ElementsAre(Fails("./a.zip", "expands to more than the limit"), "./b.h3m = B"));
}

TEST_F(Archives, AZipThatClaimsTooMuchIsRefusedBeforeAnyOfItIsUnpacked) {
  std::string zip = zip_of(std::vector<PackFile>(3, {"a.h3m", map_file_named("A")}));
  // The size after unpacking stands before each member, and again in the directory.
  for (const auto& [mark, offset] : {std::pair{"PK\3\4", 22}, {"PK\1\2", 24}}) {
    for (std::size_t at = zip.find(mark); at != std::string::npos; at = zip.find(mark, at + 1)) {
      zip.replace(at + offset, 4, u32s({200 * limits::mebibyte}));
    }
  }
  scratch.write("p.zip", zip);
  EXPECT_THAT(walk({"p.zip"}), ElementsAre(Fails("p.zip", "expands to more than the limit")));
}

TEST_F(Archives, AFilePastTheLimitIsRefusedUnread) {
  std::filesystem::resize_file(scratch.write("a.h3m", map_file_named("A")), limits::file_bytes + 1);
  EXPECT_THAT(walk({"a.h3m"}), ElementsAre(Fails("a.h3m", "limit of 256 MiB")));
}

TEST_F(Archives, ALargeOneIsMappedAndReadsTheSame) {
  scratch.write("p.tar",
                tar_of({{"film.avi", std::string(9 * limits::mebibyte, 'x')}, {"a.h3m", map_file_named("A")}}));
  EXPECT_TRUE(open_input("p.tar").content.is_mapped());
  EXPECT_THAT(walk({"p.tar"}), Contains("p.tar!/a.h3m = A"));
}

TEST(ArchiveReaders, GiveEveryFileAndNoFolder) {
  const std::string zip = zip_of({{"Maps/", ""}, {"Maps/readme.txt", "Hello"}});
  const auto reader = ArchiveReader::open(Content(Bytes(zip.begin(), zip.end())), "p.zip");
  EXPECT_EQ(reader->kind(), "zip");
  EXPECT_EQ(reader->next()->name, "Maps/readme.txt");
  EXPECT_EQ(as_chars(reader->read()), "Hello");
  EXPECT_FALSE(reader->next());
  EXPECT_EQ(ArchiveReader::open(Content(Bytes{1, 2, 3}), "p.zip"), nullptr);
}

}  // namespace
}  // namespace h3m::test

#include <gmock/gmock.h>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "picture/pixels.hpp"
#include "support/game_files.hpp"
#include "support/map_builder.hpp"
#include "support/process.hpp"

namespace h3m::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class ArchiveCommands : public testing::Test {
 protected:
  [[nodiscard]] Outcome h3m(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), "h3m");
    return scratch_.run(arguments);
  }

  [[nodiscard]] std::vector<std::string> files_in(const std::string& folder) const {
    return lines_of(scratch_.run({"sh", "-c", "cd " + folder + " && find . -type f | cut -c3- | LC_ALL=C sort"}).out);
  }

  /// A LOD whose first entry does not inflate.
  void write_damaged_lod() const {
    const std::size_t first_data_at = 92 + 2 * 32;
    scratch_.write("mod.pac",
                   lod_archive({{"bad.txt", "first", true}, {"good.txt", "second"}}).replace(first_data_at, 1, "?"));
  }

  /// saga.h3c, with part1.h3m and part2.h3m.
  Bytes write_saga() const {
    Bytes saga = write_campaign(campaign_of({two_player_map(), two_player_map(editions::ab)}));
    scratch_.write("saga.h3c", saga);
    return saga;
  }

  const Scratch scratch_;
  const Bytes edited_ = write_map(two_player_map().with(sign("A new sign makes the map longer"), {3, 3}));
};

TEST_F(ArchiveCommands, ListShowsEveryEntryAndReportsTheDamagedOne) {
  write_damaged_lod();
  const Outcome outcome = h3m({"list", "mod.pac"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_EQ(outcome.out, "          5  bad.txt\n          6  good.txt\n");
  EXPECT_THAT(outcome.err, HasSubstr("mod.pac!/bad.txt: error: the entry is damaged"));
  EXPECT_THAT(lines_of(h3m({"list", "--format", "jsonl", "mod.pac"}).out),
              ElementsAre(HasSubstr(R"("error":"the entry is damaged)"),
                          R"({"path":"mod.pac!/good.txt","file_name":"good.txt","bytes":6})"));
}

TEST_F(ArchiveCommands, ListNamesTheMapsOfACampaignInsideAnArchive) {
  scratch_.write("game.lod", lod_archive({{"saga.h3c", std::string(as_chars(write_saga()))}}));
  EXPECT_THAT(lines_of(h3m({"list", "game.lod!/saga.h3c"}).out),
              ElementsAre(testing::MatchesRegex(".* 1-part1.h3m +SoD +Test Map"), HasSubstr("2-part2.h3m")));
}

TEST_F(ArchiveCommands, SixVideosAreNotTakenForACampaignOfVersionSix) {
  scratch_.write("videos", vid_archive(std::vector<GameFile>(6, {"a.bik", "video"})));
  EXPECT_THAT(h3m({"list", "videos"}).err, HasSubstr("VID archive, 6 entries"));
}

TEST_F(ArchiveCommands, AnotherKindOfFileIsNamedForWhatItIs) {
  scratch_.write("a.lod", "<html>Not found</html>");
  for (const char* verb : {"list", "extract"}) {
    const Outcome outcome = h3m({verb, "a.lod"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("a.lod: not an archive or a campaign: it is an HTML"));
  }
  EXPECT_FALSE(exists(scratch_ / "a"));
}

TEST_F(ArchiveCommands, ExtractGoesOnAfterADamagedEntry) {
  write_damaged_lod();
  EXPECT_EQ(h3m({"extract", "mod.pac"}).status, 1);
  EXPECT_THAT(files_in("mod"), ElementsAre("good.txt"));
  EXPECT_EQ(scratch_.read("mod/good.txt"), "second");
}

TEST_F(ArchiveCommands, NoEntryLeavesTheFolderOrReplacesAnother) {
  scratch_.write("a.lod",
                 lod_archive({{"../up.txt", "1"}, {"..\\UP.txt", "2"}, {"C:\\c.txt", "3"}, {"nul", "4"}, {"..", "5"}}));
  EXPECT_EQ(h3m({"extract", "a.lod", "-o", "deep/out"}).status, 0);
  EXPECT_THAT(files_in("deep"), ElementsAre("out/C_/c.txt", "out/UP~2.txt", "out/_", "out/_nul", "out/up.txt"));
}

TEST_F(ArchiveCommands, LinksInTheFolderAreNotFollowedEvenByForce) {
  scratch_.write("a.lod", lod_archive({{"file", "new"}, {"folder/file", "new"}}));
  scratch_.write("private/file", "old");
  create_directory(scratch_ / "a");
  create_symlink(scratch_ / "private/file", scratch_ / "a/file");
  create_symlink(scratch_ / "private", scratch_ / "a/folder");
  EXPECT_THAT(h3m({"extract", "a.lod", "--force"}).err, HasSubstr("a/folder is a link"));
  EXPECT_EQ(scratch_.read("private/file"), "old");
}

TEST_F(ArchiveCommands, FilesAreReplacedOnlyOnRequestAndTheInputNever) {
  const std::string archive = lod_archive({{"b.txt", "new"}, {"a.lod", "inner"}});
  scratch_.write("a.lod", archive);
  scratch_.write("b.txt", "mine");
  EXPECT_THAT(h3m({"extract", "a.lod", "-o", "."}).err, HasSubstr("--force"));
  EXPECT_EQ(scratch_.read("b.txt"), "mine");
  EXPECT_THAT(h3m({"extract", "a.lod", "-o", ".", "--force"}).err, HasSubstr("it is the input"));
  EXPECT_EQ(scratch_.read("b.txt"), "new");
  EXPECT_EQ(scratch_.read("a.lod"), archive);
}

TEST_F(ArchiveCommands, PatternsChooseEntries) {
  scratch_.write("a.snd", snd_archive({{"Horse01", "1"}, {"horse2", "2"}, {"boat", "3"}, {"bell", "4"}}));
  const Outcome outcome = h3m({"extract", "a.snd", "HORSE??.*", "*o*t*v", "cart*"});
  EXPECT_THAT(files_in("a"), ElementsAre("Horse01.wav", "boat.wav"));
  EXPECT_THAT(outcome.err, HasSubstr("nothing matches \"cart*\""));
  EXPECT_EQ(outcome.status, 1);
}

TEST_F(ArchiveCommands, PicturesBecomePngAndABadOneIsKeptAsItIs) {
  const std::string frame = def_frame(0, 1, 1, u8s({9}));
  scratch_.write("a.lod", lod_archive({{"face.PCX", game_pcx(2, 1, u8s({10, 11})), true},
                                       {"flag.def", def_sprite({frame, frame})},
                                       {"half.def", def_sprite({def_frame(9, 1, 1, ""), frame})},
                                       {"notes.txt", "text"}}));
  const Outcome outcome = h3m({"extract", "a.lod", "--png", "-j", "3"});
  EXPECT_THAT(outcome.err, HasSubstr("a.lod!/half.def: error: frame 02-00: a DEF frame has the unknown coding 9"));
  EXPECT_THAT(files_in("a"),
              ElementsAre("face.png", "flag/02-00.png", "flag/02-01.png", "half.def", "half/02-01.png", "notes.txt"));
  EXPECT_THAT(reds(decode_png(scratch_.read("a/face.png"))), ElementsAre(10, 11));
}

TEST_F(ArchiveCommands, ALoosePictureBecomesPngToo) {
  scratch_.write("art/face.pcx", game_pcx(1, 1, u8s({10})));
  EXPECT_EQ(h3m({"extract", "art/face.pcx", "--png", "-o", "out"}).status, 0);
  EXPECT_THAT(files_in("out"), ElementsAre("face.png"));
}

TEST_F(ArchiveCommands, AnEditedMapGoesBackInItsPlace) {
  write_saga();
  ASSERT_EQ(h3m({"extract", "saga.h3c"}).status, 0);
  scratch_.write("saga/1-part1.h3m", edited_);
  EXPECT_EQ(h3m({"pack", "saga.h3c", "saga", "-o", "saga.h3c"}).err,
            "map 1: replaced by saga/1-part1.h3m\nmap 2: the same as saga/2-part2.h3m\n");
  const SplitCampaign packed = split_campaign(as_bytes(scratch_.read("saga.h3c")));
  EXPECT_EQ(packed.sections.at(0).file, edited_);
  EXPECT_EQ(packed.campaign.header.scenarios[0].stored_size, edited_.size());
  EXPECT_EQ(as_chars(packed.sections.at(1).file), scratch_.read("saga/2-part2.h3m"));
}

TEST_F(ArchiveCommands, AMapFindsItsPlaceByNumberOrByTheStoredName) {
  write_saga();
  for (const char* name : {"PART2.h3m", "2-renamed.h3m", "other.h3m"}) scratch_.write(name, edited_);
  for (const char* argument : {"PART2.h3m", "2-renamed.h3m", "2=other.h3m"}) {
    EXPECT_THAT(h3m({"pack", "saga.h3c", argument, "-o", "new.h3c"}).err, HasSubstr("map 2: replaced")) << argument;
  }
}

TEST_F(ArchiveCommands, PackRefusesWhatWouldLoseOrBreakAMap) {
  write_saga();
  scratch_.write("a.h3m", edited_);
  scratch_.write("junk.h3m", "junk");
  const auto pack = [&](const std::string& first, const std::string& second, const std::string& output = "new.h3c") {
    return h3m({"pack", "saga.h3c", first, second, "-o", output}).err;
  };
  EXPECT_THAT(pack("1=a.h3m", "a.h3m"), HasSubstr("does not tell which map it replaces"));
  EXPECT_THAT(pack("1=a.h3m", "1=a.h3m"), HasSubstr("would both replace map 1"));
  EXPECT_THAT(pack("1=a.h3m", "3=a.h3m"), HasSubstr("there is no map 3; the campaign has 2 maps"));
  EXPECT_THAT(pack("1=a.h3m", "2=junk.h3m"), HasSubstr("junk.h3m: "));
  EXPECT_THAT(pack("1=a.h3m", "2=a.h3m", "a.h3m"), HasSubstr("a.h3m is an input"));
  EXPECT_THAT(h3m({"pack", "a.h3m", "1=a.h3m", "-o", "new.h3c"}).err, HasSubstr("a.h3m: not a campaign: it is a map"));
  EXPECT_FALSE(exists(scratch_ / "new.h3c"));
}

TEST_F(ArchiveCommands, ACampaignThatIsCutShortCanBeMended) {
  Bytes saga = write_saga();
  saga.resize(saga.size() - 100);
  scratch_.write("saga.h3c", saga);
  scratch_.write("a.h3m", edited_);
  EXPECT_THAT(h3m({"list", "saga.h3c"}).err, HasSubstr("saga.h3c!/2: error:"));
  EXPECT_EQ(h3m({"extract", "saga.h3c"}).status, 1);
  EXPECT_THAT(h3m({"pack", "saga.h3c", "saga", "-o", "new.h3c"}).err, HasSubstr("map 2 of the campaign is unreadable"));
  ASSERT_EQ(h3m({"pack", "saga.h3c", "2=a.h3m", "-o", "new.h3c"}).status, 0);
  EXPECT_EQ(write_map(read_campaign(as_bytes(scratch_.read("new.h3c"))).maps.at(1)), edited_);
}

}  // namespace
}  // namespace h3m::test

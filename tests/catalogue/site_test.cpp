#include <gmock/gmock.h>
#include <zlib.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "catalogue/archive.hpp"
#include "h3m/catalogue/detail/file_layout.hpp"
#include "h3m/catalogue/detail/site_folder.hpp"
#include "h3m/catalogue/detail/words.hpp"
#include "h3m/detail/replaced.hpp"
#include "h3m/format/map_file.hpp"
#include "support/locations.hpp"
#include "support/packs.hpp"
#include "support/privileges.hpp"

namespace h3m::test {
namespace {

namespace fs = std::filesystem;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::UnorderedElementsAre;

/// The JSON of the map in a script for the viewer.
std::string map_in(const std::string& script) {
  const std::size_t start = script.find(R"("map":")") + 7;
  const std::string packed = Scratch().run({"base64", "-d"}, script.substr(start, script.find('"', start) - start)).out;
  Bytes json(1 << 20);
  uLongf size = json.size();
  EXPECT_EQ(uncompress(json.data(), &size, as_bytes(packed).data(), packed.size()), Z_OK);
  return std::string(as_chars(json).substr(0, size));
}

class Site : public testing::Test, protected Archive {
 protected:
  void SetUp() override {
    add("isle.h3m", titled_map("Isle", 1));
    add("peak.h3m", titled_map("Peak", 2).with(piece(ObjectClass::two_way_monolith), {10, 24}));
  }

  /// The files that `change` writes, even with the bytes that they had.
  std::vector<std::string> written_by(const std::function<void()>& change) const {
    const auto long_ago = fs::file_time_type::clock::now() - std::chrono::hours(48);
    for (const auto& [name, content] : files()) fs::last_write_time(path() / "site" / name, long_ago);
    change();
    std::vector<std::string> names;
    for (const auto& [name, content] : files()) {
      if (fs::last_write_time(path() / "site" / name) > long_ago + std::chrono::hours(1)) names.push_back(name);
    }
    return names;
  }

  /// For a page whose address is still its key.
  static std::string data_of(const std::string& page, const std::string& extension) {
    return replaced(replaced(page, "map/", "data/"), ".html", extension);
  }

  std::vector<std::string> downloads() const {
    std::vector<std::string> names;
    for (const auto& [name, content] : files()) {
      if (name.starts_with("download/")) names.push_back(name.substr(name.rfind('/') + 1));
    }
    return names;
  }
};

TEST_F(Site, HasAPageForEachMapAndCampaignButNotForACopy) {
  add("again/isle.h3m", titled_map("Isle", 1));
  add_file("pack.zip", zip_of({{"Maps/cove.h3m", map_file_named("Cove")},
                               {"Maps/isle.h3m", read("secret-shelf/isle.h3m")},
                               {"saga.h3c", campaign_file_of({"First", "Second"})}}));
  add_file("junk.h3m", "no map");
  EXPECT_EQ(publish(),
            "left out: what cannot be read in 1 file; see \"h3mindex query unreadable\"\n"
            "site/index.html: 5 maps and 1 campaign; 21 files written, 0 removed, 0 unchanged\n");
  for (const char* title : {"Isle", "Peak", "Cove", "First", "Second"})
    EXPECT_EQ(read("site/" + data_of(page_of(title), ".png")).substr(1, 3), "PNG") << title;
  EXPECT_THAT(read("site/" + page_of("Second")), HasSubstr("Map 2 of 2 in the campaign"));
}

TEST_F(Site, TheAddressOfANewPageIsTheHashOfItsFile) {
  publish();
  const Outcome hash = run({"h3mindex", "query", "--format", "csv", "SELECT file_hash FROM maps WHERE name = 'Isle'"});
  EXPECT_EQ(page_of("Isle"), "map/" + lines_of(hash.out).at(1).substr(0, 16) + ".html");
}

TEST_F(Site, IsTheSameForAnyNumberOfThreads) {
  add_file("saga.h3c", campaign_file_of({"First", "Second"}));
  publish({"-j", "1", "--downloads"});
  const auto first = files();
  fs::remove_all(path() / "site");
  publish({"-j", "4", "--downloads"});
  EXPECT_TRUE(files() == first);
}

TEST_F(Site, PublishesNoFolderUnlessAsked) {
  add_file("secret-pack.zip", zip_of({{"secret-folder/cove.h3m", map_file_named("Cove")}, {"secret.h3m", "no map"}}));
  add("secret-room/gone.h3m", titled_map("Gone", 3));
  update();
  fs::remove_all(shelf() / "secret-room");
  EXPECT_EQ(site({"--downloads"}).status, 1);
  for (const auto& [name, content] : files()) {
    EXPECT_THAT(name + content, Not(HasSubstr("secret"))) << name;
    EXPECT_THAT(name + content, Not(HasSubstr(path().filename().string()))) << name;
  }
  EXPECT_THAT(read("site/" + page_of("Cove")), HasSubstr(">cove.h3m<"));
  site({"--paths"});
  EXPECT_THAT(read("site/" + page_of("Cove")),
              HasSubstr(shelf().string() + "/secret-pack.zip!/secret-folder/cove.h3m"));
}

TEST_F(Site, ASecondRunWritesNothingAndOpensNoMap) {
  publish({"--downloads"});
  fs::remove_all(shelf());
  Outcome second;
  EXPECT_THAT(written_by([&] { second = site({"--downloads"}); }), IsEmpty());
  EXPECT_EQ(second.status, 0);
  EXPECT_EQ(second.err, "site/index.html: 2 maps; 0 files written, 0 removed, 13 unchanged\n");
}

TEST_F(Site, DoesNotDependOnTheIdsOfTheIndex) {
  add("isle 2.h3m", titled_map("Isle 2", 1));
  publish();
  fs::remove(path() / "maps.db");
  run({"h3mindex", "update", (shelf() / "peak.h3m").string(), (shelf() / "isle.h3m").string()});
  EXPECT_THAT(written_by([&] { publish(); }), IsEmpty());
}

TEST_F(Site, ANewMapChangesOnlyTheListAndThePagesOfItsRelatives) {
  publish();
  add("isle 2.h3m", titled_map("Isle 2", 1));
  const std::vector<std::string> written = written_by([&] { publish(); });
  const std::string page = page_of("Isle 2");
  EXPECT_THAT(written, UnorderedElementsAre(".h3mindex-site", "index.html", "data/list.js", "data/descriptions.js",
                                            page, data_of(page, ".js"), data_of(page, ".png"), page_of("Isle")));
  EXPECT_THAT(read("site/" + page_of("Isle")), HasSubstr("../" + page));
}

TEST_F(Site, AnAddressOutlastsAMoveAndAnEdit) {
  publish();
  const std::string address = page_of("Isle");
  fs::create_directory(shelf() / "old");
  fs::rename(shelf() / "isle.h3m", shelf() / "old/other.h3m");
  publish();
  EXPECT_EQ(page_of("Isle"), address);

  add("old/other.h3m", titled_map("Isle, mended", 1));
  publish();
  EXPECT_EQ(page_of("Isle, mended"), address);
  EXPECT_FALSE(files().contains(data_of(address, ".png")));

  // The first version comes back, and finds its address taken.
  add("isle.h3m", titled_map("Isle", 1));
  publish();
  EXPECT_EQ(page_of("Isle, mended"), address);
  EXPECT_EQ(page_of("Isle"), replaced(address, ".html", "_2.html"));
  EXPECT_THAT(written_by([&] { publish(); }), IsEmpty());
}

TEST_F(Site, AMapThatHasChangedOrGoneSinceTheUpdateKeepsItsFactsAndFindings) {
  update();
  const std::string peak = read("secret-shelf/peak.h3m");
  add("peak.h3m", titled_map("Another", 3));
  fs::remove(shelf() / "isle.h3m");
  const Outcome outcome = site({"--downloads"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("isle.h3m: error: the file is not there any more\n"));
  EXPECT_THAT(outcome.err, HasSubstr("peak.h3m: error: the file has changed since it was indexed\n"));
  const std::string page = page_of("Peak");
  EXPECT_THAT(read("site/" + data_of(page, ".js")), HasSubstr("teleport-unpaired"));
  EXPECT_THAT(read("site/" + page), Not(HasSubstr("Download")));
  EXPECT_FALSE(files().contains(data_of(page, ".png")));
  EXPECT_THAT(written_by([&] { site({"--downloads"}); }), IsEmpty());

  add_file("peak.h3m", peak);
  EXPECT_THAT(site({"--downloads"}).err, Not(HasSubstr("peak.h3m")));
  EXPECT_TRUE(files().contains(data_of(page, ".png")));
  EXPECT_THAT(read("site/" + page), HasSubstr("Download"));
}

TEST_F(Site, AnyCopyOfAMapWillDo) {
  add_file("pack.zip", zip_of({{"a.h3m", read("secret-shelf/isle.h3m")}}));
  update();
  fs::remove(shelf() / "isle.h3m");
  EXPECT_EQ(site().status, 0);
  EXPECT_TRUE(files().contains(data_of(page_of("Isle"), ".png")));
}

TEST_F(Site, FindsMapsThatHaveMovedTogetherWithTheIndex) {
  fs::create_directory(path() / "before");
  fs::rename(shelf(), path() / "before/maps");
  run({"sh", "-c", "cd before && h3mindex update maps"});
  fs::rename(path() / "before", path() / "after");
  const Outcome outcome = run({"sh", "-c", "cd after && h3mindex site -o ../site"});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

TEST_F(Site, NamesTheCauseIfAMapCannotBeOpened) {
  update();
  fs::permissions(shelf() / "isle.h3m", fs::perms::none);
  without_privileges([&] { EXPECT_THAT(site().err, testing::ContainsRegex("isle.h3m: error: .*ermission")); });
}

TEST_F(Site, RemovesOnlyItsOwnUnchangedFiles) {
  for (const char* name : {"CNAME", "map/mine.html", "data/0123456789abcdef.png", "download/mine.zip"})
    write(std::string("site/") + name, "mine");
  publish({"--downloads"});
  const std::string page = page_of("Isle");
  write("site/" + data_of(page, ".png"), "mine");
  fs::remove(shelf() / "isle.h3m");
  EXPECT_THAT(publish(), HasSubstr(" 4 removed"));
  EXPECT_FALSE(files().contains(page));
  const auto left = files();
  EXPECT_EQ(std::ranges::count_if(left, [](const auto& file) { return file.second == "mine"; }), 5);
  EXPECT_EQ(std::distance(fs::directory_iterator(path() / "site/download"), {}), 1);
}

TEST_F(Site, RestoresItsOwnFiles) {
  publish();
  const auto whole = files();
  fs::remove(path() / "site" / data_of(page_of("Isle"), ".png"));
  write("site/" + data_of(page_of("Peak"), ".js"), "");
  write("site/index.html", "cut off");
  EXPECT_THAT(publish(), HasSubstr("3 files written, 0 removed, 8 unchanged"));
  EXPECT_TRUE(files() == whole);
}

TEST_F(Site, ReplacesSomeoneElsesFileOnlyByForce) {
  write("site/index.html", "My home page");
  update();
  const Outcome outcome = site();
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("site/index.html: the file exists, and h3mindex did not make it"));
  EXPECT_THAT(files(), ElementsAre(testing::Pair("index.html", "My home page")));
  publish({"--force"});
  EXPECT_THAT(read("site/index.html"), HasSubstr("Heroes III maps"));
}

TEST_F(Site, WritesThroughNoLink) {
  publish();
  write("mine.txt", "mine");
  fs::remove(path() / "site/index.html");
  fs::create_symlink(path() / "mine.txt", path() / "site/index.html");
  EXPECT_THAT(site({"--force"}).err, HasSubstr("a link or a folder is in its place"));
  EXPECT_EQ(read("mine.txt"), "mine");

  fs::remove(path() / "site/index.html");
  fs::rename(path() / "site/map", path() / "elsewhere");
  fs::create_directory_symlink(path() / "elsewhere", path() / "site/map");
  EXPECT_THAT(site().err, HasSubstr("a link or a file is in the place of its folder"));
}

TEST_F(Site, TrustsNoListThatNamesAFileOutsideTheCatalogue) {
  publish();
  const std::string manifest = read("site/.h3mindex-site");
  write("mine.txt", "mine");
  write("site/CNAME", "mine");
  for (const char* line : {"file 0 0 0 map/../../mine.txt\n", "file 0 0 0 CNAME\n", "page ../x 1\n", "file x\n"}) {
    write("site/.h3mindex-site", manifest + line);
    EXPECT_THAT(site().err, HasSubstr(".h3mindex-site: the list of the catalogue's files is damaged")) << line;
  }
  EXPECT_EQ(read("mine.txt") + read("site/CNAME"), "minemine");
  write("site/.h3mindex-site", replaced(manifest, "\n", "\r\n") + "\r\n");
  EXPECT_THAT(publish(), HasSubstr("0 files written"));
}

TEST_F(Site, ARunThatWasStoppedLeavesNothingBehind) {
  {
    catalogue::SiteFolder stopped(path() / "site", {});
    stopped.claim({"index.html", "map/old.html", "map/never.html"}, false);
    stopped.write("map/old.html", "half done");
    stopped.write("index.html", "half done");
  }
  EXPECT_THAT(publish(), HasSubstr(" 1 removed"));
  const auto after_stop = files();
  fs::remove_all(path() / "site");
  publish();
  EXPECT_TRUE(files() == after_stop);
}

TEST_F(Site, WaitsForAnotherRun) {
  update();
  const catalogue::SiteFolder other(path() / "site", {});
  run({"sh", "-c", "h3mindex site -o site 2>log & until test -s log; do sleep 0.05; done; kill $!; wait"});
  EXPECT_EQ(read("log"), "site: waiting for another run to finish\n");
  EXPECT_FALSE(fs::exists(path() / "site/index.html"));
}

TEST_F(Site, APageListsTheNearestOfManyRelatives) {
  for (int number = 0; number < 24; ++number) {
    add(std::to_string(number) + ".h3m", titled_map("Revised", 1).with(monster(hydra), {number, 24}));
  }
  add("retitled.h3m", titled_map("Retitled", 1));
  publish();
  const std::string page = read("site/" + page_of("Isle"));
  EXPECT_EQ(
      std::ranges::count_if(lines_of(page), [](const auto& line) { return line.starts_with("<li class=\"card"); }), 20);
  EXPECT_LT(page.find(">Retitled<"), page.find(">Revised<"));
  EXPECT_THAT(page, HasSubstr("Show all 26 maps of this family"));
}

TEST_F(Site, ACampaignKeepsItsReadableMaps) {
  const std::string saga = campaign_file_of({"First", "Second"});
  add_file("saga.h3c", saga.substr(0, saga.size() - 100));
  EXPECT_THAT(publish(), HasSubstr("3 maps and 1 campaign"));
  EXPECT_THAT(read("site/" + replaced(page_of("First"), "-1.", ".")), HasSubstr("Map 2 cannot be read."));
}

TEST_F(Site, OffersTheVeryBytesForDownload) {
  const std::string saga = campaign_file_of({"First", "Second"});
  add_file("pack.zip", zip_of({{"Maps/saga #1.h3c", saga}}));
  publish();
  EXPECT_THAT(downloads(), IsEmpty());
  publish({"--downloads"});
  EXPECT_THAT(downloads(), UnorderedElementsAre("isle.h3m", "peak.h3m", "saga #1.h3c"));
  EXPECT_THAT(files(), Contains(testing::Pair(testing::EndsWith("/saga #1.h3c"), saga)));
  EXPECT_THAT(read("site/" + page_of("Second")), HasSubstr("/saga%20%231.h3c\" download>Download the campaign"));
}

TEST_F(Site, DoesNotPublishItsOwnDownloadsAgain) {
  publish({"--downloads"});
  fs::remove(shelf() / "isle.h3m");
  run({"h3mindex", "update", "site"});
  EXPECT_THAT(publish({"--downloads"}), HasSubstr("1 map;"));
  EXPECT_THAT(downloads(), ElementsAre("peak.h3m"));
}

TEST_F(Site, UsesTheEncodingOfTheIndex) {
  const Piece named = town(Player::none).set<Town>([](Town& town) { town.name = std::string("\xC4\xEE\xEC"); });
  add("isle.h3m", titled_map("Isle", 1).with(named, {18, 26}));
  for (const auto& [encoding, name] : {std::pair("windows-1253", "Δξμ"), std::pair("windows-1251", "Дом")}) {
    run({"h3mindex", "update", "--encoding", encoding, "secret-shelf"});
    site();
    EXPECT_THAT(map_in(read("site/" + data_of(page_of("Isle"), ".js"))), HasSubstr(name));
  }
}

TEST_F(Site, SaysWhyItCannotStart) {
  EXPECT_THAT(site().err, HasSubstr("maps.db: there is no index here"));
  EXPECT_FALSE(fs::exists(path() / "site"));
  fs::copy(source_folder() / "tests/index/stored/schema-2.db", path() / "old.db");
  EXPECT_THAT(site({"--db", "old.db"}).err, HasSubstr("old.db: the index is from an older release"));
  update();
  EXPECT_THAT(run({"h3mindex", "site", "-o", "maps.db"}).err, HasSubstr("maps.db: this is a file, not a folder"));
  fs::create_directory(path() / "site");
  fs::permissions(path() / "site", fs::perms::owner_read | fs::perms::owner_exec);
  without_privileges([&] { EXPECT_THAT(site().err, HasSubstr("site: the folder is read-only")); });
}

TEST(SiteFiles, ADownloadIsAPlainFileOnEveryHost) {
  const auto name_for = [](const std::string& path) {
    return catalogue::download_file({.hash = "0", .copies = {{path, ""}}}).substr(std::string("download/0/").size());
  };
  EXPECT_EQ(name_for("maps/Остров v1.2.H3M"), "Остров v1.2.h3m");
  EXPECT_EQ(name_for("a.zip!/page.html"), "page_html.h3m");
  EXPECT_EQ(name_for("run.php.h3m.gz"), "run_php.h3m");
  EXPECT_EQ(name_for("_what?.h3m"), "what_.h3m");
  EXPECT_EQ(name_for("nul.h3m"), "map nul.h3m");
  EXPECT_EQ(name_for(".h3m"), "map.h3m");
  EXPECT_EQ(name_for(std::string(300, 'a')), std::string(120, 'a') + ".h3m");
}

TEST(SiteWords, HighlightsLoseTheirBracesButOtherBracesStay) {
  EXPECT_EQ(catalogue::text_for_readers(" {Win} by day {7}\r\n"), "Win by day 7");
  EXPECT_EQ(catalogue::text_for_readers("{{name}} :-}"), "{{name}} :-}");
  EXPECT_EQ(catalogue::line_for_readers("Two\nlines\x1B"), "Two lines\\x1B");
}

}  // namespace
}  // namespace h3m::test
